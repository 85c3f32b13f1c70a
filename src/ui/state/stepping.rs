//! Moving through the steps, and through screens and slides.

use super::{Seek, State};
use crate::state::Mode;
use crate::teach::MoveInProgress;
use crate::teach::course::ScreenIndex;

impl State {
    /// Forward, a lesson first shows the answer to its task.
    pub(super) fn advance(&mut self, forward: bool) {
        let first_step = match self.show.as_ref() {
            Some(show) => show.first_step.unwrap_or(usize::MAX),
            None => self.task.as_ref().and_then(|task| task.start.step).unwrap_or(0),
        };
        let (at_start, at_end) = (self.replay_step.step <= first_step, self.replay_step.is_last());
        let stop = ScreenIndex::of(&self.shared);
        match (self.stage(), forward) {
            (Some(Mode::Watch), true) if !at_end => self.seek(Seek::Next),
            (Some(Mode::Watch), false) if !at_start => self.seek(Seek::Previous),
            (Some(Mode::Predict), false) if !at_start => {
                self.seek(Seek::Previous);
                self.in_progress = MoveInProgress::default();
            }
            (stage, true) if !self.is_concluded() && (stop.is_some() || stage == Some(Mode::Predict)) => {
                self.show_answer();
            }
            _ if self.show.is_some() => self.turn_slide(forward),
            _ => {
                if let Some(stop) =
                    stop.and_then(if forward { ScreenIndex::next } else { ScreenIndex::previous })
                {
                    self.visit(stop);
                }
            }
        }
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        let (step, replay) = (self.replay_step.step, &self.replay_step.replay);
        let (last, boundary) = (replay.last_step(), replay.trace.placements());
        let target = match seek {
            Seek::To(step) => step,
            Seek::Previous => step.saturating_sub(1),
            Seek::Next => step + 1,
            Seek::Stride { forward: true } => {
                replay.stops.iter().copied().find(|&stop| stop > step).unwrap_or(last)
            }
            Seek::Stride { forward: false } => {
                replay.stops.iter().copied().rfind(|&stop| stop < step).unwrap_or(0)
            }
            Seek::PhaseTwo => boundary,
            Seek::Last => last,
        };
        // The end of Phase 1 is not yet the end, even without a merge: an edit may make one possible.
        let awaits_merges =
            replay.trace.algorithm.two_phase && target == boundary && !matches!(seek, Seek::Last);
        self.shared.step = (target < last || awaits_merges).then_some(target);
        self.picked = None;
    }
}
