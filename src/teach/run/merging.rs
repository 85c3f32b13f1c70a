//! Why two bins merge, and why at the end none do.

use super::Wording;
use super::pointers::{bin_name, capital_bin_name, load_term};
use crate::figure::markup::pointing;
use crate::figure::{Focus, Target};
use crate::heuristics::MergeOrder;
use crate::model::Instance;
use crate::solver::Snapshot;

/// With more bins than this the closest pair is not searched for, as the search is quadratic.
const MOST_BINS_SEARCHED: usize = 60;

/// What a merge needs to know of a bin.
#[derive(Clone, Debug)]
struct Contents<'a> {
    bin: u32,
    items: &'a [u32],
    classes: Vec<u32>,
    load: u64,
}

impl<'a> Contents<'a> {
    fn new(instance: &Instance, snapshot: &'a Snapshot, bin: u32) -> Self {
        let items = snapshot.bin(bin);
        Self { bin, items, classes: instance.classes_of(items), load: instance.load(items) }
    }
}

/// Two bins taken together.
#[derive(Clone, Debug)]
pub(crate) struct Union<'a> {
    /// These three are in the order of the bins' numbers.
    pub bins: [u32; 2],
    items: [&'a [u32]; 2],
    loads: [u64; 2],
    pub load: u64,
    /// The classes in both, whose setups count once.
    pub shared_classes: Vec<u32>,
}

impl<'a> Union<'a> {
    pub(crate) fn new(instance: &Instance, snapshot: &'a Snapshot, one: u32, other: u32) -> Self {
        let [first, second] =
            [one.min(other), one.max(other)].map(|bin| Contents::new(instance, snapshot, bin));
        Self::of(instance, &first, &second)
    }

    /// `first` has the lower number.
    fn of(instance: &Instance, first: &Contents<'a>, second: &Contents<'a>) -> Self {
        let is_shared = |class: &u32| second.classes.binary_search(class).is_ok();
        let shared_classes: Vec<u32> = first.classes.iter().copied().filter(is_shared).collect();
        let saved: u64 =
            shared_classes.iter().map(|&class| u64::from(instance.class(class).setup_weight)).sum();
        Self {
            bins: [first.bin, second.bin],
            items: [first.items, second.items],
            loads: [first.load, second.load],
            load: first.load + second.load - saved,
            shared_classes,
        }
    }

    pub(crate) fn fits(&self, instance: &Instance) -> bool {
        self.load <= instance.capacity().into()
    }

    pub(crate) fn shared_weight(&self) -> u64 {
        self.loads[0] + self.loads[1] - self.load
    }

    pub(crate) fn targets(&self) -> [Target; 2] {
        self.bins.map(Target::Bin)
    }

    /// The figure's focus for moving `from` into the other bin.
    pub(in crate::teach) fn focus(&self, from: u32, into: u32) -> Focus {
        Focus {
            bins: vec![from, into],
            merge: Some((from, into)),
            shared_classes: self.shared_classes.clone(),
            ..Focus::default()
        }
    }

    /// "6 + 5 = 11 ≤ 12", as maths without its dollar signs.
    pub(crate) fn sum(&self, instance: &Instance) -> String {
        let [first, second] = [0, 1].map(|side| {
            load_term(instance, self.bins[side], self.items[side], instance.size(self.loads[side]))
        });
        let is_of_shared_class = |item: &u32| self.shared_classes.contains(&instance.item(*item).class);
        let setups: Vec<Target> = self
            .items
            .iter()
            .filter_map(|items| items.iter().copied().find(is_of_shared_class))
            .map(Target::SetupOver)
            .collect();
        let minus = match self.shared_weight() {
            0 => String::new(),
            shared => format!(" − {}", pointing(&setups, instance.size(shared))),
        };
        format!(
            "{first} + {second}{minus} = {} {} {}",
            pointing(&self.targets(), instance.size(self.load)),
            if self.fits(instance) { '≤' } else { '>' },
            pointing(&[Target::Capacity], instance.size(instance.capacity()))
        )
    }

    /// "ℓ(B₂ ∪ B₅) = 6 + 5 = 11 ≤ 12", or just its sum, and why a setup is subtracted if one is.
    pub(in crate::teach) fn test(&self, instance: &Instance, wording: Wording) -> String {
        let [one, other] = self.bins.map(|bin| bin + 1);
        let load = match wording {
            Wording::Symbols => format!("ℓ(B_{{{one}}} ∪ B_{{{other}}}) = "),
            Wording::Plain | Wording::Brief => String::new(),
        };
        let remark = if self.shared_weight() > 0 { ", because a shared setup counts once" } else { "" };
        format!("${load}{}${remark}", self.sum(instance))
    }

    /// "bins 2 and 6", with the word as given.
    pub(in crate::teach) fn pair(&self, word: &str) -> String {
        pointing(&self.targets(), format!("{word} {} and {}", self.bins[0] + 1, self.bins[1] + 1))
    }

