//! Why an item goes where it goes.

use super::Wording;
use super::pointers::{bin_name, capital_bin_name};
use crate::figure::Target;
use crate::figure::markup::{measured, pointing};
use crate::heuristics::Fit;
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

    /// A sentence that sets what the item needs against the room in the bin.
    pub(in crate::teach) fn test(self, instance: &Instance) -> String {
        let setup_weight = instance.class(instance.item(self.item).class).setup_weight;
        let its_setup = |words| pointing(&[Target::SetupOver(self.item)], words);
        let need = match self.setup {
            _ if self.room == 0 => return format!("{} is full.", capital_bin_name(self.bin)),
            _ if setup_weight == 0 => format!("It needs {}", self.say(self.weight)),
            Some(setup) => {
                let [weight, setup, both] =
                    [self.weight, setup, self.weight + setup].map(|size| instance.size(size));
                format!("With {} it needs ${weight} + {setup} = {both}$", its_setup("its setup"))
            }
            None => {
                format!("{} is already there, so it needs {}", its_setup("Its setup"), self.say(self.weight))
            }
        };
        let (bin, room) = (bin_name(self.bin), self.say(self.room));
        match self.left() {
            None => format!("{need}, but {bin} has only {room} free."),
            Some(0) => format!("{need}, and {bin} has exactly {room} free."),
            Some(_) => format!("{need}, and {bin} has {room} free."),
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

/// Why the item opens a bin, when it fits in none of the `offers`.
fn why_new_bin(instance: &Instance, algorithm: Algorithm, offers: &[Offer], bin: u32) -> Vec<String> {
    let of_class = if algorithm.two_phase { " of its class" } else { "" };
    let looks_back = algorithm.rule.is_some_and(|rule| rule.fit != Fit::Next);
    match offers {
        [] if bin == 0 => vec!["No bin is open yet.".to_owned()],
        [] => vec!["Each class starts in a bin of its own.".to_owned()],
        [only] if looks_back || bin == 1 => vec![only.test(instance)],
        [only] => vec![only.test(instance), "Next Fit never looks further back.".to_owned()],
        _ if offers.iter().all(|offer| offer.room == 0) => vec![format!("Every open bin{of_class} is full.")],
        _ => {
            let with_room = offers.iter().filter(|offer| offer.room > 0);
            let nearest = with_room.min_by_key(|offer| offer.weight + offer.setup.unwrap_or(0) - offer.room);
            let no_room = format!("No open bin{of_class} has enough room.");
            [no_room].into_iter().chain(nearest.map(|offer| offer.test(instance))).collect()
        }
    }
}

/// Why First Fit takes none of the bins before the `chosen` one.
fn why_not_earlier(offers: &[Offer], chosen: Offer) -> Option<String> {
    match &offers[..offers.partition_point(|offer| offer.bin < chosen.bin)] {
        [] => None,
        [only] if only.room == 0 => Some(format!("{} is full.", capital_bin_name(only.bin))),
        [only] => Some(format!("{} has too little room.", capital_bin_name(only.bin))),
        _ => Some("No earlier bin has enough room.".to_owned()),
    }
}

/// Why Best Fit takes none of the other bins.
fn why_best(offers: &[Offer], chosen: Offer) -> Option<String> {
    let others = offers.iter().filter(|offer| offer.bin != chosen.bin);
    let left = chosen.left()?;
    match others.filter_map(|offer| Some((offer.left()?, offer.bin))).min() {
        Some((same, other)) if same == left => Some(format!(
            "{} would leave the same room, and a tie goes to the earlier bin.",
            capital_bin_name(other)
        )),
        Some((more, other)) => Some(format!(
            "That leaves {}, but {} would leave {}.",
            chosen.say(left),
            bin_name(other),
            chosen.say(more)
        )),
        None => (offers.len() > 1).then(|| "No other bin has enough room.".to_owned()),
    }
}

/// What a new setup takes, unless it takes nothing.
pub(in crate::teach) fn new_setup(instance: &Instance, item: u32) -> Option<String> {
    let setup = instance.class(instance.item(item).class);
    let (weight, cost) =
        (measured(instance.size(setup.setup_weight)), measured(instance.money(setup.setup_cost)));
    let its_setup = pointing(&[Target::SetupOver(item)], "Its setup");
    match (setup.setup_weight, setup.setup_cost) {
        (0, 0) => None,
        (_, 0) => Some(format!("{its_setup} weighs {weight}.")),
        _ => Some(format!("{its_setup} weighs {weight} and costs {cost}.")),
    }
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
    let is_new_bin = before.bin(bin).is_empty();
    let verb = if is_new_bin { "opens" } else { "goes into" };
    let mut sentences = vec![format!("{} {verb} {}.", wording.capital_item(instance, item), bin_name(bin))];
    match algorithm.rule.map(|rule| rule.fit) {
        None => sentences.push("The solver’s packing has it there.".to_owned()),
        Some(_) if is_new_bin => sentences.extend(why_new_bin(instance, algorithm, &offers, bin)),
        Some(Fit::Next) => sentences.push(chosen.test(instance)),
        Some(Fit::First) => {
            sentences.extend(why_not_earlier(&offers, chosen).into_iter().chain([chosen.test(instance)]))
        }
        Some(Fit::Best) => {
            sentences.extend([chosen.test(instance)].into_iter().chain(why_best(&offers, chosen)))
        }
    }
    if chosen.setup.is_some() && wording == Wording::Symbols {
        sentences.extend(new_setup(instance, item));
    }
    sentences.join(" ")
}
