//! Runs the exact solver in a worker, for the instance on show and no other.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint32Array};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::host::{Job, Reply, host};
use crate::model::Instance;
use crate::state::{SharedState, View};
use crate::ui::state::{Action, Dispatch, Search, Store};
use crate::worker::Report;

/// A large instance waits for a pause in typing: its search would rarely end before the next key.
const LARGE: usize = 200;
const PAUSE_MS: u32 = 300;

fn start(instance: &Rc<Instance>, patient: bool, dispatch: Dispatch) -> Job {
    let link = SharedState::from(Instance::clone(instance)).encode();
    let instance = instance.clone();
    Job::start("solver", &[("link", link.into()), ("patient", patient.into())], move |reply: Reply| {
        for report in reply.get("reports").dyn_into::<Array>().unwrap_or_default() {
            let words = report.unchecked_into::<Uint32Array>().to_vec();
            dispatch.dispatch(Action::Learn(instance.clone(), Report::decode(&instance, &words)));
        }
        if reply.get("done").is_truthy() {
            dispatch.dispatch(Action::SearchEnded(instance.clone(), reply.get("error").as_string()));
        }
    })
}

#[hook]
pub(in crate::ui) fn use_search(store: &Store) {
    // Someone who picks a block is about to drag it, and most lessons show an optimum. Neither should wait for a download.
    use_effect_with(store.picked.is_some() || store.shared.view == View::Lessons, |&is_needed_soon| {
        if is_needed_soon {
            host().prepare("solver");
        }
    });
    let dispatch = store.dispatcher();
    use_effect_with((store.shared.instance.clone(), store.search), move |(instance, search)| {
        let job = Rc::new(std::cell::Cell::new(None));
        let timer = if let Search::Running { patient } = *search {
            let (instance, job) = (instance.clone(), job.clone());
            Some(Timeout::new(if instance.items().len() > LARGE { PAUSE_MS } else { 0 }, move || {
                job.set(Some(start(&instance, patient, dispatch)))
            }))
        } else {
            None
        };
        move || drop((timer, job))
    });
}
