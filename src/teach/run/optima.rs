use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

use super::{Average, Replay, Study};
use crate::exact::{Bounds, ClassOptima, Progress};
use crate::examples::Example;
use crate::heuristics::{MergeOrder, merged};
use crate::model::{Instance, Packing};
use crate::solver::{Algorithm, Options, Trace, run, search};
use crate::teach::why::ProofCheck;

/// What is known so far of an instance's optimum, and of each class's own.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KnownOptima {
    pub instance: Rc<Instance>,
    pub optimum: Bounds,
    pub by_class: ClassOptima,
    pub proof: ProofCheck,
    /// The points of Random's plot, by increasing setups. They are of one study, and outlast a change of the seed.
    pub averages: Vec<Average>,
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
        Self { instance, optimum, by_class, proof: ProofCheck::Awaited, averages: Vec::new() }
    }

    /// Runs the search of `exact` or of `tp-exact`, unless its result is proved already.
    pub(crate) fn search(
        &mut self,
        algorithm: Algorithm,
        time_limit: Duration,
        watcher: impl FnMut(Progress) -> ControlFlow<()>,
    ) {
        if algorithm.rule.is_some() || self.found(algorithm).1 {
            return;
        }
        let found = search(&self.instance, &Options { algorithm, time_limit, ..Options::default() }, watcher);
        if algorithm.two_phase {
            self.learn_by_class(ClassOptima { packing: found.packing, proved: found.proved });
        } else {
            self.learn(Bounds::new(&self.instance, found.packing, found.lower_bound));
        }
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.optimum.is_proved() && self.by_class.proved
    }

    /// Takes what is better in `news`. Among equal packings the old one stays, so the picture holds still.
    pub(crate) fn learn(&mut self, news: Bounds) {
        let was_proved = self.optimum.is_proved();
        // A packing below the known bound shows that this bound was wrong.
        let earlier = if news.cost < self.optimum.lower_bound { 0 } else { self.optimum.lower_bound };
        let lower_bound = earlier.max(news.lower_bound);
        if news.cost < self.optimum.cost {
            self.optimum = news;
        }
        if let ProofCheck::Refused(_) = self.proof {
            self.optimum.lower_bound = self.instance.lower_bound();
            return;
        }
        self.optimum.lower_bound = lower_bound;
        if self.optimum.is_proved() && !was_proved && !self.proof.reaches(lower_bound) {
            self.proof = ProofCheck::Awaited;
        }
    }

    /// Once the checker has refused a proof, only the closed-form bound is trusted.
    pub(crate) fn learn_proof(&mut self, check: ProofCheck) {
        if let ProofCheck::Accepted { lower_bound, why: Some(why) } = &check {
            self.learn(Bounds::new(&self.instance, why.bins.iter().collect(), *lower_bound));
        }
        if let ProofCheck::Refused(_) = check {
            self.optimum.lower_bound = self.instance.lower_bound();
        }
        self.proof = check;
    }

    pub(crate) fn learn_by_class(&mut self, news: ClassOptima) {
        if news.proved || news.packing.bins().len() < self.by_class.packing.bins().len() {
            self.by_class = news;
        }
    }

    pub(crate) fn learn_average(&mut self, news: Average) {
        self.averages.retain(|known| known.study == news.study && known.setups != news.setups);
        self.averages.insert(self.averages.partition_point(|known| known.setups < news.setups), news);
    }

    pub(crate) fn averages_of(&self, study: Study) -> impl Iterator<Item = &Average> {
        self.averages.iter().filter(move |average| average.study == study)
    }

    pub(crate) fn has_finished(&self, study: Study) -> bool {
        self.averages_of(study).count() == Study::SETUPS.len()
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
