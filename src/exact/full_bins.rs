//! Where the fewest bins leave next to no room, each must be nearly full, and such bins may be few.
//! The relaxation is then of little help, but a search for an exact cover among them is quick.

use super::limits::Limits;
use super::lp::fullest_bins;
use super::meter::Meter;
use super::problem::{Pattern, Problem, fits};

/// It is tried if all bins together have less than this share of one bin to spare.
const SPARE_SHARE: f64 = 0.01;
/// With more, the search would not end.
const MOST_PATTERNS: usize = 5000;
/// The search recurses once for each bin.
const MOST_BINS: u64 = 200;
const WORK_PER_PATTERN: usize = 15;
const WORK_PER_KIND: usize = 10;

/// Finds the best packing in `limits.bins.least` bins, or proves that it takes more. `limits` must be tight.
pub(super) async fn pack_fewest_bins(problem: &Problem, limits: &Limits, meter: &Meter) {
    let demands = problem.demands();
    let bins = limits.bins.least;
    let load: u64 = (0..problem.classes.len()).map(|class| limits.least_load(problem, &demands, class)).sum();
    let spare = bins * u64::from(problem.capacity) - load;
    if bins > MOST_BINS || spare as f64 >= SPARE_SHARE * f64::from(problem.capacity) {
        return;
    }
    // The rule of spare room: no one bin has more room left than all have together.
    let Some(patterns) = fullest_bins(problem, spare as u32, MOST_PATTERNS, meter).await else { return };
    let mut cover = Cover { problem, meter, demands, chosen: Vec::new(), most_bins: bins };
    cover.extend(patterns.iter().collect()).await;
    meter.prove((bins + 1) * problem.bin_cost + limits.least_setup_costs(problem));
}

struct Cover<'a> {
    problem: &'a Problem,
    meter: &'a Meter,
    /// What the chosen bins leave.
    demands: Vec<u32>,
    chosen: Vec<Pattern>,
    most_bins: u64,
}

impl Cover<'_> {
    /// Offers each better packing that the chosen bins and some of `usable` make.
    async fn extend(&mut self, mut usable: Vec<&Pattern>) {
        self.meter.spend(WORK_PER_PATTERN * usable.len() + WORK_PER_KIND * self.demands.len()).await;
        if !self.can_improve() {
            return;
        }
        let Some(kind) = self.scarcest_kind(&usable) else {
            return self.meter.offer(self.problem.packing(&self.chosen)).await;
        };
        // Some bin holds that kind. Once a bin has been tried, the later tries can do without it.
        while let Some(position) =
            usable.iter().position(|pattern| pattern.iter().any(|entry| entry.0 == kind))
        {
            let pattern = usable[position];
            pattern.iter().for_each(|&(kind, count)| self.demands[kind as usize] -= count);
            self.chosen.push(pattern.clone());
            let rest = usable.iter().copied().filter(|other| fits(other, &self.demands)).collect();
            self.meter.spend(WORK_PER_PATTERN * usable.len()).await;
            Box::pin(self.extend(rest)).await;
            self.chosen.pop();
            pattern.iter().for_each(|&(kind, count)| self.demands[kind as usize] += count);
            usable.swap_remove(position);
        }
    }

    /// Whether the rest, by its weight, fits in the bins that are left and might beat the best packing.
    fn can_improve(&self) -> bool {
        let mut limits = Limits::none(self.problem);
        limits.bins.most = self.most_bins - self.chosen.len() as u64;
        let spent: u64 = self.chosen.iter().map(|pattern| self.problem.cost(pattern)).sum();
        limits.tighten(self.problem, &self.demands).is_some_and(|rest| spent + rest < self.meter.cost())
    }

    /// The kind in demand that the fewest patterns hold.
    fn scarcest_kind(&self, usable: &[&Pattern]) -> Option<u32> {
        let mut holders = vec![0; self.demands.len()];
        usable.iter().flat_map(|pattern| pattern.iter()).for_each(|&(kind, _)| holders[kind as usize] += 1);
        let in_demand = (0..holders.len()).filter(|&kind| self.demands[kind] > 0);
        in_demand.min_by_key(|&kind| holders[kind]).map(|kind| kind as u32)
    }
}
