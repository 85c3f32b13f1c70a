//! Why an item goes where it goes.

use super::Wording;
use super::pointers::bin_name;
use crate::figure::Target;
use crate::figure::markup::{measured, pointing};
use crate::heuristics::{Fit, Rule};
use crate::model::{Instance, Item, Scale};
use crate::solver::{Algorithm, Snapshot};

/// What an open bin can do for an item.
#[derive(Clone, Copy, Debug)]
pub(in crate::teach) struct Offer {
    item: u32,
    pub bin: u32,
    pub room: u32,
    pub weight: u32,
    /// The setup weight, if the item's class is not in the bin yet.
    pub setup: Option<u32>,
    scale: Scale,
}

impl Offer {
    pub(in crate::teach) fn new(instance: &Instance, before: &Snapshot, item: u32, bin: u32) -> Self {
        let Item { class, weight } = instance.item(item);
        let items = before.bin(bin);
        let active = items.iter().any(|&other| instance.item(other).class == class);
        let room = instance.capacity() - instance.load(items) as u32;
        Self {
            item,
            bin,
            room,
            weight,
            setup: (!active).then_some(instance.class(class).setup_weight),
            scale: instance.scales().size,
        }
    }

    /// A size with its unit, for a sentence.
    pub(in crate::teach) fn say(self, size: u32) -> String {
        measured(self.scale.amount(size.into()))
    }

    /// The room that would be left, if the item fits.
    pub(in crate::teach) fn left(self) -> Option<u32> {
        self.room.checked_sub(self.weight + self.setup.unwrap_or(0))
    }

    /// "bin 2 has 3 free, and it needs 4".
    pub(in crate::teach) fn terms(self) -> String {
        format!("{} has {} free, and it needs {}", bin_name(self.bin), self.say(self.room), self.need())
    }

    /// A clause on the setup of the item's class, if that has one.
    pub(in crate::teach) fn payment(self, instance: &Instance, class: u32) -> String {
        let (weight, cost) = (instance.class(class).setup_weight, instance.class(class).setup_cost);
        let (is_free, is_weightless) = (cost == 0, weight == 0);
        let (weight, cost) = (instance.size(weight), instance.money(cost));
        let its_setup = pointing(&[Target::SetupOver(self.item)], "its setup");
        match self.setup {
            _ if is_free && is_weightless => String::new(),
            Some(_) if is_free => format!(" and pays {its_setup} ($s_{{{}}} = {weight}$)", class + 1),
            Some(_) => {
                format!(" and pays {its_setup} ($s_{{{0}}} = {weight}$, $f_{{{0}}} = {cost}$)", class + 1)
            }
            None => format!(", where {its_setup} is already paid"),
        }
    }

    /// "4", or "4 + 2 with its setup".
    pub(in crate::teach) fn need(self) -> String {
        match self.setup {
            Some(setup @ 1..) => {
                let [weight, setup] = [self.weight, setup].map(|size| self.scale.amount(size.into()));
                format!("${weight} + {setup}$ with its setup")
            }
            _ => self.say(self.weight),
        }
    }
}

/// The bins that the algorithm looks at for an item.
fn considered(instance: &Instance, algorithm: Algorithm, before: &Snapshot, item: u32) -> Vec<Offer> {
    let class = instance.item(item).class;
    let bins = before
        .open_bins()
        .filter(|(_, items)| !algorithm.two_phase || instance.item(items[0]).class == class);
    let bins: Vec<u32> = bins.map(|(bin, _)| bin).collect();
    let skipped = if algorithm.rule.is_some_and(|rule| rule.fit == Fit::Next) {
        bins.len().saturating_sub(1)
    } else {
        0
    };
    bins[skipped..].iter().map(|&bin| Offer::new(instance, before, item, bin)).collect()
}

/// Why none of `refusing` takes the item, by the one that comes nearest.
fn refusal(refusing: &[Offer], which: &str) -> Option<String> {
    let nearest = refusing.iter().min_by_key(|offer| offer.weight + offer.setup.unwrap_or(0) - offer.room)?;
    Some(match refusing.len() {
        1 => nearest.terms(),
        _ => format!("it fits in no {which} (at best, {})", nearest.terms()),
    })
}

pub(in crate::teach) fn explain(
    instance: &Instance,
    algorithm: Algorithm,
    before: &Snapshot,
    item: u32,
    bin: u32,
    wording: Wording,
) -> String {
    let offers = considered(instance, algorithm, before, item);
    let chosen = Offer::new(instance, before, item, bin);
    let (subject, name) = (wording.capital_item(instance, item), bin_name(bin));
    let class = instance.item(item).class;
    let payment = chosen.payment(instance, class);
    let of_class = if algorithm.two_phase { " of its class" } else { "" };
    let Some(Rule { fit, .. }) = algorithm.rule else {
        let verb = if before.bin(bin).is_empty() { "opens" } else { "joins" };
        return format!(
            "{subject} {verb} {name}{payment}, as in the packing that the search found: that leaves {} free.",
            chosen.say(chosen.left().unwrap_or(0))
        );
    };

    if before.bin(bin).is_empty() {
        let reason = match refusal(&offers, &format!("open bin{of_class}")) {
            None if bin == 0 => "no bin is open yet".to_owned(),
            None => "each class starts in a bin of its own".to_owned(),
            Some(refusal) if fit == Fit::Next && bin > 1 => {
                format!("{refusal}, and Next Fit never looks further back")
            }
            Some(refusal) => refusal,
        };
        return format!("{subject} opens {name}{payment}: {reason}.");
    }
    let fits = format!("it needs {}, and the bin has {} free", chosen.need(), chosen.say(chosen.room));
    let reason = match fit {
        Fit::Next => fits,
        Fit::First => match refusal(
            &offers[..offers.partition_point(|offer| offer.bin < bin)],
            &format!("earlier bin{of_class}"),
        ) {
            Some(refusal) => format!("{refusal}, but this one has {} free", chosen.say(chosen.room)),
            None => fits,
        },
        Fit::Best => {
            let left = chosen.say(chosen.left().unwrap_or(0));
            match offers
                .iter()
                .filter(|offer| offer.bin != bin)
                .filter_map(|offer| Some((offer.left()?, offer.bin)))
                .min()
            {
                Some((same, other)) if Some(same) == chosen.left() => format!(
                    "that leaves {left} free, as {} would, and a tie goes to the earlier bin",
                    bin_name(other)
                ),
                Some((more, other)) => {
                    format!(
                        "that leaves only {left} free, where {} would be left with {}",
                        bin_name(other),
                        chosen.say(more)
                    )
                }
                None if offers.len() > 1 => format!("{fits}; no other bin{of_class} has room"),
                None => fits,
            }
        }
    };
    format!("{subject} joins {name}{payment}: {reason}.")
}
