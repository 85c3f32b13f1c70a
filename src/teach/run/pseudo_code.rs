use super::ReplayStep;
use crate::heuristics::{Fit, Step};

pub(crate) struct Line {
    pub depth: usize,
    /// Set in bold before the text.
    pub keyword: &'static str,
    pub text: String,
    pub lit: bool,
}

/// The algorithm, with the lines of this moment lit.
pub(crate) fn pseudo_code(replay_step: &ReplayStep) -> Vec<Line> {
    let algorithm = replay_step.replay.trace.algorithm;
    let (placed, opened) = match replay_step.last_move() {
        Some(Step::Place { bin, .. }) => (true, replay_step.snapshot.bin(bin).len() == 1),
        _ => (false, false),
    };
    let mut lines = Vec::new();
    let mut line =
        |depth, keyword, text: &str, lit| lines.push(Line { depth, keyword, text: text.to_owned(), lit });
    let depth = usize::from(algorithm.two_phase);
    if algorithm.two_phase {
        line(0, "for", "each class $c$, in capacity $d − s_c$", replay_step.step == 0);
    }
    let starting = replay_step.step == 0 && !algorithm.two_phase;
    match algorithm.rule {
        Some(rule) => {
            line(
                depth,
                "for",
                if rule.decreasing { "each item, heaviest first" } else { "each item, as it arrives" },
                starting,
            );
            let (test, choice) = match rule.fit {
                Fit::Next => ("it fits in the newest bin", "put it there"),
                Fit::First => ("it fits in an open bin", "take the first such bin"),
                Fit::Best => ("it fits in an open bin", "take the tightest fit"),
            };
            line(depth + 1, "if", test, false);
            line(depth + 2, "", choice, placed && !opened);
            line(depth + 1, "else", "open a new bin", opened);
        }
        None => {
            line(
                depth,
                "search",
                if algorithm.two_phase { "for the fewest bins" } else { "for the least cost" },
                starting,
            );
            line(depth, "for", "each bin of that packing", opened);
            line(depth + 1, "", "put its items in", placed && !opened);
        }
    }
    if algorithm.two_phase {
        line(0, "while", "some $ℓ(B ∪ B′) ≤ d$", replay_step.coming_merge().is_some());
        line(1, "", "replace $B$, $B′$ by $B ∪ B′$", replay_step.step > 0 && !placed);
    }
    line(0, "return", "the bins", replay_step.is_last() && replay_step.step > 0);
    lines
}
