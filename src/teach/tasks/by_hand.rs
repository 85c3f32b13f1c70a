//! Packing and merging by hand.

use super::{Feedback, MoveInProgress, learners_bins};
use crate::figure::markup::{counted, measured};
use crate::model::{Instance, Placement};
use crate::solver::Snapshot;
use crate::teach::run::merging::{Union, unions, why_no_pair_fits};
use crate::teach::run::placing::{Offer, new_setup};
use crate::teach::run::pointers::{bin_name, capital_bin_name};
use crate::teach::run::{Facts, Wording, ratio};

/// With more bins than this, nobody is told whether a pair is left, as finding out is quadratic.
const MOST_BINS_CHECKED: usize = 60;

/// Moves an item to a bin, or out of its bin. A move that would overfill the bin is refused.
pub(super) fn place(
    instance: &Instance,
    placement: &Placement,
    item: u32,
    bin: Option<u32>,
    wording: Wording,
) -> Result<(Placement, Feedback), Feedback> {
    let before = Snapshot::from(placement);
    let subject = wording.capital_item(instance, item);
    let origin = placement.bin_of(item);
    let class = instance.item(item).class;
    let setup = instance.class(class);
    let has_setup = (setup.setup_weight, setup.setup_cost) != (0, 0);
    let mut text = match bin {
        _ if bin == origin => return Err(Feedback::neutral(format!("{subject} is already there."))),
        None => format!("{subject} is out of its bin."),
        Some(bin) => {
            let offer = Offer::new(instance, &before, item, bin);
            if offer.left().is_none() {
                return Err(Feedback::wrong(format!("{subject} does not fit. {}", offer.test(instance))));
            }
            let setup = offer.setup.and(new_setup(instance, item)).map(|words| format!(" {words}"));
            format!("{subject} goes into {}.{}", bin_name(bin), setup.unwrap_or_default())
        }
    };
    let alone = |bin: &u32| {
        before.bin(*bin).iter().filter(|&&other| instance.item(other).class == class).count() == 1
    };
    if has_setup && let Some(origin) = origin.filter(alone) {
        text += &format!(" {} no longer needs the setup $s_{{{}}}$.", capital_bin_name(origin), class + 1);
    }
    Ok((placement.with(instance, &[item], bin), Feedback::neutral(text)))
}

pub(super) fn merge(
    instance: &Instance,
    before: &Snapshot,
    from: u32,
    into: u32,
    wording: Wording,
) -> Result<(Placement, Feedback), Feedback> {
    let union = Union::new(instance, before, from, into);
    if !union.fits(instance) {
        return Err(Feedback::wrong(union.refusal(instance, wording)));
    }
    let placement = Placement::of(instance, &before.bins).with(instance, before.bin(from), Some(into));
    Ok((placement, Feedback::right(union.merger(instance, from, into, wording))))
}

/// The optimum is named only once everything is packed.
pub(super) fn check_packing(facts: &Facts, in_progress: &MoveInProgress, wanted: Option<u64>) -> Feedback {
    let (instance, optimum) = (facts.instance(), &facts.known.optimum);
    if let Some(item) = in_progress.item_in_hand(facts.shared) {
        return Feedback::neutral(format!(
            "Choose a bin for {}.",
            Wording::of(facts.shared).item(instance, item)
        ));
    }
    let cost = learners_bins(facts.shared, facts.replay_step).cost(instance);
    let counts_bins_only = cost.total == cost.bins && instance.scales().cost.is_plain();
    let mut summary = format!("All the items are packed, in {}", counted(cost.bins, "bin"));
    if !counts_bins_only {
        let sum = match Wording::of(facts.shared) {
            Wording::Plain | Wording::Brief => {
                format!(
                    "${} × {} + {} = $",
                    cost.bins,
                    instance.money(instance.bin_cost()),
                    instance.money(cost.setups)
                )
            }
            Wording::Symbols => String::new(),
        };
        summary += &format!(". The cost is {sum}{}", measured(instance.money(cost.total)));
    }
    let shortfall = match wanted.or(optimum.is_proved().then_some(optimum.cost)) {
        _ if cost.total == optimum.lower_bound => {
            return Feedback::right(format!("{summary}. No packing is better."));
        }
        Some(wanted) if cost.total <= wanted => return Feedback::right(format!("{summary}.")),
        Some(wanted) if counts_bins_only => format!("But {wanted} bins are enough"),
        Some(wanted) => format!("But a cost of {} is possible", measured(instance.money(wanted))),
        None => {
            let ratio = ratio(cost.total, optimum);
            return Feedback::neutral(format!(
                "{summary}. That is {ratio} the optimum. The optimum is not proved yet."
            ));
        }
    };
    Feedback::wrong(format!("{summary}. {shortfall}. Move some items to do better."))
}

fn has_pair_that_fits(instance: &Instance, snapshot: &Snapshot) -> bool {
    unions(instance, snapshot).iter().any(|union| union.fits(instance))
}

/// What to do next when merging by hand, or why there is nothing left to do.
pub(super) fn check_merging(facts: &Facts, in_progress: &MoveInProgress, wanted: Option<usize>) -> Feedback {
    let (instance, snapshot) = (facts.instance(), learners_bins(facts.shared, facts.replay_step));
    let bins = snapshot.open_bins().count();
    if let Some(bin) = in_progress.bin_in_hand(facts.shared) {
        return Feedback::neutral(format!("Merge {} into which bin?", bin_name(bin)));
    }
    if bins > MOST_BINS_CHECKED || has_pair_that_fits(instance, &snapshot) {
        return Feedback::neutral(match wanted {
            Some(_) => format!("There are {bins} bins, and some of them still fit together."),
            None => "Drag one bin onto another bin that has room, or press two bins.".to_owned(),
        });
    }
    let (bins_left, reason) =
        (counted(bins, "bin"), why_no_pair_fits(instance, &snapshot, Wording::of(facts.shared)));
    match wanted {
        None => Feedback::right(format!("Phase 2 is over, with {bins_left}. {reason}")),
        Some(wanted) if bins <= wanted => {
            Feedback::right(format!("{bins_left} are left, and no two fit together."))
        }
        Some(_) => Feedback::wrong(format!(
            "{bins_left} are left, and no two fit together. Press Undo, and try other pairs."
        )),
    }
}
