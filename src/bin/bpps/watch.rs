//! Shows a search's progress on a terminal, and lets Ctrl-C end it with its best result.

use std::ops::ControlFlow;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use bpps::{Instance, Options, Solution};
use indicatif::ProgressBar;

const REDRAW_EVERY: Duration = Duration::from_millis(100);
/// What shells expect of a program that Ctrl-C ended.
const INTERRUPTED_STATUS: i32 = 130;

static SEARCHING: AtomicBool = AtomicBool::new(false);
static INTERRUPTED: AtomicBool = AtomicBool::new(false);

fn on_interrupt() {
    if !SEARCHING.load(Relaxed) || INTERRUPTED.swap(true, Relaxed) {
        std::process::exit(INTERRUPTED_STATUS);
    }
}

pub fn was_interrupted() -> bool {
    INTERRUPTED.load(Relaxed)
}

pub fn solve(instance: &Instance, options: &Options) -> Solution {
    static HANDLER: Once = Once::new();
    // Without the handler Ctrl-C still ends the program, only without a result.
    HANDLER.call_once(|| drop(ctrlc::set_handler(on_interrupt)));
    // It draws nothing unless standard error is a terminal.
    let spinner = ProgressBar::new_spinner();
    let start = Instant::now();
    let mut drawn = start;
    SEARCHING.store(true, Relaxed);
    let solution = bpps::solve_with(instance, options, |progress| {
        if drawn.elapsed() >= REDRAW_EVERY {
            drawn = Instant::now();
            let seconds = start.elapsed().as_secs();
            spinner.set_message(format!(
                "{seconds} s: {} ≤ optimum ≤ {}. Ctrl-C prints the best so far.",
                progress.lower_bound, progress.cost
            ));
            spinner.tick();
        }
        if INTERRUPTED.load(Relaxed) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    SEARCHING.store(false, Relaxed);
    spinner.finish_and_clear();
    solution
}
