//! Two packings side by side, and honest ratios to the optimum.

use super::{Fraction, KnownOptima, two_decimals};
use crate::exact::Bounds;
use crate::figure::markup::{counted, literal};
use crate::figure::{Caption, Figure, Panel};
use crate::heuristics::Rule;
use crate::solver::{Algorithm, Snapshot};
use crate::state::SharedState;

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

/// Compare's figure: the optimum, or another algorithm, on the left.
pub(crate) fn comparison(shared: &SharedState, known: &KnownOptima) -> Figure {
    let (instance, optimum) = (&shared.instance, &known.optimum);
    let panel = |letter: char, algorithm: Algorithm| {
        let packing = known.packing(algorithm, shared.merge);
        let cost = packing.cost(instance);
        let mut detail = counted(cost.bins, "bin");
        if cost.total != cost.bins || !instance.scales().cost.is_plain() {
            detail += &format!(", cost {}", literal(&instance.money(cost.total).grouped()));
        }
        if algorithm != Algorithm::EXACT && optimum.is_proved() {
            detail += &format!(", {}", ratio(cost.total, optimum));
        }
        let title = format!("({letter}) {}", known.title(algorithm));
        Panel { caption: Some(Caption { title, detail }), ..Snapshot::of(&packing).into() }
    };
    shared.figure(vec![panel('a', shared.against), panel('b', shared.algorithm)])
}

/// What Compare puts on the left when it opens. Where the algorithm is optimal, a second optimum would teach
/// nothing, so that is the first simple rule that does worse.
pub(crate) fn telling_rival(shared: &SharedState, known: &KnownOptima) -> Algorithm {
    let cost = |algorithm| known.packing(algorithm, shared.merge).cost(&shared.instance).total;
    let own_cost = cost(shared.algorithm);
    if own_cost > known.optimum.lower_bound {
        return Algorithm::EXACT;
    }
    let mut rules = [Rule::FF, Rule::FFD, Rule::NF].map(Algorithm::together).into_iter();
    rules.find(|&rival| cost(rival) > own_cost).unwrap_or(Algorithm::EXACT)
}
