//! What a link shows.

use super::lessons::{Exhibit, Facts, Stop};
use super::{Exercise, Knowledge, challenge_figure, comparison};
use crate::figure::Figure;
use crate::formats::{Link, Mode, View};

/// A link may be written by hand. This makes its parts agree with each other.
pub fn coherent(mut link: Link) -> Link {
    link.algorithm.two_phase |= link.mode == Mode::Merge && link.view != View::Compare;
    match Stop::of(&link).filter(|_| link.view == View::Lessons) {
        Some(stop) if stop.screen().admits(&link) => link,
        Some(stop) => Link { presenting: link.presenting, ..stop.screen().link() },
        None => Link { screen: None, presenting: link.presenting && link.view != View::Lessons, ..link },
    }
}

/// The one figure that a link shows, unless it shows the stage.
pub(crate) fn still_figure(facts: &Facts) -> Option<Figure> {
    let Facts { link, knowledge, .. } = *facts;
    match (Stop::of(link).map(|stop| stop.screen().exhibit), link.view, link.mode) {
        (Some(Exhibit::Figure(figure)), ..) => Some(figure(facts)),
        (_, View::Compare, _) => Some(comparison(link, knowledge)),
        (.., Mode::Challenge) => Some(challenge_figure(link, knowledge)),
        _ => None,
    }
}

/// The figure of a coherent link, for a file: with no room kept for bins to come, and no bin to open.
pub(crate) fn illustration(link: &Link, knowledge: &Knowledge) -> Figure {
    let moment = knowledge.story(link.algorithm, link.merge).at(link.step);
    let mut figure =
        still_figure(&Facts { link, moment: &moment, knowledge }).unwrap_or_else(|| match link.mode {
            Mode::Watch => moment.figure(link),
            _ => Exercise::default().figure(link, &moment),
        });
    for panel in &mut figure.panels {
        (panel.reserve, panel.spare) = (Default::default(), None);
    }
    figure
}
