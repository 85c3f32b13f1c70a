//! The packing on show, as a file: the learner's own if they are making one, else the algorithm's.

use super::Format;
use crate::figure::markup::counted;
use crate::formats::write::{self, Written};
use crate::model::Packing;
use crate::solver::Solution;
use crate::state::SharedState;
use crate::teach::{KnownOptima, learners_bins};

pub(super) fn written(shared: &SharedState, known: &KnownOptima, format: Format) -> Written {
    let instance = &*shared.instance;
    let packing = if shared.is_packed_by_hand() {
        let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
        Packing::from_groups(learners_bins(shared, &replay_step).bins)
    } else {
        known.packing(shared.algorithm, shared.merge)
    };
    let unplaced = instance.items().len() - packing.bins().map(<[u32]>::len).sum::<usize>();
    let warning = format!("The packing is not finished. It is missing {}.", counted(unplaced, "item"));
    let text = if format == Format::PackingCsv {
        write::csv::packing(instance, &packing)
    } else {
        let solution = Solution::new(instance, shared.algorithm, packing, known.optimum.lower_bound);
        let json = match shared.is_packed_by_hand() {
            true => write::json::solution_by_hand(instance, &solution, unplaced == 0),
            false => write::json::solution(instance, &solution, None, None),
        };
        json + "\n"
    };
    Written { text, warnings: Vec::from_iter((unplaced > 0).then_some(warning)) }
}
