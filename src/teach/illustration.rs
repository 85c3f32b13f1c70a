//! What a state shows.

use super::course::ScreenIndex;
use super::{Comparison, Facts, KnownOptima, MoveInProgress, comparison};
use crate::figure::Figure;
use crate::state::{Mode, SharedState, View};

/// The one figure that a state shows, unless it shows the stage.
pub(crate) fn still_figure(facts: &Facts) -> Option<Figure> {
    let Facts { shared, known, .. } = *facts;
    match (ScreenIndex::of(shared).map(ScreenIndex::screen), shared.view, shared.mode) {
        (Some(screen), _, Mode::Watch) => Some((screen.figure)(facts)),
        (_, View::Compare, _) => Some(Comparison::new(shared, known).figure(shared, known)),
        (.., Mode::Challenge) => Some(comparison(shared, known)),
        _ => None,
    }
}

/// The figure of a normalised state, for a file: with no room kept for bins to come, and no bin to open.
pub(crate) fn illustration(shared: &SharedState, known: &KnownOptima) -> Figure {
    let shared = &shared.unpresented();
    let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
    let mut figure = still_figure(&Facts { shared, replay_step: &replay_step, known }).unwrap_or_else(|| {
        match shared.mode {
            Mode::Watch => replay_step.figure(shared),
            _ => MoveInProgress::default().figure(shared, &replay_step),
        }
    });
    for panel in &mut figure.panels {
        panel.reserve = Default::default();
        // With nothing packed yet, the outline of a new bin is all there is to see.
        if panel.snapshot.open_bins().next().is_some() {
            panel.spare = None;
        }
    }
    figure
}
