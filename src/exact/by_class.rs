//! Each class packed optimally on its own: Phase 1 with α = 1.

use std::ops::ControlFlow;

use super::{Bounds, Progress, Watcher, optimise};
use crate::heuristics::{Rule, Run, merged};
use crate::model::{Class, Instance, Item, Packing};

/// The work that each class gets in the first round. Rounds grow fourfold, so one hard class cannot starve the rest.
const FIRST_ROUND: u64 = 20_000_000;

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

/// The watcher hears of TP(FFD) and the closed-form bound throughout, with the work done in all.
pub(crate) fn optimise_by_class(instance: &Instance, watcher: Watcher) -> ClassOptima {
    let by_ffd = ClassOptima::by_ffd(instance).packing;
    let start = Bounds::new(instance, merged(instance, &by_ffd), instance.lower_bound());
    let mut bins = vec![Vec::new(); instance.classes().len()];
    by_ffd.bins().for_each(|items| bins[instance.item(items[0]).class as usize].push(items.to_vec()));

    let (by_class, least) = (instance.items_by_class(), instance.least_activations());
    let mut open: Vec<usize> =
        (0..bins.len()).filter(|&class| bins[class].len() as u64 > least[class]).collect();
    let (mut done, mut allowance, mut stopped) = (0, FIRST_ROUND, false);
    while !open.is_empty() && !stopped {
        allowance = if open.len() == 1 { u64::MAX } else { allowance.saturating_mul(4) };
        open.retain(|&class| {
            if stopped {
                return true;
            }
            let (items, before) = (by_class.get(class), done);
            let best = optimise(&alone(instance, class, items), &mut |progress| {
                done = before + progress.work;
                stopped = watcher(Progress {
                    work: done,
                    cost: start.cost,
                    lower_bound: start.lower_bound,
                    packing: &start.packing,
                })
                .is_break();
                if stopped || progress.work > allowance {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            if best.packing.bins().len() < bins[class].len() {
                bins[class] = best
                    .packing
                    .bins()
                    .map(|bin| bin.iter().map(|&index| items[index as usize]).collect())
                    .collect();
            }
            bins[class].len() as u64 > best.lower_bound
        });
    }
    ClassOptima { packing: bins.iter().flatten().collect(), proved: open.is_empty() }
}
