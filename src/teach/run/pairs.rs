//! The joint loads that Phase 2 chooses among.

use super::merging::{Union, unions_of};
use crate::heuristics::Step;
use crate::model::Instance;
use crate::solver::Snapshot;

/// Up to this many bins, the table has every pair.
const MOST_BINS: usize = 12;
/// Of more, it has this many: those of the next merge, and the lightest.
const BINS_THAT_MATTER: usize = 6;

pub(crate) struct PairTable<'a> {
    /// Ascending. With every pair, a bin that was merged away keeps its row, so that the table is seen to empty.
    pub bins: Vec<u32>,
    pub has_every_pair: bool,
    unions: Vec<Union<'a>>,
    next_merge: Option<[u32; 2]>,
}

impl<'a> PairTable<'a> {
    /// `next` is the step to mark, if it is a merge.
    pub(crate) fn new(instance: &Instance, snapshot: &'a Snapshot, next: Option<Step>) -> Self {
        let next_merge = match next {
            Some(Step::Merge { from, into }) => Some([from.min(into), from.max(into)]),
            _ => None,
        };
        let open = snapshot.open_bins();
        let has_every_pair = open.clone().count() <= MOST_BINS;
        let bins = if snapshot.bins.len() <= MOST_BINS {
            (0..snapshot.bins.len() as u32).collect()
        } else if has_every_pair {
            open.map(|(bin, _)| bin).collect()
        } else {
            let is_next = |bin: u32| next_merge.is_some_and(|pair| pair.contains(&bin));
            let mut ranked: Vec<_> =
                open.map(|(bin, items)| (!is_next(bin), instance.load(items), bin)).collect();
            ranked.select_nth_unstable(BINS_THAT_MATTER);
            let mut bins: Vec<u32> = ranked[..BINS_THAT_MATTER].iter().map(|&(.., bin)| bin).collect();
            bins.sort_unstable();
            bins
        };
        let unions =
            unions_of(instance, snapshot, bins.iter().copied().filter(|&bin| !snapshot.bin(bin).is_empty()));
        Self { bins, has_every_pair, unions, next_merge }
    }

    /// `None` if one of the two was merged away.
    pub(crate) fn union(&self, lower: u32, higher: u32) -> Option<&Union<'a>> {
        self.unions.iter().find(|union| union.bins == [lower, higher])
    }

    pub(crate) fn unions(&self) -> &[Union<'a>] {
        &self.unions
    }

    pub(crate) fn is_next(&self, union: &Union) -> bool {
        self.next_merge == Some(union.bins)
    }
}
