use super::{Cost, Instance};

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

    /// Of all the lists together.
    pub(super) fn member_count(&self) -> usize {
        self.members.len()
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
        Cost::of(instance, &self.0)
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
