use std::io::Write;
use std::path::PathBuf;

use crate::{Failure, input};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The compact integer program, for any MIP solver
    Lp,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// An instance file, or - for standard input
    file: PathBuf,
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    to: Format,
    #[command(flatten)]
    overrides: input::Overrides,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let instance = input::read(&arguments.file, &arguments.overrides)?;
    let text = match arguments.to {
        Format::Lp => bpps::integer_program(&instance)?,
    };
    Ok(std::io::stdout().write_all(text.as_bytes())?)
}
