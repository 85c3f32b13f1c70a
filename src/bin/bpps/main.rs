//! The `bpps` command.

mod compare;
mod flags;
mod folder;
mod input;
mod interrupt;
mod mark;
mod solve;
mod verify;
mod watch;
mod worst;
mod write;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

const FILES: &str =
    "A FILE is instance JSON, a table (CSV, TSV or .xlsx), a benchmark file (BPPS, BPPLIB, OR-Library,
SCIP, VPSolver) or a list of weights; its content tells which. It may also be - for standard input,
or a link from the page.

Examples:
  bpps solve orders.csv --capacity 100 --algorithm exact
  bpps solve parts.xlsx --capacity 3m --column weight=Length --column quantity=4
  bpps compare benchmarks/ --algorithm ff,ffd,tp-ffd --csv
  bpps figure '#example=proposition-2&size=60&view=compare&v=1' --format tikz
  bpps convert *.txt --to json --output converted/";

/// Bin packing with setups: items come in classes, and each class present in a bin costs capacity and money.
#[derive(Parser)]
#[command(version, after_help = FILES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Pack instances and print their bins
    Solve(solve::Arguments),
    /// Check a proof that solve --proof wrote, without the solver
    Verify(verify::Arguments),
    /// Run several algorithms on files or folders, and print their costs and ratios
    Compare(compare::Arguments),
    /// Draw a packing, a step, a comparison or a plot
    Figure(write::FigureArguments),
    /// Write instances in another format
    Convert(write::ConvertArguments),
    /// Print links that open instances in the page
    Link(write::LinkArguments),
    /// Search for a small instance on which an algorithm does badly, and print it as JSON
    Worst(worst::Arguments),
    /// Mark the answers to a homework, and print the marks as CSV
    Mark(mark::Arguments),
}

type Failure = Box<dyn std::error::Error>;

/// Writes a line to standard error. `eprintln!` would panic once that is a closed pipe.
fn say(message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "bpps: {message}");
}

/// Writes a command's one result. A closed pipe means that its reader has what it wanted.
fn print(text: &str) -> ExitCode {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            say(error);
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn main() -> ExitCode {
    match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Compare(arguments) => compare::run(arguments),
        Command::Figure(arguments) => write::figure(&arguments),
        Command::Convert(arguments) => write::convert(&arguments),
        Command::Link(arguments) => write::link(&arguments),
        Command::Worst(arguments) => worst::run(&arguments),
        Command::Mark(arguments) => mark::run(&arguments),
    }
}
