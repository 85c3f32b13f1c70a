use super::Column;

/// So much of a file is shown when the user is asked about it.
pub(super) const ROWS_SHOWN: usize = 6;
pub(super) const COLUMNS_SHOWN: usize = 40;
const LETTERS_SHOWN: usize = 60;

/// What a file looks like, for asking the user about it.
#[derive(Default)]
pub(crate) struct Outline {
    /// A table's headings, if it has any.
    pub headings: Vec<String>,
    /// For each column of a table, its meaning or the best guess at it. Empty for other files.
    pub meanings: Vec<Option<Column>>,
    /// A table's first rows. Of a file of numbers, its first lines as one cell each.
    pub rows: Vec<Vec<String>>,
    /// Whether the file has no headings, so that its layout is the user's to say.
    pub has_layout: bool,
    /// The names of its instances or sheets, if it has several.
    pub choices: Vec<String>,
    /// Which of them was read.
    pub chosen: usize,
    /// The file's own, once it is known.
    pub capacity: Option<String>,
}

pub(super) fn clipped(text: &str) -> String {
    text.char_indices().nth(LETTERS_SHOWN).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