    pub(in crate::teach) fn refusal(&self, instance: &Instance, wording: Wording) -> String {
        format!("{} do not fit together: {}.", self.pair("Bins"), self.test(instance, wording))
    }

    pub(in crate::teach) fn merger(
        &self,
        instance: &Instance,
        from: u32,
        into: u32,
        wording: Wording,
    ) -> String {
        let merger = format!(
            "{} merges into {}: {}.",
            capital_bin_name(from),
            bin_name(into),
            self.test(instance, wording)
        );
        // A lesson on merging counts only bins.
        if wording == Wording::Plain {
            merger
        } else {
            format!("{merger} That saves {}.", self.saving(instance))
        }
    }

    fn saving(&self, instance: &Instance) -> String {
        let bin_cost = u64::from(instance.bin_cost());
        let setup_costs: u64 =
            self.shared_classes.iter().map(|&class| u64::from(instance.class(class).setup_cost)).sum();
        let [bin, setup, both] =
            [bin_cost, setup_costs, bin_cost + setup_costs].map(|cost| instance.money(cost));
        match setup_costs {
            0 => format!("a bin, which costs {bin}"),
            _ => format!("a bin and a setup, which cost ${bin} + {setup} = {both}$"),
        }
    }
}

/// Every pair of these bins, which ascend. The pairs come by their first bin, and then by their second.
pub(super) fn unions_of<'a>(
    instance: &Instance,
    snapshot: &'a Snapshot,
    bins: impl Iterator<Item = u32>,
) -> Vec<Union<'a>> {
    let contents: Vec<Contents> = bins.map(|bin| Contents::new(instance, snapshot, bin)).collect();
    let mut unions = Vec::new();
    for (index, first) in contents.iter().enumerate() {
        unions.extend(contents[index + 1..].iter().map(|second| Union::of(instance, first, second)));
    }
    unions
}

/// Every pair of open bins.
pub(in crate::teach) fn unions<'a>(instance: &Instance, snapshot: &'a Snapshot) -> Vec<Union<'a>> {
    unions_of(instance, snapshot, snapshot.open_bins().map(|(bin, _)| bin))
}

fn two_lightest<'a>(instance: &Instance, snapshot: &'a Snapshot) -> Option<Union<'a>> {
    let loads: Vec<(u64, u32)> =
        snapshot.open_bins().map(|(bin, items)| (instance.load(items), bin)).collect();
    let lightest = loads.iter().min()?;
    let second = loads.iter().filter(|&other| other != lightest).min()?;
    Some(Union::new(instance, snapshot, lightest.1, second.1))
}

/// Every pair of open bins, unless there are too many to look at in each step.
fn unions_if_few<'a>(instance: &Instance, snapshot: &'a Snapshot) -> Option<Vec<Union<'a>>> {
    let is_small =
        snapshot.bins.len() <= MOST_BINS_SEARCHED && instance.items().len() <= 10 * MOST_BINS_SEARCHED;
    is_small.then(|| unions(instance, snapshot))
}

/// Why Phase 2 moves the bin `from` into the bin `into`. `None` if no other pair fits.
pub(super) fn why_this_pair(
    instance: &Instance,
    before: &Snapshot,
    order: MergeOrder,
    (from, into): (u32, u32),
) -> Option<String> {
    let mut fitting = unions_if_few(instance, before);
    fitting.iter_mut().for_each(|unions| unions.retain(|union| union.fits(instance)));
    let choice = match fitting.as_ref().map(Vec::len) {
        Some(1) => return None,
        Some(count) => format!("Here {count} pairs fit. "),
        None => String::new(),
    };
    let order = match order {
        MergeOrder::LargestFirst => "from the fullest to the emptiest",
        MergeOrder::InOrder => "by their numbers",
    };
    let mut reason = format!(
        "{choice}Phase 2 takes the bins {order}, and {} is the first that fits into an earlier one.",
        bin_name(from)
    );
    if fitting.is_none_or(|unions| unions.iter().filter(|union| union.bins.contains(&from)).count() > 1) {
        reason += &format!(" The first bin with room is {}.", bin_name(into));
    }
    Some(reason)
}

pub(in crate::teach) fn why_no_pair_fits(
    instance: &Instance,
    snapshot: &Snapshot,
    wording: Wording,
) -> String {
    let (union, which) = match unions_if_few(instance, snapshot) {
        Some(unions) => (unions.into_iter().min_by_key(|union| union.load), "best"),
        None => (two_lightest(instance, snapshot), "lightest"),
    };
    match union {
        Some(union) => {
            format!(
                "No two bins fit together. The {which} pair is {}: {}.",
                union.pair("bins"),
                union.test(instance, wording)
            )
        }
        None => "One bin holds everything, so there is no pair to merge.".to_owned(),
    }
}
