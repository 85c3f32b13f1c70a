//! Each class packed optimally on its own: Phase 1 with α = 1.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::rc::Rc;

use super::meter::{Bounds, Progress, Watcher};
use super::optimiser::Optimiser;
use crate::heuristics::{Rule, Run, merged};
use crate::model::{Class, Instance, Item, Packing};

/// The work of each class's first try. Tries grow, so that one hard class cannot starve the rest.
const FIRST_ALLOWANCE: u64 = 80_000_000;
const ALLOWANCE_GROWTH: u64 = 4;

/// A Phase 1 packing, with the classes in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ClassOptima {
    pub packing: Packing,
    /// Whether every class is proved to have its fewest bins.
    pub proved: bool,
}

impl ClassOptima {
    /// FFD on each class, which is proved if each then has as few bins as its weight allows.
    pub(crate) fn by_ffd(instance: &Instance) -> Self {
        let packing = Run::new(instance, |_| {}).pack_by_class(Rule::FFD).finish();
        let proved = packing.bins().len() as u64 == instance.least_activations().iter().sum::<u64>();
        Self { packing, proved }
    }
}

/// The classical bin packing instance I_c.
fn alone(instance: &Instance, class: usize, items: &[u32]) -> Instance {
    let items = items.iter().map(|&item| Item { class: 0, ..instance.item(item) }).collect();
    let capacity = instance.capacity() - instance.classes()[class].setup_weight;
    Instance::new(capacity, 1, vec![Class::default()], items).expect("an item fits beside its setup")
}

/// The best that is reached when the watcher says stop or no class can go on.
pub(crate) fn optimise_by_class(instance: &Instance, watcher: Watcher) -> ClassOptima {
    let mut optimiser = ClassOptimiser::new(Rc::new(instance.clone()));
    optimiser.run(watcher);
    optimiser.optima()
}

/// A search for each class's fewest bins that can be stopped and taken up again.
pub(crate) struct ClassOptimiser {
    instance: Rc<Instance>,
    /// TP(FFD) and the closed-form bound, which the watcher hears of throughout.
    start: Bounds,
    /// For each class: its items, and their best bins.
    items: Vec<Vec<u32>>,
    bins: Vec<Vec<Vec<u32>>>,
    /// The classes that are not proved, each with the work that its next try may take.
    open: VecDeque<(usize, u64)>,
    /// For the first open class. Only one is kept, as many would take too much memory.
    current: Option<Optimiser>,
    earlier_work: u64,
    has_given_up: bool,
}

impl ClassOptimiser {
    pub(crate) fn new(instance: Rc<Instance>) -> Self {
        let by_ffd = ClassOptima::by_ffd(&instance).packing;
        let mut bins = vec![Vec::new(); instance.classes().len()];
        by_ffd.bins().for_each(|items| bins[instance.item(items[0]).class as usize].push(items.to_vec()));
        let least = instance.least_activations();
        let open = (0..bins.len()).filter(|&class| bins[class].len() as u64 > least[class]);
        Self {
            start: Bounds::new(&instance, merged(&instance, &by_ffd), instance.lower_bound()),
            items: instance.items_by_class().iter().map(<[u32]>::to_vec).collect(),
            open: open.map(|class| (class, FIRST_ALLOWANCE)).collect(),
            bins,
            instance,
            current: None,
            earlier_work: 0,
            has_given_up: false,
        }
    }

    /// Goes on until the watcher says stop or the search is over.
    pub(crate) fn run(&mut self, watcher: Watcher) {
        let mut is_stopped = false;
        while !is_stopped && let Some(&(class, allowance)) = self.open.front() {
            let allowance = if self.open.len() == 1 { u64::MAX } else { allowance };
            let begin = || Optimiser::new(Rc::new(alone(&self.instance, class, &self.items[class])));
            let mut optimiser = self.current.take().unwrap_or_else(begin);
            let mut work = 0;
            optimiser.run(&mut |progress| {
                work = progress.work;
                is_stopped = watcher(Progress::new(self.earlier_work + work, &self.start)).is_break();
                if is_stopped || work > allowance {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            let best = optimiser.bounds();
            self.keep(class, &best.packing);
            if !optimiser.is_over() && work <= allowance {
                self.current = Some(optimiser);
                continue;
            }
            self.earlier_work += work;
            self.open.pop_front();
            let is_proved = self.bins[class].len() as u64 == best.lower_bound;
            if optimiser.is_over() {
                self.has_given_up |= !is_proved;
            } else if !is_proved {
                self.open.push_back((class, allowance.saturating_mul(ALLOWANCE_GROWTH)));
            }
        }
    }

    /// `packing` is one of the class alone.
    fn keep(&mut self, class: usize, packing: &Packing) {
        if packing.bins().len() < self.bins[class].len() {
            let items = |bin: &[u32]| bin.iter().map(|&index| self.items[class][index as usize]).collect();
            self.bins[class] = packing.bins().map(items).collect();
        }
    }

    pub(crate) fn is_over(&self) -> bool {
        self.open.is_empty()
    }

    pub(crate) fn optima(&self) -> ClassOptima {
        ClassOptima {
            packing: self.bins.iter().flatten().collect(),
            proved: self.is_over() && !self.has_given_up,
        }
    }
}
