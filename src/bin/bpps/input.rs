use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bpps::command_line::{MAX_BYTES, Question, Reading, SharedState, advice, normalised, read_all};
use bpps::{ParseError, ParseOptions};

use crate::{Failure, folder, interrupt, say};

#[derive(clap::Args)]
pub struct Inputs {
    /// Instance files or links, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
    /// The bins' capacity, in place of the file's
    #[arg(long, value_name = "N")]
    capacity: Option<String>,
    /// The cost of a bin, in place of the file's
    #[arg(long, value_name = "N")]
    bin_cost: Option<String>,
    /// What a table's column means, by heading or by number from 1, as in weight=Length, quantity=3 or class=none; repeatable
    #[arg(long, value_name = "MEANING=COLUMN")]
    column: Vec<String>,
    /// One instance of a file that has many, or a workbook's sheet, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    pick: Option<String>,
    /// How a file without headings is laid out: list, table, bpplib, capacity-count, capacity-first, count-first, or-library, vbp or benchmark
    #[arg(long, value_name = "ID")]
    layout: Option<String>,
    /// What stands before decimals, where 1,000 could be either
    #[arg(long, value_parser = ["point", "comma"])]
    decimal_mark: Option<String>,
}

/// One instance, read.
pub struct Input<'a> {
    pub path: &'a Path,
    pub link: SharedState,
    /// What it was read as.
    pub format: &'static str,
    /// How its whole numbers came about, for outputs that hold them.
    pub scaling: Vec<String>,
    /// Whether its file holds others too.
    pub is_one_of_many: bool,
}

/// What a command does with a file of many instances when none is picked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Many {
    TakeAll,
    Refuse,
}

/// Looser than [`SharedState::is_address`], so that a damaged link is reported as that and not as a missing file.
fn is_link(path: &Path) -> bool {
    path.to_string_lossy().contains('#') && !path.exists()
}

pub fn name(path: &Path) -> String {
    match path.to_str() {
        Some("-") => "standard input".to_owned(),
        _ if is_link(path) => "link".to_owned(),
        _ => path.display().to_string(),
    }
}

/// Says something about an input on standard error.
pub fn tell(path: &Path, message: impl std::fmt::Display) {
    say(format_args!("{}: {message}", name(path)));
}

/// A link, or what a file holds. One byte past the limit is enough for the parser to refuse.
pub fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    if is_link(path) {
        return Ok(path.to_string_lossy().as_bytes().to_vec());
    }
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

const PICK_ADVICE: &str = "Choose one with --pick, by its name or its number.";

/// The error, and the flags that settle it.
fn with_advice(error: &ParseError) -> String {
    let sentence = |question: &Question| match question {
        Question::Capacity if error.lacks_capacity() => "Give it with --capacity.".to_owned(),
        Question::Capacity => "Give the capacity too, with --capacity.".to_owned(),
        Question::Columns(guess) if guess.is_empty() => {
            "To read only some of the columns, name them with --column.".to_owned()
        }
        Question::Columns(guess) => {
            format!("Say what the columns mean with --column, as in --column {}.", guess.join(" --column "))
        }
        Question::Layout(ids) => {
            format!("Say how to read it with --layout, as in --layout {}.", ids.join(" or --layout "))
        }
        Question::Pick => PICK_ADVICE.to_owned(),
        Question::DecimalMark => {
            "Say what stands before decimals, with --decimal-mark point or --decimal-mark comma.".to_owned()
        }
    };
    let sentences = std::iter::once(error.to_string()).chain(advice(error).iter().map(sentence));
    sentences.collect::<Vec<_>>().join(" ")
}

impl Inputs {
    /// Puts the files of each folder in its place. Returns whether every folder could be listed.
    pub fn open_folders(&mut self) -> bool {
        let mut is_listed = true;
        for path in std::mem::take(&mut self.files) {
            if !path.is_dir() {
                self.files.push(path);
                continue;
            }
            match folder::instance_files(&path) {
                Ok(files) => self.files.extend(files),
                Err(error) => {
                    tell(&path, error);
                    is_listed = false;
                }
            }
        }
        is_listed
    }

    fn options(&self) -> ParseOptions {
        let mut options = ParseOptions::default();
        options.capacity.clone_from(&self.capacity);
        options.bin_cost.clone_from(&self.bin_cost);
        options.columns.clone_from(&self.column);
        options.pick.clone_from(&self.pick);
        options.layout.clone_from(&self.layout);
        options.decimal_mark.clone_from(&self.decimal_mark);
        options
    }

    fn read<'a>(&self, path: &'a Path, many: Many) -> Result<Vec<Input<'a>>, Failure> {
        let bytes = bytes(path)?;
        if let Some(address) =
            str::from_utf8(&bytes).ok().filter(|text| is_link(path) || SharedState::is_address(text))
        {
            if self.capacity.is_some() || self.bin_cost.is_some() {
                return Err("--capacity and --bin-cost apply to files. Convert the link to one first.".into());
            }
            let link = normalised(SharedState::open(address)?);
            return Ok(vec![Input {
                path,
                link,
                format: "a link",
                scaling: Vec::new(),
                is_one_of_many: false,
            }]);
        }
        let readings = read_all(&bytes, &self.options()).map_err(|error| with_advice(&error))?;
        let is_one_of_many = readings.len() > 1;
        if is_one_of_many && many == Many::Refuse {
            return Err(format!("The file holds {} instances. {PICK_ADVICE}", readings.len()).into());
        }
        let mut notices: Vec<&String> = readings.iter().flat_map(|reading| &reading.notices).collect();
        notices.dedup();
        notices.into_iter().for_each(|notice| tell(path, notice));
        let input = |Reading { instance, format, scaling, .. }| Input {
            path,
            link: instance.into(),
            format,
            scaling,
            is_one_of_many,
        };
        Ok(readings.into_iter().map(input).collect())
    }

    fn work_on(
        &self,
        path: &Path,
        many: Many,
        work: &mut impl FnMut(Input) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let inputs = self.read(path, many)?;
        let others = inputs.iter().filter(|input| input.is_one_of_many);
        interrupt::split_next(
            others.map(|input| format!("{}: {}", name(path), input.link.instance.name())).collect(),
        );
        for (index, input) in inputs.into_iter().enumerate() {
            if index > 0 {
                interrupt::finish_one();
            }
            work(input)?;
        }
        Ok(())
    }

    /// A bad input is reported, and the others are still done.
    pub fn for_each(&self, many: Many, mut work: impl FnMut(Input) -> Result<(), Failure>) -> ExitCode {
        let is_closed_pipe = |error: &Failure| {
            error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
        };
        let mut status = ExitCode::SUCCESS;
        interrupt::begin(self.files.iter().map(|path| name(path)));
        for path in &self.files {
            match self.work_on(path, many, &mut work) {
                Ok(()) => {}
                // As when piped into `head`: the reader has what it wanted.
                Err(error) if is_closed_pipe(&error) => break,
                Err(error) => {
                    tell(path, error);
                    status = ExitCode::FAILURE;
                }
            }
            interrupt::finish_one();
        }
        status
    }
}

impl Input<'_> {
    /// For naming the file made from it.
    pub fn stem(&self) -> String {
        let is_file = !is_link(self.path) && self.path != Path::new("-");
        match self.path.file_stem() {
            Some(stem) if is_file => stem.to_string_lossy().into_owned(),
            _ => "instance".to_owned(),
        }
    }
}
