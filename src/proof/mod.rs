//! The checker of proofs. `docs/proofs.md` defines their language, and this folder follows that page.
//!
//! It trusts nothing that the solver says. It imports only the model, and it uses only whole numbers.

mod case;
mod knapsack;
mod language;
#[cfg(test)]
mod tests;

pub(crate) use self::case::{Assumption, Case, Kind, kinds_of};
pub(crate) use self::knapsack::{Work, best_bin_above};
pub(crate) use self::language::{Count, CountPrice, LARGEST_NUMBER, Prices, Step};
pub use self::language::{Proof, ProofError};
use crate::model::{Instance, check};

/// What a proof has been checked to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verified {
    /// The cost of its packing.
    pub cost: u64,
    /// No packing costs less.
    pub lower_bound: u64,
}

/// Why one step is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Wrong(String),
    /// It may be right, but checking it would pass one of the checker's limits.
    PastLimit(&'static str),
}

/// Checks a proof's packing, and its argument that no packing costs less than its lower bound.
pub fn verify(instance: &Instance, proof: &Proof) -> Result<Verified, ProofError> {
    verify_with(instance, proof, check_prices)
}

/// The same, but it refuses all prices. The page's first load then needs no knapsack.
pub(crate) fn verify_without_prices(instance: &Instance, proof: &Proof) -> Result<Verified, ProofError> {
    verify_with(instance, proof, |_, _, _| Err(Fault::PastLimit("no prices")))
}

type PriceCheck = fn(&Prices, &Case, &mut Work) -> Result<(), Fault>;

fn verify_with(instance: &Instance, proof: &Proof, check_prices: PriceCheck) -> Result<Verified, ProofError> {
    let cost = check(instance, &proof.packing)
        .map_err(|error| ProofError::whole(format!("The packing is wrong. {error}")))?;
    let kinds = kinds_of(instance);
    // The argument supposes a packing that costs less than the bound. Each case must show that there is none.
    let mut case = Case::new(instance, &kinds, proof.lower_bound);
    let mut work = Work::default();
    let mut is_finished = false;
    for (step, number) in proof.steps.iter().zip(1..) {
        if is_finished {
            return Err(ProofError::at(
                number,
                Fault::Wrong("Every case was closed before this step.".into()),
            ));
        }
        is_finished =
            take(step, &mut case, &mut work, check_prices).map_err(|fault| ProofError::at(number, fault))?;
    }
    if !is_finished {
        let missing = Fault::Wrong("This step is missing. The proof ends, but a case is still open.".into());
        return Err(ProofError::at(proof.steps.len() + 1, missing));
    }
    Ok(Verified { cost, lower_bound: proof.lower_bound })
}

/// Returns whether the step has closed the last case.
fn take(step: &Step, case: &mut Case, work: &mut Work, check_prices: PriceCheck) -> Result<bool, Fault> {
    work.spend(case.size())?;
    match step {
        Step::Split { count, at_most } => {
            case.check_count(count, work)?;
            case.split(count.clone(), *at_most)?;
            return Ok(false);
        }
        Step::Limits { count } => {
            case.check_count(count, work)?;
            let (least, most) = (case.least(count), case.most(count));
            if least <= most {
                return Err(Fault::Wrong(format!(
                    "The count can be from {least} to {most}, so the case is not closed."
                )));
            }
        }
        Step::Prices(prices) => check_prices(prices, case, work)?,
    }
    Ok(!case.go_to_next())
}

fn check_prices(prices: &Prices, case: &Case, work: &mut Work) -> Result<(), Fault> {
    if prices.kinds.len() != case.kinds.len() {
        let (given, needed) = (prices.kinds.len(), case.kinds.len());
        return Err(Fault::Wrong(format!(
            "It has {given} prices of kinds, but the instance has {needed} kinds."
        )));
    }
    for CountPrice { count, .. } in &prices.counts {
        case.check_count(count, work)?;
    }
    case.check_magnitude(prices)?;
    if !case.is_closed_by(prices) {
        let (total, budget) = (case.total(prices), i128::from(prices.scale) * case.budget);
        return Err(Fault::Wrong(format!("The prices add up to {total}, but they must exceed {budget}.")));
    }
    match best_bin_above(case.instance, case.kinds, prices, 0, work)? {
        Some(excess) => {
            Err(Fault::Wrong(format!("At these prices, some bin is worth {excess} more than it costs.")))
        }
        None => Ok(()),
    }
}
