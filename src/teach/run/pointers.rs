//! Words for the parts of a figure, which point at them.

use std::fmt::Display;

use crate::figure::Target;
use crate::figure::markup::pointing;
use crate::model::Instance;

/// A load of more items than this points at its bin.
const MOST_ITEMS: usize = 40;

/// "bin 6".
pub(in crate::teach) fn bin_name(bin: u32) -> String {
    pointing(&[Target::Bin(bin)], format!("bin {}", bin + 1))
}

/// "Bin 6", to start a sentence.
pub(in crate::teach) fn capital_bin_name(bin: u32) -> String {
    pointing(&[Target::Bin(bin)], format!("Bin {}", bin + 1))
}

/// A term for the load of what is, or was, in `bin`. It follows the items through a merge.
pub(super) fn load_term(instance: &Instance, bin: u32, items: &[u32], term: impl Display) -> String {
    if items.len() > MOST_ITEMS {
        return pointing(&[Target::Bin(bin)], term);
    }
    let mut targets: Vec<Target> = items.iter().copied().map(Target::Item).collect();
    let one_of = |class: u32| items.iter().copied().find(|&item| instance.item(item).class == class);
    targets.extend(instance.classes_of(items).into_iter().filter_map(one_of).map(Target::SetupOver));
    pointing(&targets, term)
}
