use super::{MAX_BYTES, ParseError, authors, bpplib, json};
use crate::model::Instance;

/// Values that replace the file's own. They are text, so that decimals stay exact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseOptions {
    pub capacity: Option<String>,
    pub bin_cost: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    pub instance: Instance,
    /// What was changed or left out on the way in, as sentences for the user.
    pub notices: Vec<String>,
}

/// Reads an instance, recognising the format from the content.
pub fn parse(bytes: &[u8], options: &ParseOptions) -> Result<Parsed, ParseError> {
    if bytes.len() > MAX_BYTES {
        return Err(ParseError::new("The file is past the limit of 64 MB."));
    }
    let text = str::from_utf8(bytes).map_err(|_| ParseError::new("The file is not UTF-8 text."))?;
    let text = text.trim_start_matches('\u{feff}');
    let draft = match text.trim_start().lines().next().map_or(0, |line| line.split_whitespace().count()) {
        _ if text.trim_start().starts_with('{') => json::read(text)?,
        1 => bpplib::read_bpp(text)?,
        _ => authors::read(text)?,
    };
    draft.finish(options)
}
