//! What a plot of ratios shows: a worst case as it grows, or random instances as their setups grow.

use std::rc::Rc;

use super::{Fraction, KnownOptima, Study};
use crate::examples::{Example, HEAVIEST_SETUPS, Kind};
use crate::figure::markup::{counted, plain};
use crate::figure::{Curve, Plot, PlotPoint, Threshold};
use crate::heuristics::Rule;
use crate::solver::{Algorithm, Contender};
use crate::state::SharedState;

/// Enough for a smooth curve, and few enough to press one.
const POINTS: u32 = 10;

/// The algorithms that the example is about, and those of the two panels. The optimum needs no curve.
fn contenders(shared: &SharedState, kind: Kind) -> Vec<Contender> {
    let usual = match kind {
        Kind::Random => {
            vec![Algorithm::default(), Algorithm::together(Rule::FF), Algorithm::together(Rule::FFD)]
        }
        _ => vec![Algorithm::default(), kind.algorithm()],
    };
    let usual = usual.into_iter().map(|algorithm| Contender::new(algorithm, shared.merge));
    let mut contenders = Vec::new();
    for contender in usual.chain(shared.contenders()) {
        if contender.algorithm != Algorithm::EXACT && !contenders.contains(&contender) {
            contenders.push(contender);
        }
    }
    contenders
}

fn curves(contenders: &[Contender], points: impl Fn(Contender) -> Vec<PlotPoint>) -> Vec<Curve> {
    // The first colour is TP's, in every plot.
    let first_colour = usize::from(!contenders[0].algorithm.two_phase);
    let curve = |(&contender, colour): (&Contender, usize)| {
        let algorithm = contender.algorithm;
        let is_long = algorithm.rule.is_some_and(|rule| rule.decreasing);
        let name = if is_long { algorithm.symbol() } else { algorithm.name() };
        let name = contender.named_among(name, contenders);
        Curve { contender, name, formula: None, colour, points: points(contender) }
    };
    contenders.iter().zip(first_colour..).map(curve).collect()
}

/// The title, and each curve at its highest point and at the `current` one.
fn described(title: &str, curves: &[Curve], current: Option<u32>) -> String {
    let sentences = |curve: &Curve| {
        let highest = curve.points.iter().max_by(|one, other| one.ratio.total_cmp(&other.ratio))?;
        let here = curve.points.iter().find(|point| Some(point.x) == current);
        let here = here.map(|point| format!(" Here it has the {}.", point.label)).unwrap_or_default();
        Some(format!(" {} reaches the {}.{here}", curve.name, highest.label))
    };
    format!("{}.{}", plain(title), curves.iter().filter_map(sentences).collect::<String>())
}

/// As markup.
pub(crate) fn plot_title(example: Example) -> String {
    match example.kind {
        Kind::Random => "The mean ratio, as the setups grow".to_owned(),
        _ => format!("The ratio, as ${}$ grows", example.letter()),
    }
}

/// Each point is found by packing the family at that size. The formula is only its label.
pub(in crate::teach) fn growth_plot(family: Example, contenders: &[Contender]) -> Plot {
    let sizes = family.kind.sizes().expect("a worst case has sizes");
    let widest = family.kind.milestones().iter().copied().fold(family.size, u32::max);
    let spread =
        (0..=POINTS).map(|point| (widest * point / POINTS / sizes.step * sizes.step).max(sizes.least));
    let mut samples: Vec<u32> = spread.chain([family.size]).collect();
    samples.sort_unstable();
    samples.dedup();
    let solved = |size| {
        let example = Example { size, ..family };
        (example, KnownOptima::without_search(Rc::new(example.instance()), Some(example)))
    };
    let solved: Vec<(Example, KnownOptima)> = samples.into_iter().map(solved).collect();
    let mut curves = curves(contenders, |Contender { algorithm, merge }| {
        let point = |(example, known): &(Example, KnownOptima)| {
            let cost = known.packing(algorithm, merge).cost(&known.instance).total;
            let ratio = cost as f64 / known.optimum.cost as f64;
            let label = format!(
                "ratio {} at {} = {}",
                Fraction::ratio(cost, known.optimum.cost),
                sizes.letter,
                example.size
            );
            PlotPoint { x: example.size, ratio, is_proved: true, example: *example, label }
        };
        solved.iter().map(point).collect()
    });
    curves.iter_mut().for_each(|curve| curve.formula = family.ratio(curve.contender.algorithm));
    // Theorem 1, for the last two-phase curve: the user's own choice, if they made one.
    let guarantee = curves.iter().rev().find_map(|curve| {
        let tenths = 2 * curve.contender.algorithm.alpha_tenths(true)?;
        let label = "TP’s guarantee".to_owned();
        Some(Threshold { ratio: tenths as f64 / 10.0, label, colour: curve.colour })
    });
    Plot {
        description: described(&plot_title(family), &curves, Some(family.size)),
        curves,
        guarantee,
        widest,
        x_step: sizes.step,
        x_unit: "",
        x_titles: vec![format!("size ${}$", sizes.letter)],
        current: Some(family.size),
    }
}

/// It has the points that are known so far.
fn average_plot(example: Example, contenders: &[Contender], known: &KnownOptima) -> Result<Plot, String> {
    let study = Study::of(example).ok_or_else(|| {
        format!(
            "This plot takes at most {0} items and {0} classes. Choose a smaller instance.",
            Study::LARGEST
        )
    })?;
    let curves = curves(contenders, |contender| {
        let points = known.averages_of(study).map(|average| {
            let mean = average.of(contender);
            let example = study.example(average.setups, mean.worst_seed);
            let caveat = if average.unproved > 0 { ", not proved" } else { "" };
            let label = format!("mean ratio {} at {}%{caveat}", mean.fraction(), average.setups);
            PlotPoint {
                x: average.setups,
                ratio: mean.ratio(),
                is_proved: average.unproved == 0,
                example,
                label,
            }
        });
        points.collect()
    });
    let instances = format!(
        "{} a point, with {} in {}",
        counted(Study::SEEDS.count(), "instance"),
        counted(study.size, "item"),
        counted(study.classes, "class")
    );
    Ok(Plot {
        description: described(&plot_title(example), &curves, None),
        curves,
        guarantee: None,
        widest: HEAVIEST_SETUPS,
        x_step: 5,
        x_unit: "%",
        x_titles: vec!["mean setup weight, as a share of the capacity".to_owned(), instances],
        current: None,
    })
}

/// The plot of a state's example. Fails, with the reason, if it has none.
pub(crate) fn ratio_plot(shared: &SharedState, known: &KnownOptima) -> Result<Plot, String> {
    match shared.example {
        Some(example) if example.kind.is_worst_case() => {
            Ok(growth_plot(example, &contenders(shared, example.kind)))
        }
        Some(example) if example.kind == Kind::Random => {
            average_plot(example, &contenders(shared, example.kind), known)
        }
        _ => Err("Only the worst cases and Random have a plot. Open one of these examples first.".to_owned()),
    }
}
