use serde::Serialize;

use crate::formats::JSON_VERSION;
use crate::model::{Instance, Scale, Unit};
use crate::solver::Solution;

fn factor(scale: Scale) -> Option<u32> {
    (scale.factor > 1).then_some(scale.factor)
}

fn sign(scale: Scale) -> Option<&'static str> {
    scale.unit.map(Unit::sign)
}

// The four fields of the scales stand in both structs: flattened, they would reach JavaScript as a Map.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct InstanceOut<'a> {
    version: u32,
    #[serde(skip_serializing_if = "str::is_empty")]
    name: &'a str,
    capacity: u32,
    bin_cost: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    size_scale: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    size_unit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost_scale: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost_unit: Option<&'static str>,
    classes: Vec<ClassOut<'a>>,
    items: Vec<ItemOut<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ClassOut<'a> {
    #[serde(skip_serializing_if = "str::is_empty")]
    name: &'a str,
    setup_weight: u32,
    setup_cost: u32,
}

#[derive(Serialize)]
struct ItemOut<'a> {
    class: u32,
    weight: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
}

impl<'a> From<&'a Instance> for InstanceOut<'a> {
    /// One entry an item, so that a solution's positions index `items` directly.
    fn from(instance: &'a Instance) -> Self {
        let classes = instance.classes().iter();
        let items = instance.items().iter().zip(0..);
        Self {
            version: JSON_VERSION,
            name: instance.name(),
            capacity: instance.capacity(),
            bin_cost: instance.bin_cost(),
            size_scale: factor(instance.scales().size),
            size_unit: sign(instance.scales().size),
            cost_scale: factor(instance.scales().cost),
            cost_unit: sign(instance.scales().cost),
            classes: classes
                .map(|class| ClassOut {
                    name: &class.name,
                    setup_weight: class.setup_weight,
                    setup_cost: class.setup_cost,
                })
                .collect(),
            items: items
                .map(|(item, index)| ItemOut {
                    class: item.class,
                    weight: item.weight,
                    name: instance.item_name(index),
                })
                .collect(),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct SolutionOut<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<&'a str>,
    algorithm: String,
    cost: u64,
    lower_bound: u64,
    optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    size_scale: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    size_unit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost_scale: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost_unit: Option<&'static str>,
    bins: Vec<BinOut<'a>>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notices: &'a [String],
}

#[derive(Serialize)]
struct BinOut<'a> {
    items: &'a [u32],
    load: u64,
}

impl<'a> SolutionOut<'a> {
    pub(crate) fn new(instance: &Instance, solution: &'a Solution) -> Self {
        Self {
            file: None,
            instance: None,
            algorithm: solution.algorithm().to_string(),
            cost: solution.cost(),
            lower_bound: solution.lower_bound(),
            optimal: solution.is_optimal(),
            size_scale: factor(instance.scales().size),
            size_unit: sign(instance.scales().size),
            cost_scale: factor(instance.scales().cost),
            cost_unit: sign(instance.scales().cost),
            bins: solution
                .packing()
                .bins()
                .map(|items| BinOut { items, load: instance.load(items) })
                .collect(),
            notices: &[],
        }
    }

    pub(crate) fn noting(self, notices: &'a [String]) -> Self {
        Self { notices, ..self }
    }
}

fn text(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("plain data serialises")
}

/// A solution of `instance` as one line of JSON, with the file that it came from and its name there, if those are given.
pub fn solution(instance: &Instance, solution: &Solution, file: Option<&str>, name: Option<&str>) -> String {
    text(&SolutionOut { file, instance: name, ..SolutionOut::new(instance, solution) })
}

/// With a line for each class and item, so that people can edit it.
pub fn instance(instance: &Instance) -> String {
    fn lines(entries: &[impl Serialize]) -> String {
        entries.iter().map(|entry| format!("\n    {}", text(entry))).collect::<Vec<_>>().join(",")
    }
    fn field(key: &str, value: Option<impl Serialize>) -> String {
        value.map(|value| format!("\"{key}\": {},\n  ", text(&value))).unwrap_or_default()
    }
    let InstanceOut {
        version,
        name,
        capacity,
        bin_cost,
        size_scale,
        size_unit,
        cost_scale,
        cost_unit,
        classes,
        items,
    } = instance.into();
    let scales = [
        field("sizeScale", size_scale),
        field("sizeUnit", size_unit),
        field("costScale", cost_scale),
        field("costUnit", cost_unit),
    ]
    .concat();
    format!(
        "{{\n  \"version\": {version},\n  \"name\": {},\n  \"capacity\": {capacity},\n  \"binCost\": {bin_cost},\n  \
         {scales}\"classes\": [{}\n  ],\n  \"items\": [{}\n  ]\n}}\n",
        text(&name),
        lines(&classes),
        lines(&items)
    )
}

/// Like [`solution`], for a packing that a person made. One that lacks items is never optimal.
pub(crate) fn solution_by_hand(instance: &Instance, solution: &Solution, is_finished: bool) -> String {
    let out = SolutionOut::new(instance, solution);
    text(&SolutionOut { algorithm: "by-hand".to_owned(), optimal: out.optimal && is_finished, ..out })
}
