//! From a packing to a checked proof: the prover searches again, its record is written down, and the checker reads it.

mod simplify;
#[cfg(test)]
mod tests;
mod write;

use std::ops::ControlFlow;
use std::time::Duration;

use web_time::Instant;

pub(crate) use self::simplify::{MOST_KINDS_READ, MOST_STEPS_READ};
use super::{Algorithm, Options, Solution, solve};
use crate::exact::{Lemma, Progress, Reach, Record, record_search};
use crate::model::{Instance, Packing};
use crate::proof::{Case, Kind, Proof, ProofError, Step, kinds_of, verify};

/// The record's steps. A proof that may be read loses the lemmas that it does not need, and gets simpler prices.
fn written(instance: &Instance, kinds: &[Kind], record: &Record, lower_bound: u64) -> Option<Vec<Step>> {
    let case = || Case::new(instance, kinds, lower_bound);
    let mut lemmas: Vec<&Lemma> = record.lemmas.iter().collect();
    let mut steps = write::steps(case(), &lemmas, &record.tree)?;
    if kinds.len() > MOST_KINDS_READ {
        return Some(steps);
    }
    for position in (0..lemmas.len()).rev() {
        let fewer = [&lemmas[..position], &lemmas[position + 1..]].concat();
        if steps.len() <= 2 * MOST_STEPS_READ
            && let Some(other) = write::steps(case(), &fewer, &record.tree)
            && other.len() <= steps.len()
        {
            lemmas = fewer;
            steps = other;
        }
    }
    if steps.len() <= MOST_STEPS_READ {
        simplify::simplify(case(), &mut steps);
    }
    Some(steps)
}

/// One step that proves a small instance's packing optimal: conflicts, or else one set of prices.
fn single_step(
    instance: &Instance,
    kinds: &[Kind],
    packing: &Packing,
    search: impl FnOnce(Reach) -> Record,
) -> Option<Proof> {
    let lower_bound = packing.cost(instance).total;
    let steps = match simplify::by_conflicts(&Case::new(instance, kinds, lower_bound)) {
        Some(prices) => vec![Step::Prices(prices)],
        None => written(instance, kinds, &search(Reach::Root), lower_bound)?,
    };
    (steps.len() == 1).then(|| Proof { packing: packing.clone(), lower_bound, steps })
}

/// A proof that the checker has accepted, with the best bound that the prover reached in the time. Its packing is
/// this one, or a better one. Fails if the checker finds a fault in what the prover wrote: a fault of the solver.
pub(crate) fn certify(
    instance: &Instance,
    packing: Packing,
    time_limit: Duration,
    mut watcher: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Proof, ProofError> {
    let checked = |proof: Proof| verify(instance, &proof).map(|_| proof);
    if packing.cost(instance).total == instance.lower_bound() {
        return checked(Proof::by_weight(instance, packing));
    }
    let (start, kinds) = (Instant::now(), kinds_of(instance));
    let mut search = |reach| {
        record_search(instance, packing.clone(), reach, &mut |progress| {
            if start.elapsed() < time_limit { watcher(progress) } else { ControlFlow::Break(()) }
        })
    };
    if kinds.len() <= MOST_KINDS_READ
        && let Some(proof) = single_step(instance, &kinds, &packing, &mut search)
    {
        match checked(proof) {
            Err(error) if error.is_past_limit => {}
            result => return result,
        }
    }
    let record = search(Reach::WholeTree);
    // A lower bound needs less of the tree. So a proof that is too large to check is tried again, with half the gain.
    let mut lower_bound = record.lower_bound;
    while lower_bound > instance.lower_bound() {
        if let Some(steps) = written(instance, &kinds, &record, lower_bound) {
            match checked(Proof { packing: record.packing.clone(), lower_bound, steps }) {
                Err(error) if error.is_past_limit => {}
                result => return result,
            }
        }
        lower_bound = instance.lower_bound().midpoint(lower_bound);
    }
    checked(Proof::by_weight(instance, record.packing))
}

/// Searches for the optimum, and then for as long again for a proof of it. If the time runs out, the proof's bound is
/// below its packing's cost. The proof has been checked, and an error means that the checker refused it.
pub fn prove(instance: &Instance, time_limit: Duration) -> Result<Proof, ProofError> {
    let solution =
        solve(instance, &Options { algorithm: Algorithm::EXACT, time_limit, ..Options::default() });
    certify(instance, solution.packing().clone(), time_limit, |_| ControlFlow::Continue(()))
}

impl Solution {
    /// Tries to prove that it is optimal, and takes over what that shows. If the checker refuses the proof, the
    /// search's bound is no longer trusted, and the closed form takes its place.
    #[cfg(any(test, feature = "cli"))]
    #[doc(hidden)]
    pub fn certify(
        &mut self,
        instance: &Instance,
        time_limit: Duration,
        watcher: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Proof, ProofError> {
        let mut result = certify(instance, self.packing().clone(), time_limit, watcher);
        let (packing, lower_bound) = match &mut result {
            Err(_) => (self.packing().clone(), instance.lower_bound()),
            Ok(proof) => {
                // A packing below the search's bound shows that this bound was wrong.
                let is_trusted = self.lower_bound() <= proof.packing.cost(instance).total;
                if self.algorithm() != Algorithm::EXACT {
                    proof.packing = self.packing().clone();
                }
                (
                    proof.packing.clone(),
                    proof.lower_bound.max(if is_trusted { self.lower_bound() } else { 0 }),
                )
            }
        };
        *self = Self::new(instance, self.algorithm(), packing, lower_bound);
        result
    }
}
