use super::branch::{Branch, Side};
use super::history::{Before, History};
use crate::exact::lp::{Count, Relaxation, Task, Workspace};
use crate::exact::meter::{Meter, Outcome};

/// The branch that promises most on both sides, with the children's relaxations if they were solved.
/// Up to `trials` branches without a history are tried out.
pub(super) fn choose(
    candidates: Vec<Branch>,
    mut trials: usize,
    history: &mut History,
    task: &Task,
    parent: &Relaxation,
    workspace: &mut Workspace,
    meter: &mut Meter,
) -> Outcome<Option<(Branch, [Option<Relaxation>; 2])>> {
    let mut best = (0.0, candidates.first().map(|first| (first.clone(), [None, None])));
    // Prefixes are too many, and each matters too little, for trials to pay.
    if trials == 0 || candidates.len() < 2 || matches!(candidates[0].count, Count::Prefix(_)) {
        return Ok(best.1);
    }
    for branch in candidates {
        let mut tried = [None, None];
        let gains = match history.estimate(&branch) {
            Some(gains) => gains,
            None if trials == 0 => continue,
            None => {
                trials -= 1;
                let mut gains = [0.0; 2];
                for side in Side::BOTH {
                    let child = workspace.relax(
                        &Task { limits: &branch.child(task.limits, side), known: parent.bound, ..*task },
                        &parent.start,
                        meter,
                    )?;
                    gains[side as usize] = Before::of(parent).gain(&child);
                    history.record(&branch, side, gains[side as usize]);
                    tried[side as usize] = Some(child);
                }
                gains
            }
        };
        let score = (gains[0] + 0.03) * (gains[1] + 0.03);
        if score > best.0 {
            best = (score, Some((branch, tried)));
        }
    }
    Ok(best.1)
}
