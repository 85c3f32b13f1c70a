//! Runs the search for worst cases in a worker, and shows its records at a pace that can be followed.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo_timers::callback::Interval;

use super::{Job, Reply, Request};
use crate::app::{Action, Message, StageAction, open_link};
use crate::solver::Algorithm;
use crate::ui::dispatch::Dispatch;

/// Most records come in the first milliseconds.
const PACE_MS: u32 = 800;

/// The search goes on for as long as this is kept.
pub(super) struct SearchingWorstCases {
    _job: Job,
    _beat: Interval,
}

fn actions(reply: Reply) -> Vec<Action> {
    let stop = StageAction::SearchWorstCases(false).into();
    let found = match reply {
        Reply::WorstCase { link } => open_link(&link),
        Reply::Failed(error) => Err(error),
        _ => return vec![stop],
    };
    match found {
        Ok(shared) => vec![StageAction::WorstCaseFound(Rc::unwrap_or_clone(shared.instance)).into()],
        Err(error) => vec![Message::Error(error).into(), stop],
    }
}

impl SearchingWorstCases {
    pub(super) fn start(algorithm: Algorithm, seed: u32, dispatch: Dispatch) -> Self {
        let waiting = Rc::new(RefCell::new(VecDeque::new()));
        let arrived = waiting.clone();
        let job = Job::start(Request::WorstCases { algorithm, seed }, move |reply| {
            arrived.borrow_mut().extend(actions(reply))
        });
        let beat = Interval::new(PACE_MS, move || {
            let next = waiting.borrow_mut().pop_front();
            if let Some(action) = next {
                dispatch.send(action);
            }
        });
        Self { _job: job, _beat: beat }
    }
}
