//! Bringing a stage up to date after a change. Only what the change has outdated is worked out again.

use std::rc::Rc;

use super::{Search, Setting, Stage, trying};
use crate::solver::Contender;
use crate::state::Mode;
use crate::teach::{Comparison, KnownOptima, MoveInProgress, Replay, normalised};

impl Stage {
    fn derive_optima(&mut self, before: &Self) {
        let (shared, earlier) = (&self.shared, &before.shared);
        if shared.instance == earlier.instance {
            return;
        }
        if shared.example.is_none() && shared.instance.has_numbers_of(&earlier.instance) {
            Rc::make_mut(&mut self.known).instance = shared.instance.clone();
        } else {
            let fresh = KnownOptima::without_search(shared.instance.clone(), shared.example);
            self.known = Rc::new(KnownOptima { averages: self.known.averages.clone(), ..fresh });
            self.search = Search::unless_known(&self.known);
        }
    }

    /// The run of a contender. It is one that `before` had, if that is still right.
    fn replay(&self, before: &Self, contender: Contender) -> Rc<Replay> {
        let Contender { algorithm, merge } = contender;
        let is_current = self.shared.instance == before.shared.instance
            && (algorithm.rule.is_some() || self.known.found(algorithm) == before.known.found(algorithm));
        let sides = before.comparison.iter().flat_map(|comparison| &comparison.sides);
        let mut earlier = [&before.replay_step].into_iter().chain(sides).map(|run| &run.replay);
        match earlier.find(|replay| Contender::new(replay.trace.algorithm, replay.trace.merge) == contender) {
            Some(replay) if is_current => replay.clone(),
            _ => self.known.replay(algorithm, merge),
        }
    }

    /// Returns whether the run on the right, or the only run, is a new one.
    fn derive_runs(&mut self, before: &Self) -> bool {
        let [left, right] = self.shared.contenders();
        let replay = self.replay(before, right);
        let is_new_run = !Rc::ptr_eq(&replay, &before.replay_step.replay);
        if is_new_run || self.shared.step != before.shared.step {
            self.replay_step = Rc::new(replay.at(self.shared.step));
        }
        if !self.shared.is_comparison() {
            self.comparison = None;
            return is_new_run;
        }
        let (replays, step) = ([self.replay(before, left), replay], self.shared.position());
        if self.comparison.as_ref().is_none_or(|comparison| !comparison.shows(&replays, step)) {
            self.comparison = Some(Rc::new(Comparison::of(&replays, step)));
        }
        is_new_run
    }

    pub(super) fn derive(&mut self, before: &Self) {
        if self.shared != before.shared {
            self.shared = normalised(self.shared.clone());
            if self.setting != Setting::Homework {
                self.task = trying::task_at(&self.shared);
            }
        }
        self.derive_optima(before);
        let is_new_mode = self.shared.mode != before.shared.mode;
        if self.derive_runs(before) || is_new_mode {
            self.in_progress = MoveInProgress::default();
            self.is_playing = false;
        }
        self.is_playing &= self.is_watched() && !self.lead().is_last();
        self.worst_cases.is_running &=
            self.mode() == Some(Mode::Challenge) && self.shared.algorithm == before.shared.algorithm;
        if self.picked.is_some_and(|part| is_new_mode || !self.may_change(part)) {
            self.picked = None;
        }
    }
}
