//! Honest words for the optimum, and for a ratio to it.

use super::{Fraction, KnownOptima, two_decimals};
use crate::exact::Bounds;

/// A finished packing's cost over the optimum: "1.19×", or a range, rounded outwards, until that is proved.
pub(crate) fn ratio(cost: u64, optimum: &Bounds) -> String {
    if cost == optimum.lower_bound {
        return "1×".to_owned();
    }
    if optimum.is_proved() {
        return match Fraction::ratio(cost, optimum.cost).hundredths() {
            _ if cost.is_multiple_of(optimum.cost) => format!("{}×", cost / optimum.cost),
            100 => "< 1.01×".to_owned(),
            rounded => format!("{}×", two_decimals(rounded)),
        };
    }
    let least = 100 * cost / optimum.cost.min(cost);
    format!("{}–{}×", two_decimals(least), two_decimals((100 * cost).div_ceil(optimum.lower_bound)))
}

/// "52", or "50 to 52" until it is proved.
pub(crate) fn optimum_range(known: &KnownOptima) -> String {
    let KnownOptima { instance, optimum, .. } = known;
    let [least, most] = [optimum.lower_bound, optimum.cost].map(|cost| instance.money(cost).grouped());
    if optimum.is_proved() { most } else { format!("{least} to {most}") }
}
