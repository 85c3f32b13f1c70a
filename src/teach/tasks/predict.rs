//! Judging a learner's guess at the next step.

use super::{Feedback, MoveInProgress};
use crate::heuristics::{Fit, MergeOrder, Step};
use crate::model::sort_short_list;
use crate::teach::run::merging::Union;
use crate::teach::run::placing::Offer;
use crate::teach::run::pointers::bin_name;
use crate::teach::run::{Facts, ReplayStep, Wording};

const MOST_BINS_LISTED: usize = 12;

/// The next question, or the score once step `until` or the last is reached.
pub(super) fn check(facts: &Facts, in_progress: &MoveInProgress, until: Option<usize>) -> Feedback {
    let Facts { shared, replay_step, .. } = *facts;
    let is_under_way = until.is_none_or(|until| replay_step.step < until);
    match question(replay_step, in_progress.bin_in_hand(shared), Wording::of(shared)) {
        Some(question) if is_under_way => Feedback::neutral(question),
        _ => Feedback::right(match in_progress.score() {
            Some(score) => format!("You got {score} right at the first try."),
            None => "That was the last move. To predict the moves yourself, start again.".to_owned(),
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
        (Step::Merge { .. }, None) => format!("{} Which two bins merge next?", merge_rule(replay_step)),
        (Step::Merge { .. }, Some(bin)) => {
            format!("{} You picked {}. Now pick the other bin.", merge_rule(replay_step), bin_name(bin))
        }
    })
}

/// How Phase 2 chooses, with the order in which it takes the bins that are left.
fn merge_rule(replay_step: &ReplayStep) -> String {
    let (instance, trace) = (&replay_step.replay.instance, &replay_step.replay.trace);
    let phase_one = trace.snapshot(trace.placements());
    let (order, by_load) = match trace.merge {
        MergeOrder::InOrder => ("Phase 2 lists the bins by number", false),
        MergeOrder::LargestFirst => {
            ("Phase 2 lists Phase 1’s bins from the fullest, and equal loads by number", true)
        }
    };
    let mut bins = Vec::new();
    for (bin, _) in replay_step.snapshot.open_bins() {
        bins.push((if by_load { instance.load(phase_one.bin(bin)) } else { 0 }, bin));
        sort_short_list(&mut bins, |&(load, _)| std::cmp::Reverse(load));
        bins.truncate(MOST_BINS_LISTED + 1);
    }
    let numbers: Vec<String> =
        bins.iter().take(MOST_BINS_LISTED).map(|(_, bin)| (bin + 1).to_string()).collect();
    let rest = if bins.len() > MOST_BINS_LISTED { ", and so on" } else { "" };
    format!(
        "{order}: {}{rest}. In turn, each bin joins the first bin of the list that is before it and has room.",
        numbers.join(", ")
    )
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
    let Some(left) = guessed.left() else {
        return format!("The item does not fit. {}", guessed.test(instance));
    };
    let fits = format!("The item fits in {}", bin_name(guess));
    match (before.bin(guess).first(), algorithm.rule.map(|rule| rule.fit)) {
        (Some(_), _) if algorithm.two_phase && guessed.setup.is_some() => {
            let rule = if wording == Wording::Plain { "this rule" } else { "Phase 1" };
            format!("{fits}, but {rule} keeps the classes apart.")
        }
        (_, None) => "That is possible, but the solver’s packing has the item in another bin.".to_owned(),
        (None, _) => format!("The item needs no new bin. {}", chosen.test(instance)),
        (_, Some(Fit::Next)) => format!("{fits}, but Next Fit looks only at the newest bin."),
        (_, Some(Fit::First)) => {
            format!("{fits}, but an earlier bin has room too. First Fit takes the first bin that has room.")
        }
        (_, Some(Fit::Best)) if chosen.left() == Some(left) => format!(
            "{fits}, and leaves {} free. But an earlier bin leaves the same, and Best Fit takes the earlier bin.",
            guessed.say(left)
        ),
        (_, Some(Fit::Best)) => format!(
            "{fits}, and leaves {} free. But in another bin it leaves only {}.",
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
    format!("{} fit together. But by the list, {} moves next.", union.pair("Bins"), bin_name(from))
}
