//! Shows a search's progress on a terminal.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use bpps::{Instance, Options, Progress, Proof, ProofError, Solution};
use indicatif::ProgressBar;

use crate::interrupt;

const REDRAW_EVERY: Duration = Duration::from_millis(100);

/// Runs a search, and hands it a watcher. `activity` goes before its bounds.
fn watched<T>(activity: &str, search: impl FnOnce(&mut dyn FnMut(Progress) -> ControlFlow<()>) -> T) -> T {
    // It draws nothing unless standard error is a terminal.
    let spinner = ProgressBar::new_spinner();
    let start = Instant::now();
    let mut drawn = start;
    let mut watch = |progress: Progress| {
        if drawn.elapsed() >= REDRAW_EVERY {
            drawn = Instant::now();
            let seconds = start.elapsed().as_secs();
            spinner.set_message(format!(
                "{seconds} s: {activity}{} ≤ optimum ≤ {}. Ctrl-C prints the best so far.",
                progress.lower_bound, progress.cost
            ));
            spinner.tick();
        }
        if interrupt::is_requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let result = interrupt::during_search(|| search(&mut watch));
    spinner.finish_and_clear();
    result
}

pub fn solve(instance: &Instance, options: &Options) -> Solution {
    watched("", |watcher| bpps::solve_with(instance, options, watcher))
}

pub fn certify(
    instance: &Instance,
    solution: &mut Solution,
    time_limit: Duration,
) -> Result<Proof, ProofError> {
    watched("writing a proof, ", |watcher| solution.certify(instance, time_limit, watcher))
}
