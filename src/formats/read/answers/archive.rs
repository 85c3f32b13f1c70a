//! A zip archive: a course site's download of all submissions, or a document that is packed in one.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::MOST_ANSWERS;
use crate::formats::read::workbook;
use crate::formats::{MAX_BYTES, ParseError};

/// A few files for each student.
const MOST_FILES: usize = 5 * MOST_ANSWERS;
/// The parts that hold the text of a Word document and of an OpenDocument file.
const TEXT_PARTS: [&str; 2] = ["word/document.xml", "content.xml"];
/// Every .xlsx and .docx file has this part.
const OFFICE_PART: &str = "[Content_Types].xml";

pub(super) struct Zip {
    /// Each file's path and content, sorted by path.
    pub files: Vec<(String, Vec<u8>)>,
}

fn damaged(error: impl std::fmt::Display) -> ParseError {
    ParseError::new(format!("The zip archive cannot be read ({error})."))
}

fn is_hidden(path: &str) -> bool {
    path.split('/').any(|name| (name.starts_with('.') && name != ".") || name == "__MACOSX")
}

impl Zip {
    /// `None` if the bytes are no zip archive. The sizes that it declares are not trusted.
    pub(super) fn open(bytes: &[u8]) -> Result<Option<Self>, ParseError> {
        if !workbook::is_meant(bytes) {
            return Ok(None);
        }
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if archive.len() > MOST_FILES {
            return Err(ParseError::new("The zip archive is past the limit of 50,000 files."));
        }
        let (mut files, mut left) = (Vec::new(), MAX_BYTES);
        for index in 0..archive.len() {
            let entry = archive.by_index(index).map_err(damaged)?;
            // Many programs write UTF-8 names without saying so.
            let path = match str::from_utf8(entry.name_raw()) {
                Ok(path) => path.to_owned(),
                Err(_) => entry.name().map_err(damaged)?.into_owned(),
            };
            let (path, is_file, mut content) = (path.replace('\\', "/"), entry.is_file(), Vec::new());
            entry.take(left as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
            left = left
                .checked_sub(content.len())
                .ok_or_else(|| ParseError::new("The zip archive unpacks past the limit of 64 MB."))?;
            if is_file && !is_hidden(&path) {
                files.push((path, content));
            }
        }
        files.sort();
        Ok(Some(Self { files }))
    }

    pub(super) fn is_collection(&self) -> bool {
        let is_part =
            |path: &str| path == OFFICE_PART || path == "xl/workbook.xml" || TEXT_PARTS.contains(&path);
        !self.files.iter().any(|(path, _)| is_part(path))
    }

    /// The XML of a text document, which is read like HTML.
    pub(super) fn document_markup(self) -> Option<String> {
        let (_, content) = self.files.into_iter().find(|(path, _)| TEXT_PARTS.contains(&path.as_str()))?;
        String::from_utf8(content).ok()
    }
}
