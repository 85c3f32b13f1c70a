use super::order::sort_decreasing;
use super::{Fit, Rule};
use crate::model::{Groups, Instance, Item, Packing};

/// One move of an algorithm. Bins are numbered from 0 as they open, and keep their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Place { item: u32, bin: u32 },
    Merge { from: u32, into: u32 },
}

/// The order in which Phase 2 takes the bins of Phase 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MergeOrder {
    /// By decreasing load, ties by index.
    #[default]
    LargestFirst,
    /// As they were opened.
    InOrder,
}

/// `items` in the order in which a rule takes them: ties in weight stay in arrival order.
pub(crate) fn packing_order(
    instance: &Instance,
    rule: Rule,
    items: impl Iterator<Item = u32>,
) -> (Vec<u32>, Vec<Item>) {
    let mut order: Vec<(u32, Item)> = items.map(|item| (item, instance.item(item))).collect();
    if rule.decreasing {
        sort_decreasing(&mut order);
    }
    order.into_iter().unzip()
}

/// An algorithm at work. It tells a listener each step, and ends as a packing.
pub(crate) struct Run<'a, Listener> {
    instance: &'a Instance,
    listener: Listener,
    /// (bin, item), in the order placed.
    placed: Vec<(u32, u32)>,
    /// Each bin's item weight and first class, which is its only one in Phase 1.
    contents: Vec<Item>,
    /// Where each bin went in Phase 2; empty before that.
    merged_into: Vec<u32>,
}

impl<'a, Listener: FnMut(Step)> Run<'a, Listener> {
    pub(crate) fn new(instance: &'a Instance, listener: Listener) -> Self {
        // Room for a bin an item: what stays unused is never touched, and nothing is copied to grow.
        let (placed, contents) =
            (Vec::with_capacity(instance.items().len()), Vec::with_capacity(instance.items().len()));
        Self { instance, listener, placed, contents, merged_into: Vec::new() }
    }

    fn place(&mut self, index: u32, item: Item, bin: u32) {
        match self.contents.get_mut(bin as usize) {
            Some(content) => content.weight += item.weight,
            None => self.contents.push(item),
        }
        self.placed.push((bin, index));
        (self.listener)(Step::Place { item: index, bin });
    }

    fn setups(&self) -> Vec<u32> {
        self.instance.classes().iter().map(|class| class.setup_weight).collect()
    }

    /// Packs some items into new bins.
    fn fit(&mut self, rule: Rule, capacity: u32, setups: &[u32], items: impl Iterator<Item = u32>) {
        let (indexes, items) = packing_order(self.instance, rule, items);
        let first_bin = self.contents.len() as u32;
        let mut next = 0;
        rule.fit.pack(capacity, setups, &items, &mut |bin| {
            self.place(indexes[next], items[next], first_bin + bin);
            next += 1;
        });
    }

    /// A classical heuristic adapted to setups, as in Section 3 of the paper.
    pub(crate) fn pack_together(mut self, rule: Rule) -> Self {
        self.fit(rule, self.instance.capacity(), &self.setups(), 0..self.instance.items().len() as u32);
        self
    }

    /// Phase 1: each class on its own, in bins of capacity d − s.
    pub(crate) fn pack_by_class(mut self, rule: Rule) -> Self {
        for (items, class) in self.instance.items_by_class().iter().zip(self.instance.classes()) {
            match *items {
                [] => {}
                [only] => self.place(only, self.instance.item(only), self.contents.len() as u32),
                _ => {
                    self.fit(rule, self.instance.capacity() - class.setup_weight, &[], items.iter().copied())
                }
            }
        }
        self
    }

    /// Fills the bins of a packing that was found some other way, one after another.
    pub(crate) fn follow(mut self, packing: &Packing) -> Self {
        for (items, bin) in packing.bins().zip(0..) {
            items.iter().for_each(|&item| self.place(item, self.instance.item(item), bin));
        }
        self
    }

    /// Phase 2. A Phase 1 bin holds one class, so it moves like one large item of that class, and
    /// merging each into the first kept bin that can take it is First Fit on those large items.
    /// One pass leaves no pair that fits together, since loads only grow.
    pub(crate) fn merge(mut self, order: MergeOrder) -> Self {
        let setups = self.setups();
        let loaded = self
            .contents
            .iter()
            .map(|content| Item { weight: content.weight + setups[content.class as usize], ..*content });
        let mut bins: Vec<(u32, Item)> = (0..).zip(loaded).collect();
        if order == MergeOrder::LargestFirst {
            sort_decreasing(&mut bins);
        }
        let (numbers, contents): (Vec<u32>, Vec<Item>) =
            bins.into_iter().map(|(bin, _)| (bin, self.contents[bin as usize])).unzip();
        self.merged_into = (0..numbers.len() as u32).collect();
        let mut kept = Vec::with_capacity(numbers.len());
        let mut next = 0;
        Fit::First.pack(self.instance.capacity(), &setups, &contents, &mut |position| {
            let from = numbers[next];
            next += 1;
            let Some(&into) = kept.get(position as usize) else { return kept.push(from) };
            self.merged_into[from as usize] = into;
            (self.listener)(Step::Merge { from, into });
        });
        self
    }

    pub(crate) fn finish(self) -> Packing {
        let home = |bin: u32| self.merged_into.get(bin as usize).copied().unwrap_or(bin);
        Packing::from_groups(Groups::new(
            self.contents.len(),
            self.placed.iter().map(|&(bin, item)| (home(bin), item)),
        ))
    }
}
