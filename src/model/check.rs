//! The feasibility checker. It shares no arithmetic with the solvers, so that it can catch them.

use super::{Instance, Packing};

/// Why a packing is not a solution. Messages count from 1, fields from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Infeasible {
    #[error("Bin {} is empty.", .bin + 1)]
    EmptyBin { bin: usize },
    #[error("There is no item {}.", .item + 1)]
    UnknownItem { item: u64 },
    #[error("Item {} is packed twice.", .item + 1)]
    PackedTwice { item: u64 },
    #[error("Item {} is in no bin.", .item + 1)]
    Unpacked { item: u64 },
    #[error("Bin {} has load {load}, over the capacity.", .bin + 1)]
    Overfull { bin: usize, load: u64 },
}

/// The cost of a packing, if it holds every item once and no bin is empty or overfull.
pub fn check(instance: &Instance, packing: &Packing) -> Result<u64, Infeasible> {
    let mut packed = vec![false; instance.items().len()];
    let mut last_active_in = vec![None; instance.classes().len()];
    let mut cost = 0;
    for (bin, contents) in packing.bins().enumerate() {
        if contents.is_empty() {
            return Err(Infeasible::EmptyBin { bin });
        }
        let mut load = 0;
        cost += u64::from(instance.bin_cost());
        for &index in contents {
            let item =
                instance.items().get(index as usize).ok_or(Infeasible::UnknownItem { item: index.into() })?;
            if std::mem::replace(&mut packed[index as usize], true) {
                return Err(Infeasible::PackedTwice { item: index.into() });
            }
            load += u64::from(item.weight);
            if last_active_in[item.class as usize].replace(bin) != Some(bin) {
                let class = &instance.classes()[item.class as usize];
                load += u64::from(class.setup_weight);
                cost += u64::from(class.setup_cost);
            }
        }
        if load > instance.capacity().into() {
            return Err(Infeasible::Overfull { bin, load });
        }
    }
    match packed.iter().position(|&packed| !packed) {
        Some(item) => Err(Infeasible::Unpacked { item: item as u64 }),
        None => Ok(cost),
    }
}
