use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use bpps::{Instance, MAX_BYTES, ParseOptions};

use crate::Failure;

#[derive(clap::Args)]
pub struct Overrides {
    /// The bins' capacity, in place of the file's
    #[arg(long, value_name = "N")]
    capacity: Option<String>,
    /// The cost of a bin, in place of the file's
    #[arg(long, value_name = "N")]
    bin_cost: Option<String>,
}

/// One byte past the limit is enough for the parser to refuse.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Reads a file, or standard input for `-`. Notices go to standard error.
pub fn read(path: &Path, overrides: &Overrides) -> Result<Instance, Failure> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let mut options = ParseOptions::default();
    options.capacity.clone_from(&overrides.capacity);
    options.bin_cost.clone_from(&overrides.bin_cost);
    let bytes = bytes(path).map_err(|error| format!("{name}: {error}"))?;
    let parsed = bpps::parse(&bytes, &options).map_err(|error| format!("{name}: {error}"))?;
    parsed.notices.iter().for_each(|notice| eprintln!("bpps: {name}: {notice}"));
    Ok(parsed.instance)
}
