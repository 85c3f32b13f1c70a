use super::{BATCH, Groups, Instance, lone_classes, prefetch};

/// What some bins cost, in its two parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cost {
    pub bins: u64,
    /// The setup costs paid, summed over the bins.
    pub setups: u64,
    pub total: u64,
}

impl Cost {
    /// Empty bins cost nothing. No item may be in two bins.
    pub(crate) fn of(instance: &Instance, bins: &Groups) -> Self {
        let count = bins.iter().filter(|bin| !bin.is_empty()).count() as u64;
        let setups = setup_costs(instance, bins);
        Self { bins: count, setups, total: count * u64::from(instance.bin_cost()) + setups }
    }
}

/// On large inputs, looking up each item's class is most of the time. So it is skipped where the
/// cost cannot depend on the bins: for a free setup, and for a class's only item if all are packed.
fn setup_costs(instance: &Instance, bins: &Groups) -> u64 {
    if instance.classes().iter().all(|class| class.setup_cost == 0) {
        return 0;
    }
    let complete = bins.member_count() == instance.items().len();
    let lone = if complete {
        lone_classes(instance.classes().len(), instance.items().iter().map(|item| item.class))
    } else {
        None
    };
    let mut total = 0;
    let mut settled = Vec::new();
    if let Some(lone) = lone {
        let classes = instance.classes().iter().zip(&lone).filter(|&(_, &lone)| lone);
        total = classes.map(|(class, _)| u64::from(class.setup_cost)).sum();
        settled = instance.items().iter().map(|item| lone[item.class as usize]).collect();
    }

    // Each class's setup cost, and the last bin that paid it, counted from 1.
    let mut classes: Vec<_> = instance.classes().iter().map(|class| (class.setup_cost, 0)).collect();
    let mut batch: Vec<(u32, u32)> = Vec::new();
    for (items, bin) in bins.iter().zip(1..) {
        batch.extend(
            items.iter().filter(|&&item| settled.get(item as usize) != Some(&true)).map(|&item| (bin, item)),
        );
        if batch.len() >= BATCH || bin as usize == bins.len() {
            let class_of = |item: u32| instance.item(item).class as usize;
            prefetch(batch.iter().map(|&(_, item)| instance.item(item).class));
            prefetch(batch.iter().map(|&(_, item)| classes[class_of(item)].0));
            for (bin, item) in batch.drain(..) {
                let (cost, paid_in) = &mut classes[class_of(item)];
                total += u64::from(*cost) * u64::from(std::mem::replace(paid_in, bin) != bin);
            }
        }
    }
    total
}

impl Instance {
    /// What one bin with these items costs.
    pub(crate) fn cost_of_bin(&self, items: &[u32]) -> u64 {
        let setups = self.classes_of(items).into_iter().map(|class| u64::from(self.class(class).setup_cost));
        u64::from(self.bin_cost()) + setups.sum::<u64>()
    }
}
