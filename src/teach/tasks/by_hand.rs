//! Packing and merging by hand.

use super::Feedback;
use crate::figure::markup::counted;
use crate::model::{Instance, Placement};
use crate::solver::Snapshot;
use crate::teach::run::merging::{Union, unions, why_no_pair_fits};
use crate::teach::run::placing::{Offer, introduce};
use crate::teach::run::pointers::{bin_name, capital_bin_name};

/// With more bins than this, nobody is told whether a pair is left, as finding out is quadratic.
const MOST_BINS_CHECKED: usize = 60;

/// Moves an item to a bin, or out of its bin. A move that would overfill the bin is refused.
pub(super) fn place(
    instance: &Instance,
    placement: &Placement,
    item: u32,
    bin: Option<u32>,
) -> Result<(Placement, Feedback), Feedback> {
    let (before, subject, origin) =
        (Snapshot::from(placement), introduce(instance, item), placement.bin_of(item));
    let class = instance.item(item).class;
    let setup = instance.class(class);
    let has_setup = (setup.setup_weight, setup.setup_cost) != (0, 0);
    let mut text = match bin {
        _ if bin == origin => return Err(Feedback::neutral(format!("{subject} is already there."))),
        None => format!("{subject} is out of its bin."),
        Some(bin) => {
            let offer = Offer::new(instance, &before, item, bin);
            if offer.left().is_none() {
                return Err(Feedback::wrong(format!("{subject} does not fit: {}.", offer.terms())));
            }
            format!("{subject} goes into {}{}.", bin_name(bin), offer.payment(instance, class))
        }
    };
    let alone = |bin: &u32| {
        before.bin(*bin).iter().filter(|&&other| instance.item(other).class == class).count() == 1
    };
    if let Some(origin) = origin.filter(alone).filter(|_| has_setup) {
        text += &format!(" {} no longer needs the setup $s_{{{}}}$.", capital_bin_name(origin), class + 1);
    }
    Ok((placement.with(instance, &[item], bin), Feedback::neutral(text)))
}

pub(super) fn merge(
    instance: &Instance,
    before: &Snapshot,
    from: u32,
    into: u32,
) -> Result<(Placement, Feedback), Feedback> {
    let union = Union::new(instance, before, from, into);
    if !union.fits(instance) {
        return Err(Feedback::wrong(union.refusal(instance)));
    }
    let placement = Placement::of(instance, &before.bins).with(instance, before.bin(from), Some(into));
    Ok((placement, Feedback::right(union.merger(instance, from, into))))
}

/// What to do next when merging by hand, or why there is nothing left to do.
pub(super) fn merging_prompt(instance: &Instance, snapshot: &Snapshot, held: Option<u32>) -> String {
    let bins = snapshot.open_bins().count();
    match held {
        Some(bin) => format!("Merge {} into which bin?", bin_name(bin)),
        None if bins > MOST_BINS_CHECKED
            || unions(instance, snapshot).iter().any(|union| union.fits(instance)) =>
        {
            "Drag a bin onto another that has room for it, or pick the two.".to_owned()
        }
        None => format!(
            "Phase 2 is over, with {}. {}",
            counted(bins, "bin"),
            why_no_pair_fits(instance, snapshot)
        ),
    }
}
