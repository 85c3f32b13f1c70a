//! Moving through the steps of a run.

use super::{Seek, Stage, StageAction};
use crate::state::Mode;

impl Stage {
    /// What a clicker's button does here. Forward, a lesson first shows the answer to its task.
    /// `None` if it should turn the slide or the screen. `first_step` is the step that a slide began at.
    pub(in crate::app) fn advance(&self, forward: bool, first_step: Option<usize>) -> Option<StageAction> {
        let first_step = first_step.or_else(|| self.task.as_ref()?.start.step).unwrap_or(0);
        let has_answer = self.screen().is_some() || self.mode() == Some(Mode::Predict);
        match (self.mode(), forward) {
            (Some(Mode::Watch), true) if !self.replay_step.is_last() => Some(StageAction::Seek(Seek::Next)),
            (Some(Mode::Watch | Mode::Predict), false) if self.replay_step.step > first_step => {
                Some(StageAction::Seek(Seek::Previous))
            }
            (_, true) if has_answer && !self.is_concluded() => Some(StageAction::ShowAnswer),
            _ => None,
        }
    }

    pub(super) fn toggle_play(&mut self) {
        self.is_playing = !self.is_playing;
        if self.is_playing {
            self.seek(if self.replay_step.is_last() { Seek::To(0) } else { Seek::Next });
        }
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        let step = self.replay_step.step;
        let replay = &self.replay_step.replay;
        let last = replay.last_step();
        let end_of_phase_1 = replay.trace.placements();
        let mut stops = replay.stops.iter().copied();
        let target = match seek {
            Seek::To(step) => step,
            Seek::Previous => step.saturating_sub(1),
            Seek::Next => step + 1,
            Seek::Stride { forward: true } => stops.find(|&stop| stop > step).unwrap_or(last),
            Seek::Stride { forward: false } => stops.rfind(|&stop| stop < step).unwrap_or(0),
            Seek::PhaseTwo => end_of_phase_1,
            Seek::Last => last,
        };
        // The end of Phase 1 is not yet the end, even without a merge: an edit may make one possible.
        let awaits_merges =
            replay.trace.algorithm.two_phase && target == end_of_phase_1 && seek != Seek::Last;
        self.shared.step = (target < last || awaits_merges).then_some(target);
        self.picked = None;
    }
}
