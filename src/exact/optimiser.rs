//! A search for the optimum that can be stopped and taken up again.

use std::pin::Pin;
use std::rc::Rc;

use super::meter::{Bounds, Meter, Progress, Watcher};
use super::methods::run_all;
use crate::heuristics::two_phase_ffd;
use crate::model::Instance;

/// Some tenths of a millisecond.
const WORK_BETWEEN_REPORTS: u64 = 200_000;

/// The best packing and bound reached when they meet, the watcher says stop, or no method can go on.
pub(crate) fn optimise(instance: &Instance, watcher: Watcher) -> Bounds {
    let mut optimiser = Optimiser::new(Rc::new(instance.clone()));
    optimiser.run(watcher);
    optimiser.bounds()
}

pub(crate) struct Optimiser {
    meter: Rc<Meter>,
    /// `None` once there is nothing left to try.
    methods: Option<Pin<Box<dyn Future<Output = ()>>>>,
}

impl Optimiser {
    pub(crate) fn new(instance: Rc<Instance>) -> Self {
        let start = Bounds::new(&instance, two_phase_ffd(&instance), instance.lower_bound());
        Self::with_methods(Meter::new(instance, start), run_all)
    }

    pub(super) fn with_methods(meter: Meter, methods: impl AsyncFnOnce(&Meter) + 'static) -> Self {
        let meter = Rc::new(meter);
        let shared = meter.clone();
        Self { meter, methods: Some(Box::pin(async move { methods(&shared).await })) }
    }

    /// Goes on until the watcher says stop or the search is over. Where it is stopped changes nothing later.
    pub(crate) fn run(&mut self, watcher: Watcher) {
        while let Some(methods) = &mut self.methods {
            // Nothing is done before the first report but what always is.
            let work = if self.meter.work() == 0 { 0 } else { WORK_BETWEEN_REPORTS };
            let has_ended = self.meter.resume(methods.as_mut(), work).is_ready();
            let best = self.meter.best();
            if has_ended || best.is_proved() {
                self.methods = None;
                return;
            }
            if watcher(Progress::new(self.meter.work(), &best)).is_break() {
                return;
            }
        }
    }

    /// Whether the optimum is proved, or no method can do more.
    pub(crate) fn is_over(&self) -> bool {
        self.methods.is_none()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        self.meter.best().clone()
    }
}
