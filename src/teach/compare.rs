//! Two packings side by side, and honest ratios to the optimum.

use super::Knowledge;
use crate::exact::Bounds;
use crate::figure::markup::counted;
use crate::figure::{Caption, Figure, Panel};
use crate::formats::Link;
use crate::solver::{Algorithm, Snapshot};

/// A finished packing's cost over the optimum: "1.19×", or a range, rounded outwards, until that is proved.
pub(crate) fn ratio(cost: u64, optimum: &Bounds) -> String {
    let hundredths = |value: u64| format!("{}.{:02}", value / 100, value % 100);
    if cost == optimum.lower_bound {
        return "1×".to_owned();
    }
    if optimum.is_proved() {
        return match (200 * cost + optimum.cost) / (2 * optimum.cost) {
            _ if cost.is_multiple_of(optimum.cost) => format!("{}×", cost / optimum.cost),
            100 => "< 1.01×".to_owned(),
            rounded => format!("{}×", hundredths(rounded)),
        };
    }
    let least = 100 * cost / optimum.cost.min(cost);
    format!("{}–{}×", hundredths(least), hundredths((100 * cost).div_ceil(optimum.lower_bound)))
}

/// Compare's figure: the optimum, or another algorithm, on the left.
pub(crate) fn comparison(link: &Link, knowledge: &Knowledge) -> Figure {
    let (instance, optimum) = (&link.instance, &knowledge.optimum);
    let panel = |letter: char, algorithm: Algorithm| {
        let packing = knowledge.packing(algorithm, link.merge);
        let cost = packing.cost(instance);
        let mut detail = counted(cost.bins, "bin");
        if cost.total != cost.bins {
            detail += &format!(", cost {}", cost.total);
        }
        if algorithm != Algorithm::EXACT && optimum.is_proved() {
            detail += &format!(", {}", ratio(cost.total, optimum));
        }
        let title = format!("({letter}) {}", knowledge.title(algorithm));
        Panel { caption: Some(Caption { title, detail }), ..Snapshot::of(&packing).into() }
    };
    link.figure(vec![panel('a', link.against), panel('b', link.algorithm)])
}
