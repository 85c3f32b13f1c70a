//! A revised primal simplex for `min c·x, A·x ≥ b, x ≥ 0`, with a dense inverse of the basis.
//! It takes new columns and rows between solves, and gives duals: no small crate does all three.
//! Its answers are only advice, so rounding errors can cost time but never correctness.

use crate::exact::meter::{Meter, Outcome};

const SHORTLIST: usize = 40;
const PIVOT_TOLERANCE: f64 = 1e-7;
pub(super) const COST_TOLERANCE: f64 = 1e-9;

/// What a column stands for.
#[derive(Clone)]
pub(super) enum Role<T> {
    Surplus,
    /// Meets a row at a penalty.
    Artificial,
    Given(T),
}

#[derive(Clone)]
pub(super) struct Simplex<T> {
    rows: usize,
    /// Column after column.
    inverse: Vec<f64>,
    /// Column j's entries are at `starts[j]..starts[j + 1]`.
    starts: Vec<usize>,
    entries: Vec<(u32, f32)>,
    costs: Vec<f64>,
    pub roles: Vec<Role<T>>,
    basis: Vec<usize>,
    values: Vec<f64>,
    pub duals: Vec<f64>,
    direction: Vec<f64>,
    /// The most promising columns of the last full scan.
    shortlist: Vec<(f64, usize)>,
}

impl<T> Simplex<T> {
    /// From each row's right side, and the penalty for each unit by which it is missed.
    pub(super) fn new(sides: &[(f64, f64)]) -> Self {
        let rows = sides.len();
        let mut simplex = Self {
            rows,
            inverse: vec![0.0; rows * rows],
            starts: vec![0],
            entries: Vec::new(),
            costs: Vec::new(),
            roles: Vec::new(),
            basis: Vec::new(),
            values: Vec::new(),
            duals: Vec::new(),
            direction: Vec::new(),
            shortlist: Vec::new(),
        };
        for (row, &(side, penalty)) in sides.iter().enumerate() {
            simplex.inverse[row * rows + row] = simplex.open_row(side, penalty);
        }
        simplex
    }

    /// Gives the next row its two columns. Returns the entry of the one that joins the basis.
    fn open_row(&mut self, shortfall: f64, penalty: f64) -> f64 {
        let row = self.basis.len() as u32;
        self.basis.push(self.costs.len() + usize::from(shortfall > 0.0));
        self.push(Role::Surplus, 0.0, &[(row, -1.0)]);
        self.push(Role::Artificial, penalty, &[(row, 1.0)]);
        self.values.push(shortfall.abs());
        self.duals.push(0.0);
        self.direction.push(0.0);
        if shortfall > 0.0 { 1.0 } else { -1.0 }
    }

    /// Adds a row without losing the basis, so that the next solve has little to do.
    pub(super) fn add_row(&mut self, side: f64, penalty: f64, entry_of: impl Fn(&T) -> f32) {
        let row: Vec<f32> = self
            .roles
            .iter()
            .map(|role| if let Role::Given(given) = role { entry_of(given) } else { 0.0 })
            .collect();
        let entries = std::mem::take(&mut self.entries);
        let mut start = 0;
        for (end, &entry) in self.starts[1..].iter_mut().zip(&row) {
            self.entries.extend(
                entries[start..*end]
                    .iter()
                    .copied()
                    .chain((entry != 0.0).then_some((self.rows as u32, entry))),
            );
            start = std::mem::replace(end, self.entries.len());
        }
        let basic: Vec<f64> = self.basis.iter().map(|&column| row[column].into()).collect();
        let sign = self.open_row(side - dot(&basic, &self.values), penalty);
        let mut inverse = Vec::with_capacity((self.rows + 1) * (self.rows + 1));
        for column in self.inverse.chunks_exact(self.rows) {
            inverse.extend_from_slice(column);
            inverse.push(-sign * dot(column, &basic));
        }
        inverse.resize(inverse.len() + self.rows, 0.0);
        inverse.push(sign);
        (self.inverse, self.rows) = (inverse, self.rows + 1);
    }

