use super::piece::Piece;
use super::sort::sort_by;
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

/// The items in arrival order, as if their classes had no setups.
fn pieces(instance: &Instance) -> Vec<Piece> {
    let piece = |(number, &Item { class, weight })| Piece { number: number as u32, class, weight, setup: 0 };
    instance.items().iter().enumerate().map(piece).collect()
}

/// An algorithm at work. It tells a listener each step, and ends as a packing.
pub(crate) struct Run<'a, Listener> {
    instance: &'a Instance,
    listener: Listener,
    /// (bin, item), in the order placed.
    placed: Vec<(u32, u32)>,
    /// In Phase 1, each bin's class and item weight.
    contents: Vec<Item>,
    /// (from, into), for each merge of Phase 2.
    merges: Vec<(u32, u32)>,
}

impl<'a, Listener: FnMut(Step)> Run<'a, Listener> {
    pub(crate) fn new(instance: &'a Instance, listener: Listener) -> Self {
        // Room for a bin an item: what stays unused is never touched, and nothing is copied to grow.
        let (placed, contents) =
            (Vec::with_capacity(instance.items().len()), Vec::with_capacity(instance.items().len()));
        Self { instance, listener, placed, contents, merges: Vec::new() }
    }

    fn place(&mut self, index: u32, item: Item, bin: u32) {
        match self.contents.get_mut(bin as usize) {
            Some(content) => content.weight += item.weight,
            None => self.contents.push(item),
        }
        self.placed.push((bin, index));
        (self.listener)(Step::Place { item: index, bin });
    }

    /// Packs some items into new bins.
    fn fit(&mut self, rule: Rule, capacity: u32, pieces: &mut [Piece]) {
        rule.arrange(pieces);
        let first_bin = self.contents.len() as u32;
        rule.fit.pack(capacity, self.instance.classes().len(), pieces, &mut |piece, bin| {
            self.place(piece.number, Item { class: piece.class, weight: piece.weight }, first_bin + bin);
        });
    }

    /// A classical heuristic adapted to setups, as in Section 3 of the paper.
    pub(crate) fn pack_together(mut self, rule: Rule) -> Self {
        let setups: Vec<u32> = self.instance.classes().iter().map(|class| class.setup_weight).collect();
        let mut pieces = pieces(self.instance);
        pieces.iter_mut().for_each(|piece| piece.setup = setups[piece.class as usize]);
        self.fit(rule, self.instance.capacity(), &mut pieces);
        self
    }

    /// Phase 1: each class on its own, in bins of capacity d − s.
    pub(crate) fn pack_by_class(mut self, rule: Rule) -> Self {
        let mut pieces = pieces(self.instance);
        sort_by(&mut pieces, |piece| piece.class);
        for of_class in pieces.chunk_by_mut(|one, next| one.class == next.class) {
            if let [Piece { number, class, weight, .. }] = *of_class {
                self.place(number, Item { class, weight }, self.contents.len() as u32);
            } else {
                let setup = self.instance.class(of_class[0].class).setup_weight;
                self.fit(rule, self.instance.capacity() - setup, of_class);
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
        let instance = self.instance;
        let piece = |(&Item { class, weight }, number)| Piece {
            number,
            class,
            weight,
            setup: instance.class(class).setup_weight,
        };
        let mut bins: Vec<Piece> = self.contents.iter().zip(0..).map(piece).collect();
        if order == MergeOrder::LargestFirst {
            sort_by(&mut bins, |bin| !bin.load());
        }
        self.merges.reserve(bins.len());
        let mut kept = Vec::with_capacity(bins.len());
        Fit::First.pack(instance.capacity(), instance.classes().len(), &mut bins, &mut |bin, position| {
            let from = bin.number;
            let Some(&into) = kept.get(position as usize) else { return kept.push(from) };
            self.merges.push((from, into));
            (self.listener)(Step::Merge { from, into });
        });
        self
    }

    pub(crate) fn finish(mut self) -> Packing {
        if !self.merges.is_empty() {
            let mut homes: Vec<u32> = (0..self.contents.len() as u32).collect();
            self.merges.iter().for_each(|&(from, into)| homes[from as usize] = into);
            self.placed.iter_mut().for_each(|(bin, _)| *bin = homes[*bin as usize]);
        }
        Packing::from_groups(Groups::new(self.contents.len(), self.placed.iter().copied()))
    }
}

/// Phase 2 on a packing that has one class in each bin, in the default order.
pub(crate) fn merged(instance: &Instance, by_class: &Packing) -> Packing {
    Run::new(instance, |_| {}).follow(by_class).merge(MergeOrder::default()).finish()
}

/// TP(FFD): the quick packing that searches and bounds start from.
pub(crate) fn two_phase_ffd(instance: &Instance) -> Packing {
    Run::new(instance, |_| {}).pack_by_class(Rule::FFD).merge(MergeOrder::default()).finish()
}
