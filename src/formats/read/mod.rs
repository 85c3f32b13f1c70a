//! Recognises a file's format from its content, and reads it.

mod authors;
mod bpplib;
mod columns;
mod draft;
mod json;
mod notation;
mod plain;
mod positions;
mod rows;
mod table;
mod text;
mod words;
mod workbook;

pub(crate) use draft::scaling_notice;
pub(crate) use json::InstanceIn;

use super::{MAX_BYTES, ParseError};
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
    let (text, notice) =
        if bytes.starts_with(b"PK\x03\x04") { workbook::as_text(bytes)? } else { text::decode(bytes)? };
    let mut parsed = if text.trim_start().starts_with('{') {
        json::read(&text)?.finish(options)
    } else if let Some(header) = rows::find_header(&text) {
        table::read(&text, &header, options)
    } else {
        plain::read(&text, options)
    }?;
    parsed.notices.extend(notice);
    Ok(parsed)
}