    pub(super) fn push(&mut self, role: Role<T>, cost: f64, entries: &[(u32, f32)]) {
        self.entries.extend_from_slice(entries);
        self.starts.push(self.entries.len());
        self.costs.push(cost);
        self.roles.push(role);
    }

    pub(super) fn scale_penalties(&mut self, factor: f64) {
        self.costs
            .iter_mut()
            .zip(&self.roles)
            .filter(|(_, role)| matches!(role, Role::Artificial))
            .for_each(|(cost, _)| *cost *= factor);
    }

    /// Of the columns that are `optional` and not in the basis, keeps about the `count` cheapest.
    pub(super) fn keep_best(&mut self, count: usize, optional: impl Fn(&T) -> bool) {
        let worth = |(column, role): (usize, &Role<T>)| match role {
            Role::Given(given) if optional(given) => self.reduced_cost_of(column),
            _ => f64::NEG_INFINITY,
        };
        let mut costs: Vec<f64> = self.roles.iter().enumerate().map(worth).collect();
        self.basis.iter().for_each(|&column| costs[column] = f64::NEG_INFINITY);
        let mut free: Vec<f64> = costs.iter().copied().filter(|cost| cost.is_finite()).collect();
        if free.len() <= count {
            return;
        }
        let threshold = *free.select_nth_unstable_by(count, f64::total_cmp).1;
        let starts = std::mem::replace(&mut self.starts, vec![0]);
        let (entries, old_costs) = (std::mem::take(&mut self.entries), std::mem::take(&mut self.costs));
        let mut renumbered = Vec::with_capacity(costs.len());
        for (column, role) in std::mem::take(&mut self.roles).into_iter().enumerate() {
            renumbered.push(self.costs.len());
            if costs[column] < threshold {
                self.push(role, old_costs[column], &entries[starts[column]..starts[column + 1]]);
            }
        }
        self.basis.iter_mut().for_each(|column| *column = renumbered[*column]);
    }

    pub(super) fn reduced_cost(&self, cost: f64, entries: &[(u32, f32)]) -> f64 {
        cost - entries.iter().map(|&(row, entry)| self.duals[row as usize] * f64::from(entry)).sum::<f64>()
    }

    fn reduced_cost_of(&self, column: usize) -> f64 {
        self.reduced_cost(self.costs[column], &self.entries[self.starts[column]..self.starts[column + 1]])
    }

    /// The columns in the basis, with their values.
    pub(super) fn solution(&self) -> impl Iterator<Item = (&Role<T>, f64)> {
        self.basis.iter().map(|&column| &self.roles[column]).zip(self.values.iter().copied())
    }

    pub(super) fn objective(&self) -> f64 {
        self.basis.iter().zip(&self.values).map(|(&column, value)| self.costs[column] * value).sum()
    }

    pub(super) fn solve(&mut self, meter: &mut Meter) -> Outcome {
        let basic_costs: Vec<f64> = self.basis.iter().map(|&column| self.costs[column]).collect();
        for (dual, column) in self.duals.iter_mut().zip(self.inverse.chunks_exact(self.rows)) {
            *dual = dot(column, &basic_costs);
        }
        self.shortlist.clear();
        // The cap ends a cycle, should one occur.
        for _ in 0..100 + 60 * self.rows {
            let (entering, scanned) = self.entering();
            let Some((reduced_cost, column)) = entering else { break };
            let Some(updated) = self.pivot(column, reduced_cost) else { break };
            meter.spend(scanned + updated * self.rows / 4 + 12 * self.rows)?;
        }
        meter.spend(self.entries.len() + self.rows * self.rows / 3)
    }

