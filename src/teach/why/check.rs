//! What the page knows of the proof behind its lower bound.

use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Explanation;
use crate::model::{Instance, Packing};
use crate::proof::{Proof, verify_without_prices};
use crate::solver::certify;

/// The prover runs unasked, so it must not drain a battery. Nearly every proof that it finds at all takes less.
const TIME_LIMIT: Duration = Duration::from_secs(5);

/// A checked proof, to be read and to be saved.
#[derive(Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Why {
    pub explanation: Explanation,
    pub file: String,
    /// The proof's packing. The prover may have found a better one than it was given.
    pub bins: Vec<Vec<u32>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) enum ProofCheck {
    Awaited,
    /// The checker has accepted this bound. A check that the page made by itself has no words yet.
    Accepted {
        lower_bound: u64,
        why: Option<Rc<Why>>,
    },
    /// The checker found this fault in the solver's proof.
    Refused(String),
    /// The worker failed, with this message.
    Failed(String),
}

impl ProofCheck {
    /// The check of a packing that is optimal by weight. It is quick, and needs no solver.
    pub(crate) fn by_weight(instance: &Instance, packing: &Packing) -> Option<Self> {
        let verified = verify_without_prices(instance, &Proof::by_weight(instance, packing.clone())).ok()?;
        let lower_bound = verified.lower_bound;
        (verified.cost == lower_bound).then_some(Self::Accepted { lower_bound, why: None })
    }

    /// Runs the prover and the checker.
    pub(crate) fn by_prover(instance: &Instance, packing: Packing) -> Self {
        match certify(instance, packing, TIME_LIMIT, |_| ControlFlow::Continue(())) {
            Err(error) => Self::Refused(error.to_string()),
            Ok(proof) => {
                let why = Why {
                    explanation: Explanation::of(instance, &proof),
                    file: proof.to_json(),
                    bins: proof.packing().bins().map(<[u32]>::to_vec).collect(),
                };
                Self::Accepted { lower_bound: proof.lower_bound, why: Some(Rc::new(why)) }
            }
        }
    }

    pub(crate) fn why(&self) -> Option<&Rc<Why>> {
        match self {
            Self::Accepted { why, .. } => why.as_ref(),
            Self::Awaited | Self::Refused(_) | Self::Failed(_) => None,
        }
    }

    /// Whether the checker has accepted a bound that is at least this one.
    pub(crate) fn reaches(&self, bound: u64) -> bool {
        matches!(self, Self::Accepted { lower_bound, .. } if *lower_bound >= bound)
    }

    /// For the way from the worker to the page.
    pub(crate) fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("numbers and text can be written")
    }

    pub(crate) fn decode(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).expect("the worker is of the same build")
    }
}
