//! Among partitions with the same bound, which to work on. It only matters where groups are large:
//! one that fills its bins to the brim may then take long to pack, and another partition be easy.

use super::sets::MOST_RELUCTANCE;
use crate::exact::problem::Problem;

/// In smaller problems most groups are there to be ruled out, and the tight ones go soonest.
const FEWEST_KINDS: usize = 300;
/// With this share of a bin to spare, a dive seldom fails.
const AMPLE_ROOM: f64 = 0.18;
const PER_HALVING_OF_ROOM: f64 = 6.0;
/// Some hundredths of a second, which is less than a large group's first relaxation takes.
const LITTLE_WORK: f64 = 5e7;
const PER_DOUBLING_OF_WORK: f64 = 3.0;

/// For a group that would have `room` to spare at its bound, and has had `work` without being packed.
pub(super) fn reluctance(problem: &Problem, room: u64, work: u64) -> u64 {
    if problem.kinds.len() < FEWEST_KINDS {
        return 0;
    }
    let halvings = rough_log2(AMPLE_ROOM * f64::from(problem.capacity) / (room + 1) as f64);
    let doublings = rough_log2(1.0 + work as f64 / LITTLE_WORK);
    MOST_RELUCTANCE.min((PER_HALVING_OF_ROOM * halvings + PER_DOUBLING_OF_WORK * doublings) as u64)
}

/// Straight between powers of two, and 0 below 1. The library's logarithm may differ between machines.
fn rough_log2(value: f64) -> f64 {
    let value = value.max(1.0);
    let power = (value as u64).ilog2();
    f64::from(power) + value / (1_u64 << power) as f64 - 1.0
}