    /// The best column of the shortlist, which is renewed when it has nothing good left. Also the work done.
    #[inline(never)]
    fn entering(&mut self) -> (Option<(f64, usize)>, usize) {
        let mut shortlist = std::mem::take(&mut self.shortlist);
        let threshold = shortlist.first().map_or(0.0, |&(first, _)| (0.3 * first).min(-COST_TOLERANCE));
        let best = |list: &[(f64, usize)]| {
            list.iter()
                .map(|&(_, column)| (self.reduced_cost_of(column), column))
                .min_by(|one, other| one.0.total_cmp(&other.0))
        };
        let mut work = 10 * shortlist.len();
        let mut found = best(&shortlist).filter(|&(reduced_cost, _)| reduced_cost < threshold);
        if found.is_none() {
            shortlist.clear();
            shortlist.extend(
                (0..self.costs.len())
                    .map(|column| (self.reduced_cost_of(column), column))
                    .filter(|entry| entry.0 < -COST_TOLERANCE),
            );
            work += self.entries.len() + 3 * self.costs.len() + 10 * shortlist.len();
            let by_cost = |one: &(f64, usize), other: &(f64, usize)| {
                one.0.total_cmp(&other.0).then(one.1.cmp(&other.1))
            };
            if shortlist.len() > SHORTLIST {
                shortlist.select_nth_unstable_by(SHORTLIST, by_cost);
                shortlist.truncate(SHORTLIST);
            }
            shortlist.sort_unstable_by(by_cost);
            found = shortlist.first().copied();
        }
        self.shortlist = shortlist;
        (found, work)
    }

    /// Returns how many columns of the inverse changed, or `None` if no row can leave.
    // Browsers compile small functions better than one large one.
    #[inline(never)]
    fn pivot(&mut self, entering: usize, reduced_cost: f64) -> Option<usize> {
        let rows = self.rows;
        self.direction.fill(0.0);
        for &(row, entry) in &self.entries[self.starts[entering]..self.starts[entering + 1]] {
            add_multiple(&mut self.direction, entry.into(), &self.inverse[row as usize * rows..][..rows]);
        }
        // Harris's test: among the rows that block at nearly the same step, the largest pivot.
        let mut longest = 1e12;
        for (&entry, value) in self.direction.iter().zip(&self.values) {
            if value + 1e-11 < longest * entry && entry > PIVOT_TOLERANCE {
                longest = (value + 1e-11) / entry;
            }
        }
        let (mut leaving, mut pivot) = (None, PIVOT_TOLERANCE);
        for (row, (&entry, &value)) in self.direction.iter().zip(&self.values).enumerate() {
            if value <= longest * entry && entry > pivot {
                (leaving, pivot) = (Some(row), entry);
            }
        }
        let leaving = leaving?;
        let value = self.values[leaving];

        let step = value / pivot;
        for (value, entry) in self.values.iter_mut().zip(&self.direction) {
            // Not `f64::max`, which is a function call in WebAssembly.
            *value = if *value > step * entry { *value - step * entry } else { 0.0 };
        }
        self.values[leaving] = step;
        self.basis[leaving] = entering;
        let mut updated = 0;
        for (column, dual) in self.inverse.chunks_exact_mut(rows).zip(&mut self.duals) {
            let factor = column[leaving] / pivot;
            if factor.abs() > 1e-13 {
                add_multiple(column, -factor, &self.direction);
                *dual += reduced_cost * factor;
                updated += 1;
            }
            column[leaving] = factor;
        }
        Some(updated)
    }
}

fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
}

/// Four sums side by side, which the compiler may not make of one.
fn dot(one: &[f64], other: &[f64]) -> f64 {
    let mut sums = [0.0; 4];
    for (one, other) in one.chunks(4).zip(other.chunks(4)) {
        sums.iter_mut().zip(one.iter().zip(other)).for_each(|(sum, (one, other))| *sum += one * other);
    }
    sums.iter().sum()
}
