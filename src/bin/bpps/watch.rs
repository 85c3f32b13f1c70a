//! Shows a search's progress on a terminal.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use bpps::{Instance, Options, Progress, Solution};
use indicatif::ProgressBar;

use crate::interrupt;

const REDRAW_EVERY: Duration = Duration::from_millis(100);

pub fn solve(instance: &Instance, options: &Options) -> Solution {
    // It draws nothing unless standard error is a terminal.
    let spinner = ProgressBar::new_spinner();
    let start = Instant::now();
    let mut drawn = start;
    let watch = |progress: Progress| {
        if drawn.elapsed() >= REDRAW_EVERY {
            drawn = Instant::now();
            let seconds = start.elapsed().as_secs();
            spinner.set_message(format!(
                "{seconds} s: {} ≤ optimum ≤ {}. Ctrl-C prints the best so far.",
                progress.lower_bound, progress.cost
            ));
            spinner.tick();
        }
        if interrupt::is_requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let solution = interrupt::during_search(|| bpps::solve_with(instance, options, watch));
    spinner.finish_and_clear();
    solution
}
