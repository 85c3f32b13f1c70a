//! A solution as text for a person, in the numbers that they gave.

use std::collections::BTreeMap;

use crate::model::{Instance, grouped};
use crate::proof::Proof;
use crate::solver::Solution;

/// This many like items, or more, are written once with their count.
const SHORTEST_RUN: usize = 4;

/// What tells one item from another in the report.
fn likeness(instance: &Instance, item: u32) -> (u32, u32, Option<&str>) {
    (instance.item(item).class, instance.item(item).weight, instance.item_name(item))
}

/// Users' text cannot break the line or steer the terminal.
fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// "1800 (Post) + 4 × 250 + 90 (setup of Oak) = 2890".
fn contents(instance: &Instance, items: &[u32]) -> String {
    let mut terms = Vec::new();
    let class_of = |item: u32| instance.item(item).class;
    let mut by_class = items.to_vec();
    by_class.sort_by_key(|&item| class_of(item));
    for of_class in by_class.chunk_by(|&one, &next| class_of(one) == class_of(next)) {
        let class = class_of(of_class[0]);
        for run in of_class.chunk_by(|&one, &next| likeness(instance, one) == likeness(instance, next)) {
            let name = instance
                .item_name(run[0])
                .map(|name| format!(" ({})", on_one_line(name)))
                .unwrap_or_default();
            let term = format!("{}{name}", instance.size(instance.item(run[0]).weight));
            match run.len() {
                count @ SHORTEST_RUN.. => terms.push(format!("{} × {term}", grouped(count as u64))),
                count => terms.extend(vec![term; count]),
            }
        }
        let setup = instance.class(class);
        if (setup.setup_weight, setup.setup_cost) != (0, 0) {
            terms.push(format!(
                "{} (setup of {})",
                instance.size(setup.setup_weight),
                on_one_line(&instance.class_label(class))
            ));
        }
    }
    format!("{} = {}", terms.join(" + "), instance.size(instance.load(items)))
}

/// The first of each kind of bin with its number from 1, and how many there are of that kind.
fn kinds_of_bin<'a>(
    instance: &Instance,
    solution: &'a Solution,
    every_bin: bool,
) -> Vec<(usize, &'a [u32], u64)> {
    let mut kinds: Vec<(usize, &[u32], u64)> = Vec::new();
    let mut positions = BTreeMap::new();
    for (items, number) in solution.packing().bins().zip(1..) {
        let position = if every_bin {
            kinds.len()
        } else {
            let mut key: Vec<_> = items.iter().map(|&item| likeness(instance, item)).collect();
            key.sort_unstable();
            *positions.entry(key).or_insert(kinds.len())
        };
        match kinds.get_mut(position) {
            Some((.., count)) => *count += 1,
            None => kinds.push((number, items, 1)),
        }
    }
    kinds
}

/// What is known of the proof behind a solution's lower bound.
#[derive(Clone, Copy)]
pub enum ProofStatus<'a> {
    NotAskedFor,
    Checked(&'a Proof),
    Refused,
}

/// What the lower bound rests on. Nothing is said of a heuristic's, unless it makes the packing optimal.
fn proof_line(instance: &Instance, solution: &Solution, status: ProofStatus) -> Option<String> {
    let is_closed_form = solution.lower_bound() == instance.lower_bound();
    let words = match status {
        ProofStatus::NotAskedFor if is_closed_form && !solution.is_optimal() => return None,
        ProofStatus::NotAskedFor if is_closed_form => "by weight, not checked (--why checks it)".to_owned(),
        ProofStatus::NotAskedFor => "by the search alone, not checked (--why checks it)".to_owned(),
        ProofStatus::Checked(proof) if proof.lower_bound == solution.lower_bound() => {
            "checked without the solver".to_owned()
        }
        ProofStatus::Checked(proof) => format!(
            "checked only up to {}; the rest is by the search alone",
            instance.money(proof.lower_bound).with_unit()
        ),
        ProofStatus::Refused => "refused by the checker, so the search's bound is not used".to_owned(),
    };
    Some(format!("proof        {words}\n"))
}

/// `format` is what the input was read as. Like bins share a line, unless `every_bin`.
pub fn report(
    instance: &Instance,
    solution: &Solution,
    format: &str,
    every_bin: bool,
    status: ProofStatus,
) -> String {
    let mut text = format!(
        "algorithm    {}\ncost         {} ({})\nlower bound  {}\nbins         {}\nread as      {format}\n",
        solution.algorithm(),
        instance.money(solution.cost()).with_unit(),
        if solution.is_optimal() { "optimal" } else { "not proved optimal" },
        instance.money(solution.lower_bound()).with_unit(),
        solution.packing().bins().len(),
    );
    text.extend(proof_line(instance, solution, status));
    let capacity = instance.size(instance.capacity()).with_unit();
    for (number, items, count) in kinds_of_bin(instance, solution, every_bin) {
        let load = format!("load {} of {capacity}", instance.size(instance.load(items)));
        let head = if count > 1 {
            format!("{} × {load}", grouped(count))
        } else {
            let numbers: Vec<String> = items.iter().map(|item| (item + 1).to_string()).collect();
            format!("bin {number}: {load}, items {}", numbers.join(" "))
        };
        text += &format!("{head}: {}\n", contents(instance, items));
    }
    text
}
