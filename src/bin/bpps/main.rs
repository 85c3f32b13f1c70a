//! The `bpps` command.

mod convert;
mod input;
mod solve;
mod watch;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Bin packing with setups: items come in classes, and each class present in a bin costs capacity and money.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Pack an instance and print its bins
    Solve(solve::Arguments),
    /// Write an instance in another format
    Convert(convert::Arguments),
}

type Failure = Box<dyn std::error::Error>;

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // As when piped into `head`: the reader has what it wanted.
        Err(error)
            if error
                .downcast_ref::<std::io::Error>()
                .is_some_and(|error| error.kind() == std::io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("bpps: {error}");
            ExitCode::FAILURE
        }
    }
}
