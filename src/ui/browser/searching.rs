//! Runs the exact solver in a worker.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;

use super::{Job, Reply, Request};
use crate::app::{Message, ProofRequest, SearchRequest, StageAction};
use crate::model::Instance;
use crate::state::SharedState;
use crate::teach::Study;
use crate::teach::why::ProofCheck;
use crate::ui::dispatch::Dispatch;
use crate::worker::Report;

/// A large instance waits for a pause in typing: its search would rarely end before the next key.
const LARGE: usize = 200;
const PAUSE_MS: u32 = 300;
/// Once a drag is quicker than the solver, searching waits for two frames with no move. It would only slow the drawing.
const REST_MS: u32 = 34;

/// The search goes on for as long as this is kept.
pub(super) struct Searching {
    _timer: Timeout,
    _job: Rc<Cell<Option<Job>>>,
}

fn ask(SearchRequest { instance, is_patient }: SearchRequest, dispatch: Dispatch) -> Job {
    let link = SharedState::from(Instance::clone(&instance)).encode();
    Job::start(Request::Optimum { link, is_patient }, move |reply| match reply {
        Reply::Reports { reports, is_last } => {
            for words in reports {
                dispatch
                    .send(StageAction::SolverProgress(instance.clone(), Report::decode(&instance, &words)));
            }
            if is_last {
                dispatch.send(StageAction::SolverEnded(instance.clone(), None));
            }
        }
        Reply::Failed(error) => dispatch.send(StageAction::SolverEnded(instance.clone(), Some(error))),
        _ => {}
    })
}

impl Searching {
    fn after(pause: u32, start: impl FnOnce() -> Option<Job> + 'static) -> Self {
        let job = Rc::new(Cell::new(None));
        let slot = job.clone();
        Self { _timer: Timeout::new(pause, move || slot.set(start())), _job: job }
    }

    /// It `interrupts` if the search before it had not ended.
    pub(super) fn start(request: SearchRequest, interrupts: bool, dispatch: Dispatch) -> Self {
        let pause = if request.instance.items().len() > LARGE {
            PAUSE_MS
        } else if interrupts {
            REST_MS
        } else {
            0
        };
        Self::after(pause, move || Some(ask(request, dispatch)))
    }

    /// Stopping a study ends its worker. So while a slider moves, the next study waits for a pause.
    pub(super) fn study(study: Study, interrupts: bool, dispatch: Dispatch) -> Self {
        let on_reply = move |reply| match reply {
            Reply::Average(average) => dispatch.send(StageAction::AverageFound(average)),
            Reply::Failed(error) => {
                dispatch.send(Message::Error(format!("{error} To try again, press “Bins” and then “Plot”.")))
            }
            _ => {}
        };
        Self::after(if interrupts { PAUSE_MS } else { 0 }, move || {
            Some(Job::start(Request::Study(study), on_reply))
        })
    }

    /// A check that nobody waits for begins only after a pause in the edits.
    pub(super) fn proof(
        ProofRequest { instance, best, wants_words }: ProofRequest,
        dispatch: Dispatch,
    ) -> Self {
        Self::after(if wants_words { 0 } else { PAUSE_MS }, move || {
            let checked = instance.clone();
            let tell = move |check| dispatch.send(StageAction::ProofChecked(checked.clone(), check));
            if !wants_words && let Some(check) = ProofCheck::by_weight(&instance, &best.packing) {
                tell(check);
                return None;
            }
            let link = SharedState::from(Instance::clone(&instance)).encode();
            Some(Job::start(Request::Proof { link, best }, move |reply| match reply {
                Reply::Proof(check) => tell(check),
                Reply::Failed(error) => tell(ProofCheck::Failed(error)),
                _ => {}
            }))
        })
    }
}
