//! Judging a learner's guess at the next step.

use super::{Feedback, MoveInProgress};
use crate::figure::markup::measured;
use crate::heuristics::{Fit, MergeOrder, Step};
use crate::teach::run::merging::Union;
use crate::teach::run::placing::Offer;
use crate::teach::run::pointers::{bin_name, capital_bin_name};
use crate::teach::run::{Facts, ReplayStep, Wording};

/// The next question, or the score once step `until` or the last is reached.
pub(super) fn check(facts: &Facts, in_progress: &MoveInProgress, until: Option<usize>) -> Feedback {
    let Facts { shared, replay_step, .. } = *facts;
    let is_under_way = until.is_none_or(|until| replay_step.step < until);
    match question(replay_step, in_progress.bin_in_hand(shared), Wording::of(shared)) {
        Some(question) if is_under_way => Feedback::neutral(question),
        _ => Feedback::right(match in_progress.score() {
            Some(score) => format!("Your score: {score} right at the first try."),
            None => "That was the last move. Start again to predict each one.".to_owned(),
        }),
    }
}

fn question(replay_step: &ReplayStep, held: Option<u32>, wording: Wording) -> Option<String> {
    let trace = &replay_step.replay.trace;
    Some(match (replay_step.next_move()?, held) {
        (Step::Place { item, .. }, _) if wording == Wording::Plain => {
            format!("Where does {} go?", wording.item(&replay_step.replay.instance, item))
        }
        (Step::Place { item, .. }, _) => format!(
            "{} is next. Where does {} put it?",
            wording.capital_item(&replay_step.replay.instance, item),
            trace.algorithm.name()
        ),
        (Step::Merge { .. }, None) => {
            format!(
                "Phase 2 takes the bins {}, and each joins the first one taken before it that has room. Which two merge next?",
                order(trace.merge)
            )
        }
        (Step::Merge { .. }, Some(bin)) => format!("{} and which other?", capital_bin_name(bin)),
    })
}

fn order(merge: MergeOrder) -> &'static str {
    match merge {
        MergeOrder::LargestFirst => "from the fullest down",
        MergeOrder::InOrder => "by number",
    }
}

/// Why the algorithm puts `item` in `right` and not in `guess`.
pub(super) fn wrong_bin(
    replay_step: &ReplayStep,
    item: u32,
    right: u32,
    guess: u32,
    wording: Wording,
) -> String {
    let (instance, before, algorithm) =
        (&*replay_step.replay.instance, &replay_step.snapshot, replay_step.replay.trace.algorithm);
    let [chosen, guessed] = [right, guess].map(|bin| Offer::new(instance, before, item, bin));
    let Some(left) = guessed.left() else { return format!("It does not fit: {}.", guessed.terms()) };
    let fits = format!("It fits ({})", guessed.terms());
    match (before.bin(guess).first(), algorithm.rule.map(|rule| rule.fit)) {
        (Some(_), _) if algorithm.two_phase && guessed.setup.is_some() => {
            let rule = if wording == Wording::Plain { "this rule" } else { "Phase 1" };
            format!("{fits}, but {rule} keeps the classes apart.")
        }
        (_, None) => "That is possible, but the packing that the search found has it elsewhere.".to_owned(),
        (None, _) => format!("An open bin will do: {}.", chosen.terms()),
        (_, Some(Fit::Next)) => format!("{fits}, but Next Fit looks only at the newest bin."),
        (_, Some(Fit::First)) => format!(
            "{fits}, but First Fit takes the first bin with room, and an earlier one has {} free.",
            chosen.say(chosen.room)
        ),
        (_, Some(Fit::Best)) if chosen.left() == Some(left) => {
            format!(
                "{fits}, but an earlier bin would also be left with {}, and wins the tie.",
                guessed.say(left)
            )
        }
        (_, Some(Fit::Best)) => format!(
            "{fits}, leaving {}, but Best Fit prefers a bin that is left with {}.",
            guessed.say(left),
            chosen.say(chosen.left().unwrap_or(0))
        ),
    }
}

/// Why the next merge, which moves bin `from`, is not that of the guessed pair.
pub(super) fn wrong_pair(replay_step: &ReplayStep, from: u32, guess: [u32; 2], wording: Wording) -> String {
    let (instance, before) = (&*replay_step.replay.instance, &replay_step.snapshot);
    let union = Union::new(instance, before, guess[0], guess[1]);
    if !union.fits(instance) {
        return union.refusal(instance, wording);
    }
    format!(
        "{} fit, with {}, but the rule prefers another pair. Taking the bins {}, the next that can move is {}, of load {}, and it joins the first bin that can take it.",
        union.pair("Bins"),
        union.test(instance, wording),
        order(replay_step.replay.trace.merge),
        bin_name(from),
        measured(instance.size(instance.load(before.bin(from)))),
    )
}
