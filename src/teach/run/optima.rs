use std::rc::Rc;

use super::Replay;
use crate::exact::{Bounds, ClassOptima};
use crate::examples::Example;
use crate::heuristics::{MergeOrder, merged};
use crate::model::{Instance, Packing};
use crate::solver::{Algorithm, Trace, run};

/// What is known so far of an instance's optimum, and of each class's own.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KnownOptima {
    pub instance: Rc<Instance>,
    pub optimum: Bounds,
    pub by_class: ClassOptima,
}

impl KnownOptima {
    /// What is known without a search: a family's proof, or else FFD and the closed-form bounds.
    pub(crate) fn without_search(instance: Rc<Instance>, example: Option<Example>) -> Self {
        let by_class = ClassOptima::by_ffd(&instance);
        let optimum = match example.and_then(|example| example.known_optimum(&instance)) {
            Some(packing) => {
                Bounds { lower_bound: packing.cost(&instance).total, ..Bounds::new(&instance, packing, 0) }
            }
            None => Bounds::new(&instance, merged(&instance, &by_class.packing), instance.lower_bound()),
        };
        Self { instance, optimum, by_class }
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.optimum.is_proved() && self.by_class.proved
    }

    /// Takes what is better in `news`. Among equal packings the old one stays, so the picture holds still.
    pub(crate) fn learn(&mut self, news: Bounds) {
        let lower_bound = self.optimum.lower_bound.max(news.lower_bound);
        if news.cost < self.optimum.cost {
            self.optimum = news;
        }
        self.optimum.lower_bound = lower_bound;
    }

    pub(crate) fn learn_by_class(&mut self, news: ClassOptima) {
        if news.proved || news.packing.bins().len() < self.by_class.packing.bins().len() {
            self.by_class = news;
        }
    }

    /// The packing that an algorithm with a search follows, and whether it is proved.
    pub(crate) fn found(&self, algorithm: Algorithm) -> (&Packing, bool) {
        match algorithm.two_phase {
            true => (&self.by_class.packing, self.by_class.proved),
            false => (&self.optimum.packing, self.optimum.is_proved()),
        }
    }

    pub(crate) fn packing(&self, algorithm: Algorithm, merge: MergeOrder) -> Packing {
        run(&self.instance, algorithm, merge, self.found(algorithm).0, |_| {})
    }

    pub(crate) fn replay(&self, algorithm: Algorithm, merge: MergeOrder) -> Rc<Replay> {
        let (found, proved) = self.found(algorithm);
        Rc::new(Replay::new(
            self.instance.clone(),
            Trace::following(&self.instance, algorithm, merge, found, proved),
        ))
    }

    /// The algorithm's name, which calls nothing optimal or exact before it is proved.
    pub(crate) fn title(&self, algorithm: Algorithm) -> String {
        match (algorithm, self.found(algorithm).1) {
            (Algorithm::EXACT, true) => "Optimum".to_owned(),
            (Algorithm::EXACT, false) => "Best found, not proved".to_owned(),
            (Algorithm::TP_EXACT, false) => "TP(exact), not proved".to_owned(),
            _ => algorithm.name(),
        }
    }
}
