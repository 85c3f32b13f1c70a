//! The most valuable pattern at given prices: a knapsack with setups, solved exactly in integers by
//! a depth-first search that the [`Table`] bounds.

use super::prices::{Candidate, Priced, Prices};
use super::shapes;
use super::table::Table;
use crate::exact::meter::{Meter, Outcome};
use crate::exact::problem::{Pattern, Problem};

/// The search for each further pattern may take this many steps.
const STEPS_PER_EXTRA: usize = 1500;

enum Halt {
    OutOfSteps,
}

struct Search<'a> {
    problem: &'a Problem,
    prices: &'a Prices,
    table: &'a mut Table,
    candidates: Vec<Candidate>,
    /// (candidate, count).
    path: Vec<(usize, u32)>,
    best_path: Vec<(usize, u32)>,
    best_value: i32,
    steps: usize,
    most_steps: usize,
    /// Options that wait, for all depths: (bound, candidate, count).
    options: Vec<(i32, u32, u32)>,
}

fn candidates(problem: &Problem, demands: &[u32], prices: &Prices) -> Vec<Candidate> {
    let mut candidates: Vec<Candidate> = Vec::new();
    let mut row = 0;
    for (class, family) in problem.classes.iter().enumerate() {
        let in_demand = family.kinds.clone().filter(|&kind| demands[kind] > 0);
        let lightest = in_demand.clone().next_back();
        // A worthless item matters only to open its class, which the lightest does best, or to a prefix.
        let matters = |&kind: &usize| {
            prices.kinds[kind] > 0
                || !prices.prefixes.is_empty()
                || (Some(kind) == lightest && prices.classes[class] > 0)
        };
        let kinds: Vec<usize> = in_demand.filter(matters).collect();
        let class_end = candidates.len() + kinds.len();
        row += usize::from(!kinds.is_empty());
        for kind in kinds {
            let weight = problem.kinds[kind].weight;
            let most = demands[kind].min((problem.capacity - family.setup_weight) / weight);
            let (value, available) = (prices.kinds[kind], demands[kind]);
            candidates.push(Candidate {
                kind: kind as u32,
                class,
                weight,
                value,
                most,
                row,
                class_end,
                available,
            });
            row += 1;
        }
    }
    candidates
}

pub(super) fn price(
    problem: &Problem,
    demands: &[u32],
    prices: &Prices,
    wanted: usize,
    table: &mut Table,
    meter: &mut Meter,
) -> Outcome<Priced> {
    if !prices.shapes.is_empty() {
        return shapes::price(problem, demands, prices, 2 * wanted, meter);
    }
    let candidates = candidates(problem, demands, prices);
    let mut search = Search {
        problem,
        prices,
        table,
        candidates,
        path: Vec::new(),
        best_path: Vec::new(),
        best_value: 0,
        steps: 0,
        most_steps: 0,
        options: Vec::new(),
    };
    let mut work = search.table.fill(problem, prices, &search.candidates);
    // A finer table costs more to fill and prunes more. Spend about as much on each.
    let mut most_steps = 2000 + work / 2;
    while search.run(most_steps).is_err() {
        meter.spend(4 * search.steps + std::mem::take(&mut work))?;
        if search.table.refine() {
            work = search.table.fill(problem, prices, &search.candidates);
            most_steps = most_steps.max(work / 2);
        } else if search.best_value > 0 || most_steps > 20_000_000 {
            // Too hard to solve exactly, so settle for the table's bound.
            let bonuses: i32 = prices.prefixes.iter().map(|(_, value)| (*value).max(0)).sum();
            let best_value = search.table.bound(0, problem.capacity) + prices.bin + bonuses;
            return Ok(Priced {
                best_value: best_value.max(0),
                patterns: search.take_best().into_iter().collect(),
            });
        } else {
            most_steps *= 4;
        }
    }
    let mut priced = Priced { best_value: search.best_value, patterns: Vec::new() };
    while let Some(pattern) = search.take_best() {
        priced.patterns.push(pattern);
        work += 4 * search.steps;
        if priced.patterns.len() < wanted {
            // Running out of steps leaves the best so far, which is good enough for an extra.
            let _ = search.run(STEPS_PER_EXTRA);
        }
    }
    meter.spend(work + 4 * search.steps + 20 * demands.len())?;
    Ok(priced)
}

