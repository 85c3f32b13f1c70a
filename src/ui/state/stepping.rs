//! Moving through the steps, and through a lesson's screens.

use super::{Action, Seek, State};
use crate::state::Mode;
use crate::teach::course::Stop;
use crate::teach::{Exercise, Move};

impl State {
    pub(super) fn advance(&mut self, forward: bool) {
        let (at_start, at_end) = (self.moment.step == 0, self.moment.is_last());
        match (self.stage(), forward) {
            (Some(Mode::Watch), true) if !at_end => self.seek(Seek::Next),
            (Some(Mode::Watch), false) if !at_start => self.seek(Seek::Previous),
            (Some(Mode::Predict), true) if !at_end => self.apply(Action::Play(Move::Reveal)),
            (Some(Mode::Predict), false) if !at_start => {
                self.seek(Seek::Previous);
                self.exercise = Exercise::default();
            }
            _ => self.turn_screen(forward),
        }
    }

    /// Going forward first shows the answer to the screen's question.
    fn turn_screen(&mut self, forward: bool) {
        let Some(stop) = Stop::of(&self.shared) else { return };
        let answer = forward.then(|| stop.screen().answer(&self.facts())).flatten();
        if answer.is_some() && answer != self.answer {
            self.answer = answer;
        } else if let Some(stop) = if forward { stop.next() } else { stop.previous() } {
            self.apply(Action::Visit(stop));
        }
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        let (step, replay) = (self.moment.step, &self.moment.replay);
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
