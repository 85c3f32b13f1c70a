//! Everything that can be saved from a link's state. The page, the command line and JavaScript all come here.

mod handout;

use std::ops::ControlFlow;
use std::time::Duration;

use crate::exact::Bounds;
use crate::figure::palette::Palette;
use crate::formats::write::{self, Written};
use crate::solver::{Algorithm, Options, Solution, named, search};
use crate::state::{Mode, SharedState, View};
use crate::teach::{KnownOptima, illustration};

/// The room that a figure is laid out in, in pixels.
const WIDTH: f32 = 860.0;
const HEIGHT: f32 = 300.0;
const MOST_ROWS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Csv,
    Authors,
    Lp,
    PackingJson,
    PackingCsv,
    Svg,
    Tikz,
    Handout,
}

named!(
    Format,
    "format",
    Json = "json",
    Csv = "csv",
    Authors = "authors",
    Lp = "lp",
    PackingJson = "packing-json",
    PackingCsv = "packing-csv",
    Svg = "svg",
    Tikz = "tikz",
    Handout = "handout"
);

impl Format {
    /// What follows the instance's name in a file's name.
    pub fn ending(self) -> &'static str {
        match self {
            Self::Json => ".json",
            Self::Csv => ".csv",
            Self::Authors => ".txt",
            Self::Lp => ".lp",
            Self::PackingJson => "-packing.json",
            Self::PackingCsv => "-packing.csv",
            Self::Svg => ".svg",
            Self::Tikz => ".tex",
            Self::Handout => "-steps.html",
        }
    }
}

/// Runs the searches that the link's figure depends on, each for at most `time_limit`.
fn investigate(shared: &SharedState, time_limit: Duration) -> KnownOptima {
    let mut known = KnownOptima::at_first_sight(shared.instance.clone(), shared.example);
    let beside_optimum = shared.view != View::Explore || shared.mode == Mode::Challenge;
    let wanted = |algorithm| {
        shared.algorithm == algorithm
            || (beside_optimum
                && (algorithm == Algorithm::EXACT
                    || shared.against == algorithm
                    || shared.view == View::Lessons))
    };
    let found = |algorithm| {
        search(&shared.instance, &Options { algorithm, time_limit, ..Options::default() }, |_| {
            ControlFlow::Continue(())
        })
    };
    if wanted(Algorithm::EXACT) && !known.optimum.is_proved() {
        let found = found(Algorithm::EXACT);
        known.learn(Bounds::new(&shared.instance, found.packing, found.lower_bound));
    }
    if wanted(Algorithm::TP_EXACT) {
        let found = found(Algorithm::TP_EXACT);
        known.learn_by_class(crate::exact::ClassOptima { packing: found.packing, proved: found.proved });
    }
    known
}

/// Fails, with the reason, past a format's limit.
pub fn export(
    shared: &SharedState,
    format: Format,
    black_and_white: bool,
    time_limit: Duration,
) -> Result<Written, String> {
    let shared = &crate::teach::settled(shared.clone());
    export_known(shared, format, black_and_white, || investigate(shared, time_limit))
}

/// `known` is asked for only if the format needs it.
pub(crate) fn export_known(
    shared: &SharedState,
    format: Format,
    black_and_white: bool,
    known: impl FnOnce() -> KnownOptima,
) -> Result<Written, String> {
    let (instance, palette) =
        (&*shared.instance, if black_and_white { Palette::BlackAndWhite } else { Palette::Colour });
    let known = std::cell::LazyCell::new(known);
    let packing = || known.packing(shared.algorithm, shared.merge);
    let scene = || illustration(shared, &known).layout(WIDTH, HEIGHT, MOST_ROWS).with_margin(10.0);
    Ok(match format {
        Format::Json => write::json::instance(instance).into(),
        Format::Csv => write::csv::instance(instance).into(),
        Format::Authors => write::authors::instance(instance),
        Format::Lp => write::lp::integer_program(instance)?,
        Format::PackingJson => {
            let solution = Solution::new(instance, shared.algorithm, packing(), known.optimum.lower_bound);
            (write::json::solution(instance, &solution, None, None) + "\n").into()
        }
        Format::PackingCsv => write::csv::packing(instance, &packing()).into(),
        Format::Svg => scene().svg(palette).into(),
        Format::Tikz => {
            let (text, lossy) = scene().tikz(palette);
            let warning =
                "Some letters are not in pdflatex's standard fonts, and were replaced by question marks.";
            Written { text, warnings: lossy.then(|| warning.to_owned()).into_iter().collect() }
        }
        Format::Handout => handout::handout(shared, &known, palette)?.into(),
    })
}
