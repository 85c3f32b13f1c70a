use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use js_sys::{Function, Uint32Array};
use wasm_bindgen::prelude::*;
use web_time::Instant;

use super::Report;
use crate::exact::{ClassOptimiser, Optimiser, Progress};
use crate::state::SharedState;

/// How long each search runs unasked. A page left open should not drain a battery.
const BY_CLASS_LIMIT: Duration = Duration::from_secs(1);
const LIMIT: Duration = Duration::from_secs(10);
/// Between slices the worker hears whether to stop.
const SLICE: Duration = Duration::from_millis(20);
/// The page redraws for each report, which takes longer the more items there are.
const PAUSE: Duration = Duration::from_millis(80);
const PAUSE_PER_ITEM: Duration = Duration::from_micros(10);

/// The searches for one instance's optimum and for its classes' own. They keep their place between requests.
#[wasm_bindgen]
pub struct Search {
    whole: Optimiser,
    by_class: ClassOptimiser,
    pause: Duration,
    request: Request,
}

#[derive(Default)]
struct Request {
    is_patient: bool,
    whole_time: Duration,
    by_class_time: Duration,
    /// The time spent at the last report of the optimum, and that report's cost and bound.
    reported_at: Duration,
    reported: (u64, u64),
}

#[wasm_bindgen]
impl Search {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Result<Self, JsError> {
        let instance = SharedState::open(link)?.instance;
        Ok(Self {
            pause: PAUSE + PAUSE_PER_ITEM * instance.items().len() as u32,
            whole: Optimiser::new(instance.clone()),
            by_class: ClassOptimiser::new(instance),
            request: Request::default(),
        })
    }

    /// Starts a request. A `patient` one has no time limit.
    pub fn begin(&mut self, patient: bool) {
        self.request = Request { is_patient: patient, ..Request::default() };
    }

    /// Works for one slice, and calls `post` with any [`Report`]s. Returns whether the request has ended.
    pub fn work(&mut self, post: &Function) -> bool {
        let send =
            |report: Report| drop(post.call1(&JsValue::NULL, &Uint32Array::from(&report.encode()[..])));
        let start = Instant::now();
        let mut for_a_slice = |_: Progress| if start.elapsed() < SLICE { Continue(()) } else { Break(()) };
        let is_first = self.request.whole_time.is_zero() && self.request.by_class_time.is_zero();
        if is_first || self.is_by_class_due() {
            self.by_class.run(&mut for_a_slice);
            self.request.by_class_time += start.elapsed();
            if !self.is_by_class_due() {
                send(Report::ByClass(self.by_class.optima()));
            }
            if self.is_by_class_due() || start.elapsed() >= SLICE {
                return false;
            }
        }

        let whole_start = Instant::now();
        self.whole.run(&mut for_a_slice);
        self.request.whole_time += whole_start.elapsed();
        let has_ended = !self.is_whole_wanted() && !self.is_by_class_due();
        if has_ended
            || self.request.whole_time >= self.request.reported_at + self.pause
            || self.whole.is_over()
        {
            let bounds = self.whole.bounds();
            let news = (bounds.cost, bounds.lower_bound);
            self.request.reported_at = self.request.whole_time;
            if std::mem::replace(&mut self.request.reported, news) != news {
                send(Report::Optimum(bounds));
            }
        }
        has_ended
    }

    fn is_whole_wanted(&self) -> bool {
        !self.whole.is_over() && (self.request.is_patient || self.request.whole_time < LIMIT)
    }

    /// The classes go first. When patient, they go on with a second for each ten of the other search.
    fn is_by_class_due(&self) -> bool {
        let Request { is_patient, whole_time, by_class_time, .. } = self.request;
        let rounds = if is_patient { 1 + (whole_time.as_secs() / LIMIT.as_secs()) as u32 } else { 1 };
        !self.by_class.is_over()
            && (by_class_time < BY_CLASS_LIMIT * rounds || (is_patient && self.whole.is_over()))
    }
}
