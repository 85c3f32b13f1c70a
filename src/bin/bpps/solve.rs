use std::io::{self, Write};
use std::process::ExitCode;

use bpps::command_line::{packing_csv, report, solution_json};
use bpps::{Options, Solution};

use crate::flags::{Method, TimeLimit};
use crate::input::{Input, Inputs, Many, tell};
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
    /// Give each bin a line of its own in the report, with its items' numbers
    #[arg(long, conflicts_with_all = ["json", "csv"])]
    every_bin: bool,
}

pub fn run(arguments: &Arguments) -> ExitCode {
    arguments.inputs.for_each(Many::TakeAll, |mut input| {
        arguments.method.apply(&mut input.link);
        let mut options = Options::default();
        options.algorithm = input.link.algorithm;
        options.merge = input.link.merge;
        options.time_limit = arguments.limit.time_limit;
        let solution = watch::solve(&input.link.instance, &options);
        if arguments.json || arguments.csv {
            input.scaling.iter().for_each(|notice| tell(input.path, notice));
        }
        Ok(io::stdout().write_all(output(arguments, &input, &solution).as_bytes())?)
    })
}

fn output(arguments: &Arguments, input: &Input, solution: &Solution) -> String {
    let instance = &input.link.instance;
    let file =
        (arguments.inputs.files.len() > 1 || input.is_one_of_many).then(|| input.path.to_string_lossy());
    let name = input.is_one_of_many.then(|| instance.name());
    if arguments.json {
        return solution_json(instance, solution, file.as_deref(), name) + "\n";
    }
    let title = match (file, name) {
        (Some(file), Some(name)) => format!("==> {file}: {name} <==\n"),
        (Some(file), None) => format!("==> {file} <==\n"),
        (None, _) => String::new(),
    };
    if arguments.csv {
        title + &packing_csv(instance, solution.packing())
    } else {
        title + &report(instance, solution, input.format, arguments.every_bin)
    }
}
