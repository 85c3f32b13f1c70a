//! What a proof is made of, and its file.

use serde::{Deserialize, Serialize};

use super::Fault;
use crate::model::{Instance, Packing};

const VERSION: u32 = 1;
const MOST_BYTES: usize = 64 << 20;
const MOST_STEPS: usize = 100_000;
/// Every number of a proof is exact in JavaScript.
pub(crate) const LARGEST_NUMBER: u64 = (1 << 53) - 1;

/// A number that every packing has: how many of its bins are of some sort.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase", deny_unknown_fields)]
pub(crate) enum Count {
    /// All its bins.
    Bins,
    /// The bins that hold an item of any of these classes.
    Classes(Vec<u32>),
    /// The bins that hold at least so many items of these kinds.
    Items { kinds: Vec<u32>, at_least: u32 },
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CountPrice {
    pub count: Count,
    /// What a bin gains in worth if the count includes it.
    pub price: i64,
}

/// Prices at which no bin is worth more than `scale` times its cost.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Prices {
    pub scale: u64,
    /// For each kind, the price of one item.
    pub kinds: Vec<u64>,
    pub counts: Vec<CountPrice>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase", deny_unknown_fields)]
pub(crate) enum Step {
    /// Makes two cases: first the count is at most this, and then it is larger.
    Split { count: Count, at_most: u32 },
    /// Closes a case in which the count would have to be larger than it can be.
    Limits { count: Count },
    /// Closes a case in which the prices add up to more than the packing can cost.
    Prices(Prices),
}

/// A packing, and an argument that no packing costs less than some bound. Only [`verify`](super::verify) tells
/// whether it is right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pub(crate) packing: Packing,
    pub(crate) lower_bound: u64,
    pub(crate) steps: Vec<Step>,
}

/// Why a proof is refused. The message names the first bad step, if the fault is in a step.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ProofError {
    message: String,
    pub(crate) is_past_limit: bool,
}

impl ProofError {
    pub(super) fn whole(message: String) -> Self {
        Self { message, is_past_limit: false }
    }

    /// Steps count from 1.
    pub(super) fn at(step: usize, fault: Fault) -> Self {
        match fault {
            Fault::Wrong(reason) => Self::whole(format!("Step {step}: {reason}")),
            Fault::PastLimit(limit) => Self {
                message: format!("Step {step}: The proof is past the limit of {limit}."),
                is_past_limit: true,
            },
        }
    }
}

/// Each step is read by itself, so that an error can name it.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct File<'a> {
    version: u32,
    bins: Vec<Vec<u32>>,
    lower_bound: u64,
    #[serde(borrow)]
    steps: Vec<&'a serde_json::value::RawValue>,
}

/// Serde quotes what it did not expect, and that may be long.
fn cause(error: &serde_json::Error) -> String {
    let text = error.to_string();
    text.split(" at line ")
        .next()
        .unwrap_or_default()
        .replace(char::is_control, " ")
        .chars()
        .take(200)
        .collect()
}

impl Proof {
    /// The closed-form bound, which needs no search.
    pub(crate) fn by_weight(instance: &Instance, packing: Packing) -> Self {
        Self {
            packing,
            lower_bound: instance.lower_bound(),
            steps: vec![Step::Limits { count: Count::Bins }],
        }
    }

    /// Reads a proof's file, which is JSON in UTF-8.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ProofError> {
        if bytes.len() > MOST_BYTES {
            return Err(ProofError::whole("The proof is past the limit of 64 MB.".to_owned()));
        }
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let file: File = serde_json::from_slice(bytes).map_err(|error| {
            ProofError::whole(format!("Line {}: This is not a proof: {}.", error.line(), cause(&error)))
        })?;
        if file.version != VERSION {
            return Err(ProofError::whole(format!(
                "The proof has version {}, but only version {VERSION} is known.",
                file.version
            )));
        }
        if file.lower_bound > LARGEST_NUMBER {
            return Err(ProofError::whole("The lower bound is past the limit of 2^53.".to_owned()));
        }
        if file.steps.len() > MOST_STEPS {
            return Err(ProofError::at(MOST_STEPS + 1, Fault::PastLimit("100,000 steps")));
        }
        let mut steps = Vec::new();
        for (text, number) in file.steps.iter().zip(1..) {
            let damaged = |error| {
                ProofError::at(number, Fault::Wrong(format!("It cannot be read: {}.", cause(&error))))
            };
            steps.push(serde_json::from_str(text.get()).map_err(damaged)?);
        }
        Ok(Self { packing: file.bins.into_iter().collect(), lower_bound: file.lower_bound, steps })
    }

    /// The text of its file, with one step on each line.
    pub fn to_json(&self) -> String {
        let written = |step| serde_json::to_string(step).expect("numbers can be written");
        let steps: Vec<String> = self.steps.iter().map(written).collect();
        let bins =
            serde_json::to_string(&Vec::from_iter(self.packing.bins())).expect("numbers can be written");
        format!(
            "{{\"version\": {VERSION}, \"lowerBound\": {},\n\"bins\": {bins},\n\"steps\": [\n{}\n]}}\n",
            self.lower_bound,
            steps.join(",\n")
        )
    }

    pub fn packing(&self) -> &Packing {
        &self.packing
    }
}
