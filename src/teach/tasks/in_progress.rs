//! The modes in which the learner makes the moves.

use super::{Feedback, by_hand, predict};
use crate::figure::{Figure, Focus, Panel};
use crate::heuristics::Step;
use crate::model::{Groups, Placement};
use crate::solver::{Snapshot, Trace};
use crate::state::{Mode, SharedState};
use crate::teach::run::{Facts, ReplayStep, Union, Wording};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    PickBin(u32),
    PickItem(u32),
    /// Carries a bin, and holds it over another or over none. `None` sets it down again.
    Carry(Option<(u32, Option<u32>)>),
    /// Drops the first bin on the second.
    Merge(u32, u32),
    /// `None` takes the item out.
    Put(u32, Option<u32>),
    /// Takes back the last merge by hand.
    Unmerge,
    /// Gives up on one prediction.
    Reveal,
}

/// What is passing about an exercise. Its step and its packing are in the link.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct MoveInProgress {
    /// The item in hand, or the first bin of a pair.
    held: Option<u32>,
    /// The bin that the one in hand is carried over.
    over: Option<u32>,
    pub feedback: Option<Feedback>,
    /// The bins before each merge by hand.
    before_merges: Vec<Placement>,
    /// Wrong guesses and refused moves.
    pub mistakes: u32,
    /// The bins of a first guess at a move, just after it is made.
    pub first_guess: Vec<u32>,
    right_at_first_try: u32,
    finished_predictions: u32,
    /// Whether the present prediction has had a wrong guess.
    missed: bool,
    /// Whether any guess was made. A lecturer who only shows the answers has no score.
    guessed: bool,
}

/// A placement knows no order. So that a merge lands on top, each bin has its own items of Phase 1 first.
fn stacked_as_merged(placement: &Placement, trace: &Trace) -> Snapshot {
    let homes = trace.steps.iter().filter_map(|step| match *step {
        Step::Place { item, bin } => placement.bin_of(item).map(|now| (now, item, now == bin)),
        Step::Merge { .. } => None,
    });
    let stayed = homes.clone().filter(|&(.., has_stayed)| has_stayed);
    let moved = homes.filter(|&(.., has_stayed)| !has_stayed);
    Snapshot {
        bins: Groups::new(placement.bins().len(), stayed.chain(moved).map(|(bin, item, _)| (bin, item))),
    }
}

/// The bins as the learner has them. Merging starts from the end of Phase 1.
pub(crate) fn learners_bins(shared: &SharedState, replay_step: &ReplayStep) -> Snapshot {
    match shared.mode {
        Mode::Merge if shared.placement.is_blank() => {
            replay_step.replay.trace.snapshot(replay_step.replay.trace.placements())
        }
        Mode::Merge => stacked_as_merged(&shared.placement, &replay_step.replay.trace),
        Mode::Pack => Snapshot::from(&shared.placement),
        _ => replay_step.snapshot.clone(),
    }
}

impl MoveInProgress {
    /// When packing by hand: the item that was picked, or else the first without a bin.
    pub(crate) fn item_in_hand(&self, shared: &SharedState) -> Option<u32> {
        if shared.mode != Mode::Pack {
            return None;
        }
        self.held.or_else(|| shared.placement.unplaced(&shared.instance).next())
    }

    /// "2 of 3", once the learner has guessed.
    pub(crate) fn score(&self) -> Option<String> {
        let tried = self.finished_predictions + u32::from(self.missed);
        self.guessed.then(|| format!("{} of {tried}", self.right_at_first_try))
    }

    /// The first bin of a pair.
    pub(crate) fn bin_in_hand(&self, shared: &SharedState) -> Option<u32> {
        if shared.mode == Mode::Pack { None } else { self.held }
    }

    pub(crate) fn play(&mut self, shared: &mut SharedState, replay_step: &ReplayStep, the_move: Move) {
        self.over = None;
        self.first_guess.clear();
        match (shared.mode, the_move) {
            (_, Move::Carry(carried)) => {
                self.held = carried.map(|(bin, _)| bin);
                self.over = carried.and_then(|(_, over)| over);
                self.feedback = None;
            }
            (_, Move::Merge(from, into)) => {
                self.held = Some(from);
                self.play(shared, replay_step, Move::PickBin(into));
            }
            (Mode::Predict, _) => self.predict(shared, replay_step, the_move),
            (Mode::Pack, Move::PickItem(item)) => {
                self.held = Some(item);
                self.feedback = None;
            }
            (Mode::Pack, Move::Put(item, bin)) => self.put(shared, item, bin),
            (Mode::Pack, Move::PickBin(bin)) => match self.item_in_hand(shared) {
                Some(item) => self.put(shared, item, Some(bin)),
                None => self.feedback = Some(Feedback::neutral("Pick an item to move first.".into())),
            },
            (Mode::Merge, Move::PickBin(bin)) => self.merge(shared, replay_step, bin),
            (Mode::Merge, Move::Unmerge) => {
                // After a reload the merges are not known one by one, so all are taken back.
                shared.placement = self.before_merges.pop().unwrap_or_default();
                self.held = None;
                self.feedback = None;
            }
            _ => {}
        }
    }

