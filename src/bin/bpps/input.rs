use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bpps::ParseOptions;
use bpps::command_line::{Link, MAX_BYTES, coherent};

use crate::{Failure, interrupt, say};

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
}

/// One input, read.
pub struct Input<'a> {
    pub path: &'a Path,
    pub link: Link,
}

/// Looser than [`Link::is_address`], so that a damaged link is reported as that and not as a missing file.
fn is_link(path: &Path) -> bool {
    path.to_string_lossy().contains('#') && !path.exists()
}

fn name(path: &Path) -> String {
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

/// One byte past the limit is enough for the parser to refuse.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Inputs {
    fn read(&self, path: &Path) -> Result<Link, Failure> {
        let mut options = ParseOptions::default();
        options.capacity.clone_from(&self.capacity);
        options.bin_cost.clone_from(&self.bin_cost);
        let bytes = if is_link(path) { path.to_string_lossy().as_bytes().to_vec() } else { bytes(path)? };
        if let Some(address) =
            str::from_utf8(&bytes).ok().filter(|text| is_link(path) || Link::is_address(text))
        {
            if options != ParseOptions::default() {
                return Err("--capacity and --bin-cost apply to files. Convert the link to one first.".into());
            }
            return Ok(coherent(Link::open(address)?));
        }
        let parsed = bpps::parse(&bytes, &options).map_err(|error| {
            format!("{error}{}", if error.lacks_capacity() { " Give it with --capacity." } else { "" })
        })?;
        parsed.notices.iter().for_each(|notice| tell(path, notice));
        Ok(parsed.instance.into())
    }

    /// A bad input is reported, and the others are still done.
    pub fn for_each(&self, mut work: impl FnMut(Input) -> Result<(), Failure>) -> ExitCode {
        let mut status = ExitCode::SUCCESS;
        interrupt::begin(self.files.iter().map(|path| name(path)));
        for path in &self.files {
            match self.read(path).and_then(|link| work(Input { path, link })) {
                Ok(()) => {}
                // As when piped into `head`: the reader has what it wanted.
                Err(error)
                    if error
                        .downcast_ref::<io::Error>()
                        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) =>
                {
                    break;
                }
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
        match self.path.file_stem().filter(|_| !is_link(self.path) && self.path != Path::new("-")) {
            Some(stem) => stem.to_string_lossy().into_owned(),
            None => "instance".to_owned(),
        }
    }
}
