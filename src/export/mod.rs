//! Everything that can be saved from a link's state. The page, the command line and JavaScript all come here.

mod deck;
mod handout;
mod packing;
mod picture;
mod results;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;
use std::time::Duration;

pub(crate) use self::deck::deck_handout;
pub use self::results::Results;
use crate::figure::PaperWidth;
use crate::figure::palette::Palette;
use crate::formats::write::{self, Written};
use crate::solver::{Algorithm, named};
use crate::state::{Mode, SharedState, View};
use crate::teach::{KnownOptima, Study};

/// How a figure is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub black_and_white: bool,
    /// Also the bins that ⋯ would stand for.
    pub every_bin: bool,
    /// A worst case with formulas that hold for every size.
    pub general_size: bool,
    /// Only TikZ has one.
    pub width: Option<PaperWidth>,
}

impl Look {
    fn palette(self) -> Palette {
        if self.black_and_white { Palette::BlackAndWhite } else { Palette::Colour }
    }
}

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
    PlotCsv,
    /// The table of every algorithm.
    ResultsCsv,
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
    Handout = "handout",
    PlotCsv = "plot-csv",
    ResultsCsv = "results-csv"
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
            Self::PlotCsv => "-plot.csv",
            Self::ResultsCsv => "-algorithms.csv",
        }
    }
}

/// Runs the searches that the link's figure depends on, each for at most `time_limit`.
fn investigate(shared: &SharedState, time_limit: Duration) -> KnownOptima {
    let mut known = KnownOptima::without_search(shared.instance.clone(), shared.example);
    if shared.shows_plot {
        let study = shared.example.and_then(Study::of);
        let averages = |study: Study| {
            Study::SETUPS.map(|setups| study.average(setups, time_limit.min(Study::TIME_LIMIT)))
        };
        known.averages = study.into_iter().flat_map(averages).collect();
        return known;
    }
    let beside_optimum = shared.view != View::Explore || shared.mode == Mode::Challenge;
    let wanted = |algorithm| {
        shared.algorithm == algorithm
            || (beside_optimum
                && (algorithm == Algorithm::EXACT
                    || shared.against == algorithm
                    || shared.view == View::Lessons))
    };
    for algorithm in
        [Algorithm::EXACT, Algorithm::TP_EXACT].into_iter().filter(|&algorithm| wanted(algorithm))
    {
        known.search(algorithm, time_limit, |_| ControlFlow::Continue(()));
    }
    known
}

/// Fails, with the reason, past a format's limit.
pub fn export(
    shared: &SharedState,
    format: Format,
    look: Look,
    time_limit: Duration,
) -> Result<Written, String> {
    let mut shared = shared.clone();
    if format == Format::PlotCsv {
        shared = SharedState { view: View::Compare, shows_plot: true, ..shared };
    }
    let shared = &crate::teach::normalised(shared);
    export_known(shared, format, look, || investigate(shared, time_limit))
}

/// `known` is asked for only if the format needs it.
pub(crate) fn export_known(
    shared: &SharedState,
    format: Format,
    look: Look,
    known: impl FnOnce() -> KnownOptima,
) -> Result<Written, String> {
    let instance = &*shared.instance;
    let known = std::cell::LazyCell::new(known);
    Ok(match format {
        Format::Json => write::json::instance(instance).into(),
        Format::Csv => write::csv::instance(instance).into(),
        Format::Authors => write::authors::instance(instance),
        Format::Lp => write::lp::integer_program(instance)?,
        Format::PackingJson | Format::PackingCsv => packing::written(shared, &known, format),
        Format::Svg => picture::svg(shared, &known, look)?,
        Format::Tikz => picture::tikz(shared, &known, look)?,
        Format::Handout => handout::handout(shared, &known, look.palette())?.into(),
        Format::PlotCsv => picture::plot_csv(shared, &known)?,
        Format::ResultsCsv => {
            Results::csv(&[Results::of_known(instance.name(), &known, shared.merge)]).into()
        }
    })
}
