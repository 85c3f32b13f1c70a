//! Two packings side by side, and honest ratios to the optimum.

use super::{Fraction, KnownOptima, Replay, two_decimals};
use crate::exact::Bounds;
use crate::figure::markup::{counted, literal};
use crate::figure::{Caption, Figure, Panel};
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

/// The result in a line: "TP(FFD): 4 bins, cost 53, 1.19× the optimum".
pub(crate) fn outcome(replay: &Replay, optimum: &Bounds) -> String {
    let (name, bins) = (replay.trace.algorithm.symbol(), counted(replay.cost.bins, "bin"));
    format!(
        "{name}: {bins}, cost {}, {} the optimum",
        replay.instance.money(replay.cost.total).grouped(),
        ratio(replay.cost.total, optimum)
    )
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
