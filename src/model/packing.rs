use super::Instance;

/// Many short lists in one allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Groups {
    ends: Vec<u32>,
    members: Vec<u32>,
}

impl Groups {
    /// Sorts `(group, member)` pairs into `count` lists, each in the order given.
    pub(crate) fn new(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut ends = vec![0; count];
        for (group, _) in pairs.clone() {
            ends[group as usize] += 1;
        }
        let mut total = 0;
        for slot in &mut ends {
            total += std::mem::replace(slot, total);
        }
        let mut members = vec![0; total as usize];
        for (group, member) in pairs {
            members[ends[group as usize] as usize] = member;
            ends[group as usize] += 1;
        }
        Self { ends, members }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, group: usize) -> &[u32] {
        let start = group.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.members[start as usize..self.ends[group] as usize]
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.len()).map(|group| self.get(group))
    }
}

/// Items in bins. Nothing here says that they fit: [`check`](super::check) does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Packing(Groups);

impl Packing {
    /// The groups that hold anything, as bins.
    pub(crate) fn from_groups(mut groups: Groups) -> Self {
        groups.ends.dedup();
        groups.ends.retain(|&end| end > 0);
        Self(groups)
    }

    /// Each bin's items, as positions in the instance.
    pub fn bins(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.0.iter()
    }

    pub(crate) fn groups(&self) -> &Groups {
        &self.0
    }

    pub(crate) fn cost(&self, instance: &Instance) -> Cost {
        Cost::of(instance, self.bins())
    }
}

impl<Bin: AsRef<[u32]>> FromIterator<Bin> for Packing {
    fn from_iter<Bins: IntoIterator<Item = Bin>>(bins: Bins) -> Self {
        let mut groups = Groups::default();
        for bin in bins {
            groups.members.extend_from_slice(bin.as_ref());
            groups.ends.push(groups.members.len() as u32);
        }
        Self(groups)
    }
}

/// What some bins cost, in its two parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cost {
    pub bins: u64,
    /// The setup costs paid, summed over the bins.
    pub setups: u64,
    pub total: u64,
}

impl Cost {
    /// Empty bins cost nothing.
    pub(crate) fn of<'a>(instance: &Instance, bins: impl Iterator<Item = &'a [u32]>) -> Self {
        // Without setup costs the items need not be looked up, and on large inputs that is most of the time.
        let free = instance.classes().iter().all(|class| class.setup_cost == 0);
        let mut last_paid_in = vec![0; instance.classes().len()];
        let (mut count, mut setups) = (0, 0);
        for bin in bins.filter(|bin| !bin.is_empty()) {
            count += 1;
            for &item in if free { &[] } else { bin } {
                let class = instance.item(item).class;
                if std::mem::replace(&mut last_paid_in[class as usize], count) != count {
                    setups += u64::from(instance.class(class).setup_cost);
                }
            }
        }
        Self { bins: count, setups, total: count * u64::from(instance.bin_cost()) + setups }
    }
}
