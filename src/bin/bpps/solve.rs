use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::time::Duration;

use bpps::{Algorithm, Instance, MergeOrder, Options, Solution};

use crate::{Failure, input, watch};

#[derive(clap::Args)]
pub struct Arguments {
    /// An instance file, or - for standard input
    file: PathBuf,
    /// nf, ff, bf, nfd, ffd, bfd or exact, alone or after tp- for the two-phase heuristic
    #[arg(long, value_name = "ID", default_value = "tp-ffd")]
    algorithm: Algorithm,
    /// The order of Phase 2: largest-first or in-order
    #[arg(long, value_name = "ORDER", default_value = "largest-first")]
    merge: MergeOrder,
    /// How long exact and tp-exact may search; Ctrl-C stops them sooner
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    time_limit: Duration,
    #[command(flatten)]
    overrides: input::Overrides,
    /// Print the solution as one line of JSON
    #[arg(long)]
    json: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse::<f64>()
        .ok()
        .filter(|&seconds| seconds >= 0.0)
        .ok_or("expected a number of seconds, or inf")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let instance = input::read(&arguments.file, &arguments.overrides)?;
    let mut options = Options::default();
    options.algorithm = arguments.algorithm;
    options.merge = arguments.merge;
    options.time_limit = arguments.time_limit;
    let solution = watch::solve(&instance, &options);
    let mut out = BufWriter::new(io::stdout().lock());
    if arguments.json {
        writeln!(out, "{}", bpps::solution_json(&instance, &solution))?;
    } else {
        report(&mut out, &instance, &solution)?;
    }
    Ok(out.flush()?)
}

fn report(out: &mut impl Write, instance: &Instance, solution: &Solution) -> io::Result<()> {
    writeln!(out, "algorithm    {}", solution.algorithm())?;
    writeln!(
        out,
        "cost         {} ({})",
        solution.cost(),
        if solution.is_optimal() { "optimal" } else { "not proved optimal" }
    )?;
    writeln!(out, "lower bound  {}", solution.lower_bound())?;
    writeln!(out, "bins         {}", solution.packing().bins().len())?;
    for (bin, items) in solution.packing().bins().enumerate() {
        let numbers: Vec<String> = items.iter().map(|item| (item + 1).to_string()).collect();
        writeln!(
            out,
            "bin {}: load {} of {}, items {}",
            bin + 1,
            instance.load(items),
            instance.capacity(),
            numbers.join(" ")
        )?;
    }
    Ok(())
}
