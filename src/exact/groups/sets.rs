//! Sets of classes, and their cheapest partitions.

/// A set of classes, as bits.
pub(super) type Set = usize;

/// Stands for no cost at all, and can be added to another.
pub(super) const INFINITE: u64 = u64::MAX >> (TIE_BITS + 2);

/// Each cost is stored with a reluctance in its low bits, which breaks ties. Summed over a partition, they still fit there.
const TIE_BITS: u32 = 10;
pub(super) const MOST_RELUCTANCE: u64 = (1 << TIE_BITS) / super::MOST_CLASSES as u64 - 1;

pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..(Set::BITS - set.leading_zeros()) as usize).filter(move |class| set >> class & 1 == 1)
}

/// From the empty set up to `set` itself.
pub(super) fn subsets(set: Set) -> impl Iterator<Item = Set> {
    std::iter::successors(Some(0), move |&subset: &Set| {
        (subset != set).then(|| subset.wrapping_sub(set) & set)
    })
}

/// A cost for each set as one group, and the least total over each set's partitions into groups.
pub(super) struct Cheapest {
    costs: Vec<u64>,
    /// For each set: that total, and one group of that partition. A total may be too low while a rise
    /// in a cost has not reached it.
    totals: Vec<(u64, Set)>,
    /// Not yet told to the meter.
    pub work: usize,
}

impl Cheapest {
    /// Each set costs `cost`, as a group and in total.
    pub(super) fn new(classes: usize, cost: u64) -> Self {
        let cost = cost << TIE_BITS;
        let total = |set: Set| (if set == 0 { 0 } else { cost }, set);
        Self { costs: vec![cost; 1 << classes], totals: (0..1 << classes).map(total).collect(), work: 0 }
    }

    pub(super) fn all(&self) -> Set {
        self.costs.len() - 1
    }

    pub(super) fn cost(&self, set: Set) -> u64 {
        self.costs[set] >> TIE_BITS
    }

    /// `cost` must not be below the set's present one.
    pub(super) fn raise(&mut self, set: Set, cost: u64, reluctance: u64) {
        self.costs[set] = cost << TIE_BITS | reluctance;
    }

    /// For a table whose costs only ever fall.
    pub(super) fn lower(&mut self, set: Set, cost: u64) {
        let cost = cost << TIE_BITS;
        self.costs[set] = cost;
        for others in subsets(self.all() ^ set) {
            self.totals[set | others] = self.totals[set | others].min((cost + self.totals[others].0, set));
            self.work += 2;
        }
    }

    /// Finds the set's total from those of its subsets, as they stand.
    pub(super) fn renew(&mut self, set: Set) {
        let first = set & set.wrapping_neg();
        let rest = set ^ first;
        let with = |others: Set| (self.costs[first | others] + self.totals[rest ^ others].0, first | others);
        // On a tie the smaller group wins, as it is the easier to solve.
        self.totals[set] = subsets(rest).map(with).min().expect("each set has a subset");
        self.work += 2 << rest.count_ones();
    }

    pub(super) fn total(&mut self, set: Set) -> u64 {
        self.renewed_total(set) >> TIE_BITS
    }

    /// Renews only what the cheapest partition turns out to depend on, which is far less than all.
    fn renewed_total(&mut self, set: Set) -> u64 {
        loop {
            let (total, group) = self.totals[set];
            if set == 0 || self.costs[group] + self.renewed_total(set ^ group) <= total {
                return total;
            }
            self.renew(set);
        }
    }

    /// The cheapest partition of all classes.
    pub(super) fn groups(&mut self) -> Vec<Set> {
        let mut rest = self.all();
        self.total(rest);
        let mut groups = Vec::new();
        while rest != 0 {
            groups.push(self.totals[rest].1);
            rest ^= self.totals[rest].1;
        }
        groups
    }
}
