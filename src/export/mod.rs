//! Everything that can be saved from a link's state. The page, the command line and JavaScript all come here.

mod deck;
mod handout;
mod packing;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;
use std::time::Duration;

pub(crate) use self::deck::deck_handout;
use crate::exact::Bounds;
use crate::figure::MOST_BINS_ON_PAPER;
use crate::figure::markup::counted;
use crate::figure::palette::Palette;
use crate::formats::write::{self, Written};
use crate::solver::{Algorithm, Options, named, search};
use crate::state::{Mode, SharedState, View};
use crate::teach::{KnownOptima, illustration};

/// In bytes. pdflatex holds a whole picture in its fixed memory, and `docs/formats.md` has the measured limit.
const LARGEST_TIKZ: usize = 1_000_000;
const TIKZ_TOO_LARGE: &str = "This figure is so large that pdflatex may run out of memory. Draw fewer bins, or save the figure as SVG.";
const LETTERS_REPLACED: &str =
    "Some letters are not in pdflatex's standard fonts, and were replaced by question marks.";

/// How a figure is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub black_and_white: bool,
    /// Also the bins that ⋯ would stand for.
    pub every_bin: bool,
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
    let mut known = KnownOptima::without_search(shared.instance.clone(), shared.example);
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
    look: Look,
    time_limit: Duration,
) -> Result<Written, String> {
    let shared = &crate::teach::normalised(shared.clone());
    export_known(shared, format, look, || investigate(shared, time_limit))
}

/// `known` is asked for only if the format needs it.
pub(crate) fn export_known(
    shared: &SharedState,
    format: Format,
    look: Look,
    known: impl FnOnce() -> KnownOptima,
) -> Result<Written, String> {
    let (instance, palette) =
        (&*shared.instance, if look.black_and_white { Palette::BlackAndWhite } else { Palette::Colour });
    let known = std::cell::LazyCell::new(known);
    let scene = || {
        let (scene, is_past_limit) = illustration(shared, &known).on_paper(look.every_bin);
        let warning = format!(
            "Past the limit of {} the bins are drawn thin, not each in full. The packing's CSV lists them all.",
            counted(MOST_BINS_ON_PAPER, "bin")
        );
        (scene, Vec::from_iter(is_past_limit.then_some(warning)))
    };
    Ok(match format {
        Format::Json => write::json::instance(instance).into(),
        Format::Csv => write::csv::instance(instance).into(),
        Format::Authors => write::authors::instance(instance),
        Format::Lp => write::lp::integer_program(instance)?,
        Format::PackingJson | Format::PackingCsv => packing::written(shared, &known, format),
        Format::Svg => {
            let (scene, warnings) = scene();
            Written { text: scene.svg(palette), warnings }
        }
        Format::Tikz => {
            let (scene, mut warnings) = scene();
            let (text, lossy) = scene.tikz(palette);
            if lossy {
                warnings.push(LETTERS_REPLACED.to_owned());
            }
            if text.len() > LARGEST_TIKZ {
                warnings.push(TIKZ_TOO_LARGE.to_owned());
            }
            Written { text, warnings }
        }
        Format::Handout => handout::handout(shared, &known, palette)?.into(),
    })
}
