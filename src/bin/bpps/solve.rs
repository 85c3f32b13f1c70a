use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use bpps::command_line::{packing_csv, solution_json};
use bpps::{Instance, Options, Solution};

use crate::flags::{Method, TimeLimit};
use crate::input::{Input, Inputs};
use crate::watch;

#[derive(clap::Args)]
#[command(
    after_help = "Ctrl-C ends a search, and prints its best result so far. Files that were still to come are named."
)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    method: Method,
    #[command(flatten)]
    limit: TimeLimit,
    /// Print each solution as one line of JSON, with its "file" if there are several
    #[arg(long)]
    json: bool,
    /// Print the packing as a table, one row an item
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

pub fn run(arguments: &Arguments) -> ExitCode {
    let several = arguments.inputs.files.len() > 1;
    arguments.inputs.for_each(|Input { path, mut link }| {
        arguments.method.apply(&mut link);
        let mut options = Options::default();
        (options.algorithm, options.merge, options.time_limit) =
            (link.algorithm, link.merge, arguments.limit.time_limit);
        let (instance, file) = (&link.instance, several.then(|| path.to_string_lossy()));
        let solution = watch::solve(instance, &options);
        let mut out = BufWriter::new(io::stdout().lock());
        if arguments.json {
            writeln!(out, "{}", solution_json(instance, &solution, file.as_deref()))?;
        } else {
            file.iter().try_for_each(|file| writeln!(out, "==> {file} <=="))?;
            if arguments.csv {
                write!(out, "{}", packing_csv(instance, solution.packing()))
            } else {
                report(&mut out, instance, &solution)
            }?;
        }
        Ok(out.flush()?)
    })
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
