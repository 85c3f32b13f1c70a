//! Fills one bin from a pool of loose items.

use crate::model::Instance;

/// How many choices the filling of one bin may try.
const FILL_NODES: u32 = 60;

#[derive(Clone, Default)]
pub(super) struct Bin {
    /// Indexes into `Repacker::items`, those of one class side by side.
    pub items: Vec<u32>,
    pub free: u32,
    pub setup_cost: u64,
}

/// An item taken out of its bin.
#[derive(Clone, Copy)]
pub(super) struct Loose {
    pub item: u32,
    pub class: u32,
    pub weight: u32,
    pub order: u64,
}

/// A short depth-first search for the bin that wastes least, where leaving part of a class behind
/// counts as wasting the setup that the part will need.
#[derive(Default)]
pub(super) struct Fill {
    /// For each loose item: where its class ends in the pool, its setup weight, and the price of splitting it.
    classes: Vec<(usize, u32, f64)>,
    waste: f64,
    nodes: u32,
    taken: Vec<usize>,
    best: Vec<usize>,
    least_loss: f64,
}

impl Fill {
    /// Moves items from the pool to `bin`. `waste` is the price of a unit of unused room, and `thrift` is the
    /// share of a setup's cost that counts.
    pub(super) fn fill(
        &mut self,
        instance: &Instance,
        pool: &mut Vec<Loose>,
        waste: f64,
        thrift: f64,
        bin: &mut Bin,
    ) -> usize {
        self.classes.clear();
        let room_price = f64::from(instance.bin_cost()) / f64::from(instance.capacity());
        for run in pool.chunk_by(|one, next| one.class == next.class) {
            let class = instance.class(run[0].class);
            let end = self.classes.len() + run.len();
            self.classes.resize(
                end,
                (
                    end,
                    class.setup_weight,
                    thrift * f64::from(class.setup_cost) + room_price * f64::from(class.setup_weight),
                ),
            );
        }
        self.waste = waste;
        self.nodes = 0;
        self.least_loss = f64::INFINITY;
        self.taken.clear();
        self.taken.push(0);
        self.extend(pool, 1, instance.capacity() - pool[0].weight - self.classes[0].1, 0.0, false);

        bin.items.clear();
        bin.free = instance.capacity();
        bin.setup_cost = 0;
        let mut open = None;
        for &index in &self.best {
            let loose = &mut pool[index];
            if open.replace(loose.class) != Some(loose.class) {
                bin.free -= instance.class(loose.class).setup_weight;
                bin.setup_cost += u64::from(instance.class(loose.class).setup_cost);
            }
            bin.free -= std::mem::take(&mut loose.weight);
            bin.items.push(loose.item);
        }
        let effort = self.nodes as usize * (8 + pool.len());
        pool.retain(|loose| loose.weight > 0);
        effort
    }

    /// The item before `next` was taken last. `gapped` says whether one of its class was passed over.
    fn extend(&mut self, pool: &[Loose], next: usize, free: u32, splits: f64, gapped: bool) {
        self.nodes += 1;
        let (class_end, _, split) = self.classes[next - 1];
        let closed = splits + if gapped || next < class_end { split } else { 0.0 };
        let loss = if self.taken.len() == pool.len() { -1.0 } else { closed + self.waste * f64::from(free) };
        if loss < self.least_loss {
            self.least_loss = loss;
            self.best.clone_from(&self.taken);
        }
        for index in next..pool.len() {
            let same_class = index < class_end;
            let need = pool[index].weight + if same_class { 0 } else { self.classes[index].1 };
            if need > free {
                continue;
            }
            let (splits, gapped) = match same_class {
                true => (splits, gapped || index > next),
                false => (closed, pool[index - 1].class == pool[index].class),
            };
            if self.nodes > FILL_NODES + self.best.len() as u32 {
                return;
            }
            if splits + if gapped { self.classes[index].2 } else { 0.0 } < self.least_loss {
                self.taken.push(index);
                self.extend(pool, index + 1, free - need, splits, gapped);
                self.taken.pop();
            }
        }
    }
}
