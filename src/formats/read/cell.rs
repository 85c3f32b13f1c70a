//! What spreadsheets leave in cells that have no value. Workbooks and the CSV saved from them both hold it.

/// What stands in a workbook's cell whose formula was saved without its result.
pub(super) const NO_RESULT: &str = "#NO_RESULT!";
/// What stands in a workbook's cell for an error that is not listed below.
pub(super) const UNKNOWN_ERROR: &str = "#UNKNOWN!";
const ERROR_VALUES: &str = "#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL! #SPILL! #CALC! #DATA! #GETTING_DATA \
    #FIELD! #BLOCKED! #CONNECT! #BUSY! #PYTHON! #ERROR! #UNKNOWN!";

/// Why a cell has no value, if it holds a spreadsheet's error.
pub(super) fn cell_fault(cell: &str) -> Option<String> {
    if !cell.starts_with('#') {
        return None;
    }
    if cell == NO_RESULT {
        return Some("has a formula with no stored result. Open the workbook in a spreadsheet program and save it again.".to_owned());
    }
    ERROR_VALUES.split(' ').any(|error| error == cell).then(|| format!("holds the error {cell}."))
}

/// "C7", for the third cell of line 7.
pub(super) fn cell_name(column: usize, line: u32) -> String {
    let mut letters = String::new();
    let mut left = column + 1;
    while left > 0 {
        letters.insert(0, (b'A' + ((left - 1) % 26) as u8).into());
        left = (left - 1) / 26;
    }
    format!("{letters}{line}")
}

/// The row and the column of "C7", both from 0.
pub(super) fn cell_position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_uppercase())?);
    let column = letters.bytes().try_fold(0_u32, |column, letter| {
        column.checked_mul(26)?.checked_add(u32::from(letter - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
