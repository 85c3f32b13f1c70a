use std::ops::ControlFlow;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use bpps::Algorithm;
use bpps::command_line::{WorstCaseSearch, instance_json};

use crate::flags::seconds;
use crate::{interrupt, print, say};

#[derive(clap::Args)]
#[command(
    after_help = "The ratio goes to standard error. Ctrl-C ends the search, and prints its worst case so far."
)]
pub struct Arguments {
    /// nf, ff, bf, nfd, ffd or bfd, alone or after tp- for the two-phase heuristic; or tp-exact
    #[arg(long, value_name = "ID")]
    algorithm: Algorithm,
    /// From 3 to 40
    #[arg(long, value_name = "N")]
    items: u32,
    /// The same seed meets the same instances in the same order
    #[arg(long, value_name = "S", default_value = "1")]
    seed: u32,
    /// Let setups cost money too
    #[arg(long)]
    setup_costs: bool,
    /// How long to search
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
}

pub fn run(&Arguments { algorithm, items, seed, setup_costs, time_limit }: &Arguments) -> ExitCode {
    let hunt = WorstCaseSearch { algorithm, items, seed, setup_costs };
    if let Some(refusal) = hunt.refusal() {
        say(refusal);
        return ExitCode::from(2);
    }
    interrupt::begin(std::iter::empty());
    let start = Instant::now();
    let found = interrupt::during_search(|| {
        hunt.run(|_| match start.elapsed() < time_limit && !interrupt::is_requested() {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        })
    });
    say(format_args!(
        "{algorithm} costs {} where the optimum is {}: a ratio of {:.3}, the worst that was found.",
        found.cost,
        found.optimum,
        found.cost as f64 / found.optimum as f64
    ));
    print(&instance_json(&found.instance))
}