impl Search<'_> {
    fn run(&mut self, most_steps: usize) -> Result<(), Halt> {
        (self.steps, self.most_steps) = (0, most_steps);
        self.path.clear();
        self.options.clear();
        let prefixes: Vec<_> = self.prices.prefixes.iter().collect();
        self.extend(0, 0, self.problem.capacity, self.prices.bin, &prefixes)
    }

    fn take_best(&mut self) -> Option<Pattern> {
        self.best_value = 0;
        let path = Some(std::mem::take(&mut self.best_path)).filter(|path| !path.is_empty())?;
        path.iter().for_each(|&(candidate, count)| self.candidates[candidate].available -= count);
        Some(path.iter().map(|&(candidate, count)| (self.candidates[candidate].kind, count)).collect())
    }

    /// Tries each next entry for the path, most promising first. Candidates before `paid_end` belong
    /// to the class of its last entry. `prefixes` are those that the path has started but not finished.
    fn extend(
        &mut self,
        next: usize,
        paid_end: usize,
        room: u32,
        value: i32,
        prefixes: &[&(Pattern, i32)],
    ) -> Result<(), Halt> {
        if value > self.best_value && !self.path.is_empty() {
            self.best_value = value;
            self.best_path.clone_from(&self.path);
        }
        let first_option = self.options.len();
        self.list_options(next, paid_end, room, value, prefixes);
        self.options[first_option..].sort_unstable_by(|one, other| other.cmp(one));
        let depth = self.path.len();
        for option in first_option..self.options.len() {
            let (bound, index, count) = self.options[option];
            if bound <= self.best_value {
                break;
            }
            if self.steps > self.most_steps {
                return Err(Halt::OutOfSteps);
            }
            let candidate = &self.candidates[index as usize];
            let (setup, bonus) = self.setup(index as usize, paid_end);
            let matching =
                prefixes.iter().copied().filter(|(prefix, _)| prefix[depth] == (candidate.kind, count));
            let finished: i32 = matching
                .clone()
                .filter(|(prefix, _)| prefix.len() == depth + 1)
                .map(|(_, value)| value)
                .sum();
            let unfinished: Vec<_> = matching.filter(|(prefix, _)| prefix.len() > depth + 1).collect();
            let (room, value) = (
                room - setup - candidate.weight * count,
                value + bonus + finished + candidate.value * count as i32,
            );
            self.path.push((index as usize, count));
            self.extend(index as usize + 1, candidate.class_end, room, value, &unfinished)?;
            self.path.pop();
        }
        self.options.truncate(first_option);
        Ok(())
    }

    /// The setup weight and the class's price, unless they are paid.
    fn setup(&self, index: usize, paid_end: usize) -> (u32, i32) {
        let class = self.candidates[index].class;
        if index < paid_end {
            (0, 0)
        } else {
            (self.problem.classes[class].setup_weight, self.prices.classes[class])
        }
    }

    fn list_options(
        &mut self,
        mut index: usize,
        paid_end: usize,
        room: u32,
        value: i32,
        prefixes: &[&(Pattern, i32)],
    ) {
        let depth = self.path.len();
        let hoped: i32 = prefixes.iter().map(|(_, value)| (*value).max(0)).sum();
        self.steps += 8;
        while let Some(candidate) = self.candidates.get(index) {
            self.steps += 1;
            let (setup, bonus) = self.setup(index, paid_end);
            let opens_class =
                index >= paid_end && (index == 0 || self.candidates[index - 1].class != candidate.class);
            if opens_class && value + hoped + self.table.bound(candidate.row - 1, room) <= self.best_value {
                return;
            }
            let rest = room.checked_sub(setup).filter(|&rest| {
                value + hoped + bonus + self.table.bound(candidate.row, rest) > self.best_value
            });
            let Some(rest) = rest else {
                index = candidate.class_end;
                continue;
            };
            let most = candidate.most.min(candidate.available);
            for count in (1..=most).take_while(|&count| candidate.weight * count <= rest) {
                let on_prefix =
                    |(prefix, value): &&(Pattern, i32)| match prefix[depth] == (candidate.kind, count) {
                        true if prefix.len() == depth + 1 => *value,
                        true => (*value).max(0),
                        false => 0,
                    };
                let gain =
                    bonus + candidate.value * count as i32 + prefixes.iter().map(on_prefix).sum::<i32>();
                let bound =
                    value + gain + self.table.bound(candidate.row + 1, rest - candidate.weight * count);
                self.steps += 1;
                if bound > self.best_value {
                    self.options.push((bound, index as u32, count));
                }
            }
            index += 1;
        }
    }
}