    fn put(&mut self, shared: &mut SharedState, item: u32, bin: Option<u32>) {
        // Undo may have taken the item or the bin away while it was in hand. No link could hold such a packing.
        let count = shared.instance.items().len() as u32;
        if item >= count || bin.is_some_and(|bin| bin > count) {
            return;
        }
        let outcome = by_hand::place(&shared.instance, &shared.placement, item, bin, Wording::of(shared));
        self.take_outcome(shared, outcome);
    }

    fn merge(&mut self, shared: &mut SharedState, replay_step: &ReplayStep, bin: u32) {
        let Some([from, into]) = self.pair(bin) else { return };
        let bins = learners_bins(shared, replay_step);
        // Undo may have emptied a bin that was in hand.
        if bins.bin(from).is_empty() || bins.bin(into).is_empty() {
            return;
        }
        let outcome = by_hand::merge(&shared.instance, &bins, from, into, Wording::of(shared));
        if outcome.is_ok() {
            self.before_merges.push(shared.placement.clone());
        }
        self.take_outcome(shared, outcome);
    }

    fn take_outcome(&mut self, shared: &mut SharedState, outcome: Result<(Placement, Feedback), Feedback>) {
        match outcome {
            Ok((placement, feedback)) => {
                shared.placement = placement;
                self.held = None;
                self.feedback = Some(feedback);
            }
            Err(refusal) => {
                if refusal.right.is_some() {
                    self.mistakes += 1;
                }
                self.feedback = Some(refusal);
            }
        }
    }

    /// Holds a bin until a second is picked. Picking it again lets it go.
    fn pair(&mut self, bin: u32) -> Option<[u32; 2]> {
        let first = self.held.take();
        self.held = first.is_none().then_some(bin);
        first.filter(|&first| first != bin).map(|first| [first, bin])
    }

    fn predict(&mut self, shared: &mut SharedState, replay_step: &ReplayStep, guess: Move) {
        let wording = Wording::of(shared);
        let (bins, mistake) = match (replay_step.next_move(), guess) {
            (Some(Step::Place { item, bin }), Move::PickBin(guess) | Move::Put(_, Some(guess))) => (
                vec![guess],
                (guess != bin).then(|| predict::wrong_bin(replay_step, item, bin, guess, wording)),
            ),
            (Some(Step::Merge { from, into }), Move::PickBin(bin)) => {
                let Some(pair) = self.pair(bin) else { return };
                let is_wrong = !pair.contains(&from) || !pair.contains(&into);
                (pair.to_vec(), is_wrong.then(|| predict::wrong_pair(replay_step, from, pair, wording)))
            }
            (Some(_), Move::Reveal) => (Vec::new(), None),
            _ => return,
        };
        self.guessed |= guess != Move::Reveal;
        if !self.missed {
            self.first_guess = bins;
        }
        if let Some(mistake) = mistake {
            self.mistakes += 1;
            self.missed = true;
            self.feedback = Some(Feedback::wrong(mistake));
            return;
        }
        let narration = replay_step.replay.at(Some(replay_step.step + 1)).narration(wording);
        let is_revealed = guess == Move::Reveal;
        if !is_revealed && !self.missed {
            self.right_at_first_try += 1;
        }
        self.finished_predictions += 1;
        self.feedback =
            Some(if is_revealed { Feedback::neutral(narration) } else { Feedback::right(narration) });
        self.held = None;
        self.missed = false;
        shared.step = Some(replay_step.step + 1);
    }

    /// While one bin is carried over another, whether the two fit together.
    pub(super) fn merge_preview(&self, facts: &Facts) -> Option<String> {
        let (from, into) = self.held.zip(self.over)?;
        let (instance, wording) = (facts.instance(), Wording::of(facts.shared));
        let bins = learners_bins(facts.shared, facts.replay_step);
        let union = Union::new(instance, &bins, from, into);
        Some(match union.fits(instance) {
            true => format!("{} fit together: {}.", union.pair("Bins"), union.test(instance, wording)),
            false => union.refusal(instance, wording),
        })
    }

    /// The learner's bins, with an empty one to open where that is a possible move.
    pub(crate) fn figure(&self, shared: &SharedState, replay_step: &ReplayStep) -> Figure {
        let snapshot = learners_bins(shared, replay_step);
        let may_open = shared.mode == Mode::Pack
            || (shared.mode == Mode::Predict && matches!(replay_step.next_move(), Some(Step::Place { .. })));
        let spare = if may_open { (0..).find(|&bin| snapshot.bin(bin).is_empty()) } else { None };
        let item =
            if shared.mode == Mode::Predict { replay_step.placed_item() } else { self.item_in_hand(shared) };
        let focus = match self.held.zip(self.over) {
            Some((from, into)) => Union::new(&shared.instance, &snapshot, from, into).focus(from, into),
            None => Focus { bins: self.bin_in_hand(shared).into_iter().collect(), item, ..Focus::default() },
        };
        // The learner counts free room, so the axis has numbers even for a family.
        Figure {
            family: None,
            ..shared.figure(vec![Panel {
                focus,
                spare,
                reserve: replay_step.replay.reserve,
                ..snapshot.into()
            }])
        }
    }
}
