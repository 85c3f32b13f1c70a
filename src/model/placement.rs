use std::rc::Rc;

use super::{Groups, Instance};

/// A packing in the making: each item's bin, if it has one yet. Bins keep their numbers when they empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Placement(Rc<[Option<u32>]>);

impl Placement {
    /// `None` unless there is an entry for each item and no bin is overfull.
    pub(crate) fn new(instance: &Instance, bins: Vec<Option<u32>>) -> Option<Self> {
        let count = instance.items().len();
        let placement = Some(Self(bins.into())).filter(|this| {
            this.0.len() == count && this.entries().flatten().all(|bin| bin as usize <= count)
        })?;
        let fits = placement.bins().iter().all(|items| instance.load(items) <= instance.capacity().into());
        fits.then_some(placement)
    }

    pub(crate) fn of(instance: &Instance, bins: &Groups) -> Self {
        let mut bin_of = vec![None; instance.items().len()];
        for (items, bin) in bins.iter().zip(0..) {
            items.iter().for_each(|&item| bin_of[item as usize] = Some(bin));
        }
        Self(bin_of.into())
    }

    /// Whether no move has been made.
    pub(crate) fn is_blank(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Option<u32>> + Clone + '_ {
        self.0.iter().copied()
    }

    pub(crate) fn bin_of(&self, item: u32) -> Option<u32> {
        self.0.get(item as usize).copied().flatten()
    }

    pub(crate) fn unplaced<'a>(&'a self, instance: &Instance) -> impl Iterator<Item = u32> + use<'a> {
        (0..instance.items().len() as u32).filter(|&item| self.bin_of(item).is_none())
    }

    pub(crate) fn bins(&self) -> Groups {
        let count = self.entries().flatten().max().map_or(0, |last| last as usize + 1);
        Groups::new(count, self.entries().zip(0..).filter_map(|(bin, item)| Some((bin?, item))))
    }

    /// With some items moved. The caller knows that they fit.
    pub(crate) fn with(&self, instance: &Instance, items: &[u32], bin: Option<u32>) -> Self {
        let mut bin_of = self.0.to_vec();
        bin_of.resize(instance.items().len(), None);
        items.iter().for_each(|&item| bin_of[item as usize] = bin);
        Self(bin_of.into())
    }
}
