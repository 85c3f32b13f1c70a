//! Why two bins merge, and why at the end none do.

use crate::model::Instance;
use crate::solver::Snapshot;

/// With more bins than this the closest pair is not searched for, as the search is quadratic.
const MOST_BINS_SEARCHED: usize = 60;

/// Two bins taken together.
#[derive(Clone, Copy, Debug)]
pub(in crate::teach) struct Union {
    /// Ascending.
    pub bins: [u32; 2],
    loads: [u64; 2],
    pub load: u64,
    /// The costs of the setups that both bins pay.
    shared_cost: u64,
}

impl Union {
    pub(in crate::teach) fn new(instance: &Instance, snapshot: &Snapshot, one: u32, other: u32) -> Self {
        let bins = [one.min(other), one.max(other)];
        let items = bins.map(|bin| snapshot.bin(bin));
        let [first, second] = items.map(|items| instance.classes_of(items));
        let shared = first.into_iter().filter(|class| second.binary_search(class).is_ok());
        Self {
            bins,
            loads: items.map(|items| instance.load(items)),
            load: instance.load(&items.concat()),
            shared_cost: shared.map(|class| u64::from(instance.class(class).setup_cost)).sum(),
        }
    }

    pub(in crate::teach) fn fits(self, instance: &Instance) -> bool {
        self.load <= instance.capacity().into()
    }

    fn shared_weight(self) -> u64 {
        self.loads[0] + self.loads[1] - self.load
    }

    /// "ℓ(B₂ ∪ B₅) = 6 + 5 = 11 ≤ 12", and why a setup is subtracted if one is.
    pub(in crate::teach) fn test(self, instance: &Instance) -> String {
        let ([one, other], [first, second]) =
            (self.bins.map(|bin| bin + 1), self.loads.map(|load| instance.size(load)));
        let (minus, remark) = match self.shared_weight() {
            0 => (String::new(), ""),
            shared => (format!(" − {}", instance.size(shared)), ", as a shared setup counts once"),
        };
        let sign = if self.fits(instance) { '≤' } else { '>' };
        format!(
            "$ℓ(B_{{{one}}} ∪ B_{{{other}}}) = {first} + {second}{minus} = {} {sign} {}${remark}",
            instance.size(self.load),
            instance.size(instance.capacity())
        )
    }

    pub(in crate::teach) fn pair(self) -> String {
        format!("{} and {}", self.bins[0] + 1, self.bins[1] + 1)
    }

    pub(in crate::teach) fn refusal(self, instance: &Instance) -> String {
        format!("Bins {} do not fit together: {}.", self.pair(), self.test(instance))
    }

    pub(in crate::teach) fn merger(self, instance: &Instance, from: u32, into: u32) -> String {
        format!(
            "Bin {} merges into bin {}: {}, which saves {}.",
            from + 1,
            into + 1,
            self.test(instance),
            self.saving(instance)
        )
    }

    fn saving(self, instance: &Instance) -> String {
        let r = u64::from(instance.bin_cost());
        let [bin, setup, both] = [r, self.shared_cost, r + self.shared_cost].map(|cost| instance.money(cost));
        match self.shared_cost {
            0 => format!("$r = {bin}$"),
            _ => format!("a bin and a setup, ${bin} + {setup} = {both}$"),
        }
    }
}

/// Every pair of open bins.
pub(in crate::teach) fn unions<'a>(
    instance: &'a Instance,
    snapshot: &'a Snapshot,
) -> impl Iterator<Item = Union> + 'a {
    let bins = snapshot.open_bins().map(|(bin, _)| bin);
    bins.clone().flat_map(move |one| {
        bins.clone()
            .filter(move |&other| other > one)
            .map(move |other| Union::new(instance, snapshot, one, other))
    })
}

fn two_lightest(instance: &Instance, snapshot: &Snapshot) -> Option<Union> {
    let loads: Vec<(u64, u32)> =
        snapshot.open_bins().map(|(bin, items)| (instance.load(items), bin)).collect();
    let lightest = loads.iter().min()?;
    let second = loads.iter().filter(|&other| other != lightest).min()?;
    Some(Union::new(instance, snapshot, lightest.1, second.1))
}

pub(in crate::teach) fn why_no_pair_fits(instance: &Instance, snapshot: &Snapshot) -> String {
    let (union, which) = match snapshot.bins.len() <= MOST_BINS_SEARCHED
        && instance.items().len() <= 10 * MOST_BINS_SEARCHED
    {
        true => (unions(instance, snapshot).min_by_key(|union| union.load), "closest"),
        false => (two_lightest(instance, snapshot), "lightest"),
    };
    match union {
        Some(union) => {
            format!("No pair fits: even the {which}, bins {}, have {}.", union.pair(), union.test(instance))
        }
        None => "One bin holds everything, so there is no pair to merge.".to_owned(),
    }
}
