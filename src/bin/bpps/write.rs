//! The commands that turn each input into a file or a link.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use bpps::command_line::{Format, LONGEST_LINK, Look, PaperWidth, SharedState, export};

use crate::flags::{Picture, TimeLimit};
use crate::input::{Input, Inputs, Many, tell};
use crate::{Failure, say};

#[derive(clap::Args)]
struct Output {
    /// The file to write, or with several inputs the folder [default: standard output]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FigureFormat {
    Svg,
    /// A document for pdflatex
    Tikz,
    /// Every step, as HTML for printing
    Handout,
    /// The points of a plot
    Csv,
}

#[derive(clap::Args)]
pub struct FigureArguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    picture: Picture,
    /// [default: by the ending of --output, else svg]
    #[arg(long)]
    format: Option<FigureFormat>,
    /// Draw in greys, for print
    #[arg(long)]
    black_and_white: bool,
    /// Draw like bins too, where ⋯ would stand for them
    #[arg(long)]
    every_bin: bool,
    /// Label a worst case with formulas that hold for every n, such as "bin n/3 + 2"
    #[arg(long)]
    general_size: bool,
    /// A width that TikZ must fit, such as 10.8cm for a Beamer frame
    #[arg(long, value_name = "LENGTH")]
    width: Option<PaperWidth>,
    #[command(flatten)]
    limit: TimeLimit,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum InstanceFormat {
    Json,
    Csv,
    /// The format of the BPPS benchmark
    #[value(alias = "benchmark")]
    Authors,
    /// The compact integer program, for any MIP solver
    Lp,
}

#[derive(clap::Args)]
pub struct ConvertArguments {
    #[command(flatten)]
    inputs: Inputs,
    /// [default: by the ending of --output, else json]
    #[arg(long, value_name = "FORMAT")]
    to: Option<InstanceFormat>,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
pub struct LinkArguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    picture: Picture,
    /// The address of the page, to put before each fragment
    #[arg(long, value_name = "URL", default_value = "")]
    base: String,
}

impl Output {
    /// The format at `chosen`, else the one that the output's name ends in, else the first.
    fn format(&self, chosen: Option<usize>, formats: &[Format]) -> Result<Format, Failure> {
        let ending = self
            .output
            .as_ref()
            .filter(|path| !path.is_dir())
            .and_then(|path| path.extension())
            .map(|ending| ending.to_string_lossy().to_lowercase());
        match (chosen, ending) {
            (None, Some(ending)) => {
                let format = formats.iter().find(|format| format.ending().ends_with(&format!(".{ending}")));
                format.copied().ok_or_else(|| {
                    format!("This command writes no .{ending} files. See --help for its formats.").into()
                })
            }
            _ => Ok(formats[chosen.unwrap_or(0)]),
        }
    }

    fn write_each(
        &self,
        inputs: &Inputs,
        format: impl Fn() -> Result<Format, Failure>,
        write: impl Fn(SharedState, Format) -> Result<bpps::command_line::Written, Failure>,
    ) -> ExitCode {
        let several = inputs.files.len() > 1;
        if several && self.output.is_none() {
            say("Several inputs need a folder to be written to. Name it with --output.");
            return ExitCode::from(2);
        }
        // Never written over: the inputs, and what this call has written.
        let mut taken: BTreeSet<PathBuf> =
            inputs.files.iter().filter_map(|path| path.canonicalize().ok()).collect();
        inputs.for_each(Many::Refuse, |input: Input| {
            let (format, stem) = (format()?, input.stem());
            let written = write(input.link, format)?;
            written.warnings.iter().for_each(|warning| tell(input.path, warning));
            let Some(mut path) = self.output.clone() else {
                return Ok(io::stdout().write_all(written.text.as_bytes())?);
            };
            if several || path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
                std::fs::create_dir_all(&path).map_err(|error| format!("{}: {error}", path.display()))?;
                path.push(stem + format.ending());
            }
            if path.canonicalize().is_ok_and(|path| taken.contains(&path)) {
                return Err(format!(
                    "{} is an input, or was just written. Choose another --output.",
                    path.display()
                )
                .into());
            }
            std::fs::write(&path, written.text).map_err(|error| format!("{}: {error}", path.display()))?;
            taken.extend(path.canonicalize());
            Ok(())
        })
    }
}

pub fn figure(arguments: &FigureArguments) -> ExitCode {
    let FigureArguments { inputs, picture, format, limit, output, .. } = arguments;
    let &FigureArguments { black_and_white, every_bin, general_size, width, .. } = arguments;
    let look = Look { black_and_white, every_bin, general_size, width };
    let formats = [Format::Svg, Format::Tikz, Format::Handout, Format::PlotCsv];
    let format = || output.format(format.map(|format| format as usize), &formats);
    output.write_each(inputs, format, |mut link, format| {
        picture.apply(&mut link)?;
        Ok(export(&link, format, look, limit.time_limit)?)
    })
}

pub fn convert(ConvertArguments { inputs, to, output }: &ConvertArguments) -> ExitCode {
    let format = || {
        output.format(
            to.map(|format| format as usize),
            &[Format::Json, Format::Csv, Format::Authors, Format::Lp],
        )
    };
    output.write_each(inputs, format, |link, format| {
        Ok(export(&link, format, Look::default(), Duration::ZERO)?)
    })
}

pub fn link(LinkArguments { inputs, picture, base }: &LinkArguments) -> ExitCode {
    inputs.for_each(Many::Refuse, |mut input| {
        picture.apply(&mut input.link)?;
        let address = format!("{base}{}", input.link.encode());
        if address.len() > LONGEST_LINK {
            tell(input.path, format!("The link has {} characters. Past {LONGEST_LINK} many programs cut it, so share the file instead.", address.len()));
        }
        Ok(writeln!(io::stdout(), "{address}")?)
    })
}
