//! Runs the search for worst cases in a worker, and shows its records at a pace that can be followed.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

use super::host::{Job, Reply};
use crate::solver::Algorithm;
use crate::teach::CHALLENGE_ITEMS;
use crate::ui::links::open_link;
use crate::ui::state::{Action, Dispatch, Message, Store};

/// Most records come in the first milliseconds.
const PACE_MS: u32 = 800;

/// The search goes on for as long as the result is kept.
fn start(algorithm: Algorithm, seed: u32, dispatch: Dispatch) -> (Job, Interval) {
    let waiting = Rc::new(RefCell::new(VecDeque::new()));
    let arrived = waiting.clone();
    let request = [
        ("algorithm", algorithm.to_string().into()),
        ("items", CHALLENGE_ITEMS.into()),
        ("seed", seed.into()),
    ];
    let job = Job::start("solver", &request, move |reply: Reply| {
        let mut arrived = arrived.borrow_mut();
        let record = reply.get("record").as_string().map(|link| open_link(&link));
        match record.or_else(|| reply.get("error").as_string().map(Err)) {
            Some(Ok(shared)) => arrived.push_back(Action::ShowFind(Rc::unwrap_or_clone(shared.instance))),
            Some(Err(error)) => {
                arrived.extend([Action::Say(Some(Message::Error(error))), Action::RunMachine(false)])
            }
            None => arrived.push_back(Action::RunMachine(false)),
        }
    });
    let beat = Interval::new(PACE_MS, move || {
        let next = waiting.borrow_mut().pop_front();
        if let Some(action) = next {
            dispatch.dispatch(action);
        }
    });
    (job, beat)
}

#[hook]
pub(in crate::ui) fn use_hunt(store: &Store) {
    let dispatch = store.dispatcher();
    let wanted = store.machine.is_running.then_some((store.shared.algorithm, store.machine.seed));
    use_effect_with(wanted, move |wanted| {
        let running = wanted.map(|(algorithm, seed)| start(algorithm, seed, dispatch));
        move || drop(running)
    });
}
