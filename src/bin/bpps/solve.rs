use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bpps::command_line::{ProofStatus, packing_csv, report, solution_json, why};
use bpps::{Options, Proof, Solution};

use crate::flags::{Method, TimeLimit};
use crate::input::{Input, Inputs, Many, tell};
use crate::{Failure, say, watch};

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
    /// Write the packing and a checked proof of its lower bound to this file. The proof may take the time limit again
    #[arg(long, value_name = "OUT")]
    proof: Option<PathBuf>,
    /// Check a proof of the lower bound, and end the report with its argument
    #[arg(long, conflicts_with_all = ["json", "csv"])]
    why: bool,
}

fn save(proof: &Proof, path: &Path, input: &Input) -> Result<(), Failure> {
    if path.canonicalize().is_ok_and(|path| input.path.canonicalize().is_ok_and(|input| input == path)) {
        return Err("That is the instance's own file. Choose another name for --proof.".into());
    }
    Ok(std::fs::write(path, proof.to_json()).map_err(|error| format!("{}: {error}", path.display()))?)
}

pub fn run(arguments: &Arguments) -> ExitCode {
    if arguments.proof.is_some() && arguments.inputs.files.len() > 1 {
        say("--proof writes one file, so it takes one instance.");
        return ExitCode::from(2);
    }
    let many = if arguments.proof.is_some() { Many::Refuse } else { Many::TakeAll };
    arguments.inputs.for_each(many, |mut input| {
        arguments.method.apply(&mut input.link);
        let mut options = Options::default();
        options.algorithm = input.link.algorithm;
        options.merge = input.link.merge;
        options.time_limit = arguments.limit.time_limit;
        let instance = &input.link.instance;
        let mut solution = watch::solve(instance, &options);
        let wants_proof = arguments.why || arguments.proof.is_some();
        let proof = wants_proof.then(|| watch::certify(instance, &mut solution, options.time_limit));
        let status = match &proof {
            None => ProofStatus::NotAskedFor,
            Some(Ok(proof)) => ProofStatus::Checked(proof),
            Some(Err(_)) => ProofStatus::Refused,
        };
        if arguments.json || arguments.csv {
            input.scaling.iter().for_each(|notice| tell(input.path, notice));
        }
        let printed = io::stdout().write_all(output(arguments, &input, &solution, status).as_bytes());
        match (&proof, &arguments.proof) {
            (Some(Ok(proof)), Some(path)) => save(proof, path, &input)?,
            (Some(Err(error)), _) => {
                return Err(format!(
                    "The checker refused the solver's proof. This is a fault in bpps. {error}"
                )
                .into());
            }
            (Some(Ok(_)) | None, _) => {}
        }
        Ok(printed?)
    })
}

fn output(arguments: &Arguments, input: &Input, solution: &Solution, status: ProofStatus) -> String {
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
        return title + &packing_csv(instance, solution.packing());
    }
    let mut text = title + &report(instance, solution, input.format, arguments.every_bin, status);
    if let (ProofStatus::Checked(proof), true) = (status, arguments.why) {
        text += &format!("\nWhy no packing costs less:\n{}\n", why(instance, proof).join("\n"));
    }
    text
}
