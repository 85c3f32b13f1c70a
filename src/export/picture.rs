//! A figure or a plot, for a file.

use std::rc::Rc;

use super::Look;
use crate::examples::Example;
use crate::figure::markup::counted;
use crate::figure::{Caption, Figure, MOST_BINS_ON_PAPER, PAPER_WIDTH, PaperWidth, Plot, Scene};
use crate::formats::write::{self, Written};
use crate::solver::Contender;
use crate::state::{SharedState, View};
use crate::teach::{KnownOptima, Study, comparison, illustration, ratio_plot};

/// In bytes. pdflatex holds a whole picture in its fixed memory, and `docs/formats.md` has the measured limit.
const LARGEST_TIKZ: usize = 1_000_000;
const TIKZ_TOO_LARGE: &str = "This figure is so large that pdflatex may run out of memory. Draw fewer bins, or save the figure as SVG.";
const LETTERS_REPLACED: &str =
    "Some letters are not in pdflatex's standard fonts, and were replaced by question marks.";
/// A plot is no wider than this, and its height is this share of its width.
const PLOT_WIDTH: f32 = 560.0;
const PLOT_SHAPE: f32 = 0.64;
/// A figure for every size is drawn with this many items. Its runs of items and of bins are then long enough to fold.
const GENERAL_ITEMS: u32 = 48;

/// The worst case at a size that stands for all, with formulas in place of the numbers that depend on the size.
fn general_figure(shared: &SharedState) -> Result<Figure, String> {
    let family =
        shared.worst_case().ok_or("Only the worst cases have a figure for every size. Open one of them.")?;
    let items_per_size = family.kind.sizes().map_or(1, |sizes| sizes.items);
    let family = Example { size: GENERAL_ITEMS / items_per_size, ..family };
    let shared =
        SharedState { instance: Rc::new(family.instance()), example: Some(family), ..shared.unpresented() };
    let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
    let mut figure = comparison(&shared, &known);
    for (panel, Contender { algorithm, .. }) in figure.panels.iter_mut().zip(shared.contenders()) {
        let bins = family.bins(algorithm).ok_or_else(|| {
            format!(
                "No formula is known for {} on this family. Save the figure for one size.",
                algorithm.name()
            )
        })?;
        let ratio = family.ratio(algorithm).map(|ratio| format!(", ratio ${ratio}$")).unwrap_or_default();
        let detail = format!("${}$ bins{ratio}", bins.written(family.letter()));
        panel.caption = panel.caption.take().map(|caption| Caption { detail, ..caption });
        panel.last_bin = Some(bins);
    }
    Ok(figure)
}

/// A worst case's axis has formulas, so its caption must say which size is drawn.
fn sized_figure(shared: &SharedState, known: &KnownOptima) -> Figure {
    let mut figure = illustration(shared, known);
    let (Some(family), Some(last)) = (figure.family, figure.panels.last_mut()) else { return figure };
    let caption = last.caption.take().unwrap_or_else(|| {
        let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
        replay_step.caption(known.title(shared.algorithm), &shared.unpresented(), known)
    });
    last.caption =
        Some(Caption { title: format!("{}, {}", caption.title, family.size_equation()), ..caption });
    figure
}

/// Also returns what is missing from it.
fn plot(shared: &SharedState, known: &KnownOptima) -> Result<(Plot, Vec<String>), String> {
    let is_unfinished = shared.example.and_then(Study::of).is_some_and(|study| !known.has_finished(study));
    let warning = is_unfinished.then(|| "The plot was not finished, so some points are missing.".to_owned());
    Ok((ratio_plot(shared, known)?, Vec::from_iter(warning)))
}

fn scene(
    shared: &SharedState,
    known: &KnownOptima,
    look: Look,
    width: f32,
) -> Result<(Scene, Vec<String>), String> {
    if shared.shows_plot {
        let (plot, warnings) = plot(shared, known)?;
        let width = width.min(PLOT_WIDTH);
        return Ok((plot.layout((width, (PLOT_SHAPE * width).round())).scene, warnings));
    }
    let figure = if look.general_size { general_figure(shared)? } else { sized_figure(shared, known) };
    let (scene, is_past_limit) = figure.on_paper(look.every_bin && !look.general_size, width);
    let warning = format!(
        "There are more than {}, so the bins are drawn thin. The packing's CSV lists them all.",
        counted(MOST_BINS_ON_PAPER, "bin")
    );
    Ok((scene, Vec::from_iter(is_past_limit.then_some(warning))))
}

pub(super) fn svg(shared: &SharedState, known: &KnownOptima, look: Look) -> Result<Written, String> {
    let (scene, warnings) = scene(shared, known, look, PAPER_WIDTH)?;
    Ok(Written { text: scene.svg(look.palette()), warnings })
}

pub(super) fn tikz(shared: &SharedState, known: &KnownOptima, look: Look) -> Result<Written, String> {
    let (scene, mut warnings) =
        scene(shared, known, look, look.width.map_or(PAPER_WIDTH, PaperWidth::pixels))?;
    let (text, is_lossy) = scene.tikz(look.palette(), look.width);
    if is_lossy {
        warnings.push(LETTERS_REPLACED.to_owned());
    }
    if text.len() > LARGEST_TIKZ {
        warnings.push(TIKZ_TOO_LARGE.to_owned());
    }
    Ok(Written { text, warnings })
}

/// One row for each point.
pub(super) fn plot_csv(shared: &SharedState, known: &KnownOptima) -> Result<Written, String> {
    let (plot, warnings) = plot(shared, known)?;
    let header = match shared.worst_case() {
        Some(family) => [family.letter(), "algorithm", "merge", "ratio", "proved", "link"],
        None => ["setup_percent", "algorithm", "merge", "mean_ratio", "proved", "worst_link"],
    };
    let mut rows = vec![header.map(str::to_owned).to_vec()];
    for curve in &plot.curves {
        let Contender { algorithm, merge } = curve.contender;
        rows.extend(curve.points.iter().map(|point| {
            let opened = SharedState { view: View::Compare, algorithm, merge, ..point.example.into() };
            vec![
                point.x.to_string(),
                algorithm.to_string(),
                curve.contender.merge_id(),
                format!("{:.4}", point.ratio),
                point.is_proved.to_string(),
                opened.encode(),
            ]
        }));
    }
    Ok(Written { text: write::csv::of_text(&rows), warnings })
}
