use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::values;
use crate::formats::write::json::{InstanceOut, SolutionOut};
use crate::formats::{self, Parsed};
use crate::heuristics::Step;
use crate::solver::{self, Options, Trace};

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct SolveOptions {
    algorithm: Option<String>,
    merge: Option<String>,
    time_limit: Option<f64>,
}

fn solve_options(value: JsValue) -> Result<Options, JsError> {
    let SolveOptions { algorithm, merge, time_limit } = values::options(value)?;
    Ok(Options {
        time_limit: values::time_limit(time_limit)?,
        algorithm: values::choice(algorithm.as_deref())?.unwrap_or_default(),
        merge: values::choice(merge.as_deref())?.unwrap_or_default(),
    })
}

/// Returns the instance and its notices.
#[wasm_bindgen]
pub fn parse(bytes: &[u8], options: JsValue) -> Result<JsValue, JsValue> {
    let parsed = formats::parse(bytes, &values::parse_options(options)?).map_err(values::parse_error)?;
    Ok(values::write(&(InstanceOut::from(&parsed.instance), &parsed.notices))?)
}

#[wasm_bindgen]
pub fn solve(instance: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let options = solve_options(options)?;
    let Parsed { instance, notices } = values::instance(instance)?;
    let solution = solver::solve(&instance, &options);
    // An empty instance gets a notice as a file, but is nothing to warn a program of.
    let notices = if instance.items().is_empty() { &[] } else { &notices[..] };
    values::write(&SolutionOut::new(&instance, &solution).noting(notices))
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum StepOut {
    Place { item: u32, bin: u32 },
    Merge { from: u32, into: u32 },
}

#[wasm_bindgen]
pub fn trace(instance: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let options = solve_options(options)?;
    let trace = Trace::record(&values::instance(instance)?.instance, &options);
    let steps = trace.steps.into_iter().map(|step| match step {
        Step::Place { item, bin } => StepOut::Place { item, bin },
        Step::Merge { from, into } => StepOut::Merge { from, into },
    });
    values::write(&steps.collect::<Vec<_>>())
}
