//! Runs several algorithms on many instances, with one thread for each core.

use std::process::ExitCode;
use std::sync::Mutex;

use bpps::command_line::Results;
use bpps::{Algorithm, Instance, MergeOrder};
use indicatif::{ProgressBar, ProgressStyle};

use crate::flags::TimeLimit;
use crate::input::{Inputs, Many, name};
use crate::{interrupt, print, say};

#[derive(clap::Args)]
#[command(
    after_help = "A FILE may also be a folder. Ratios need the optimum, so it is searched for in any case.
With --time-limit 0 there is no search, and a ratio is to a quick lower bound.
Ctrl-C ends the searches, and prints the instances that were begun."
)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// The algorithms, with commas between them, as in ff,ffd,tp-ffd [default: all]
    #[arg(long, value_name = "ID,ID", value_delimiter = ',')]
    algorithm: Vec<Algorithm>,
    /// The order of Phase 2: largest-first or in-order
    #[arg(long, value_name = "ORDER", default_value = "largest-first")]
    merge: MergeOrder,
    #[command(flatten)]
    limit: TimeLimit,
    /// Print a row for each instance and algorithm. The summary then goes to standard error
    #[arg(long)]
    csv: bool,
}

struct Job {
    file: String,
    /// Empty unless the file holds other instances too.
    name: String,
    instance: Instance,
}

/// The results, in the order of the jobs. After Ctrl-C, the jobs that were not begun are named and left out.
fn run_all(jobs: Vec<Job>, arguments: &Arguments, algorithms: &[Algorithm]) -> Vec<Results> {
    // It draws nothing unless standard error is a terminal.
    let style =
        ProgressStyle::with_template("{bar:30} {pos} of {len} instances, {elapsed}").expect("it is valid");
    let progress = ProgressBar::new(jobs.len() as u64).with_style(style);
    let waiting = Mutex::new(jobs.into_iter().enumerate());
    let next = || waiting.lock().expect("nothing panics while it holds the jobs").next();
    let work = || {
        let mut done = Vec::new();
        while !interrupt::is_requested()
            && let Some((position, Job { file, name, instance })) = next()
        {
            let (merge, time_limit) = (arguments.merge, arguments.limit.time_limit);
            let results =
                Results::of((&file, &name), instance, algorithms, merge, time_limit, interrupt::is_requested);
            done.push((position, results));
            progress.inc(1);
        }
        done
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let mut done: Vec<(usize, Results)> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        threads.into_iter().flat_map(|thread| thread.join().expect("the solver does not panic")).collect()
    });
    progress.finish_and_clear();
    while let Some((_, Job { file, name, .. })) = next() {
        interrupt::say_not_done(&if name.is_empty() { file } else { format!("{file}: {name}") });
    }
    done.sort_by_key(|&(position, _)| position);
    done.into_iter().map(|(_, results)| results).collect()
}

pub fn run(mut arguments: Arguments) -> ExitCode {
    let is_listed = arguments.inputs.open_folders();
    let mut jobs = Vec::new();
    let read = arguments.inputs.for_each(Many::TakeAll, |input| {
        let instance = Instance::clone(&input.link.instance);
        let own_name = if input.is_one_of_many { instance.name().to_owned() } else { String::new() };
        jobs.push(Job { file: name(input.path), name: own_name, instance });
        Ok(())
    });
    let count = jobs.len();
    let algorithms =
        if arguments.algorithm.is_empty() { Results::every_algorithm() } else { arguments.algorithm.clone() };
    let all = interrupt::during_search(|| run_all(jobs, &arguments, &algorithms));
    let printed = if arguments.csv {
        Results::summary(&all).lines().for_each(say);
        print(&Results::csv(&all))
    } else if all.is_empty() {
        ExitCode::SUCCESS
    } else {
        print(&format!("{}\n{}", Results::table(&all), Results::summary(&all)))
    };
    if all.len() < count {
        return ExitCode::from(interrupt::INTERRUPTED_STATUS);
    }
    if is_listed && read == ExitCode::SUCCESS { printed } else { ExitCode::FAILURE }
}
