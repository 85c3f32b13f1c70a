use crate::model::{Instance, Packing, Scale};

/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_SIGNS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];
/// Makes Excel read the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

fn needs_guard(text: &str) -> bool {
    text.trim_start().trim_start_matches('\'').starts_with(FORMULA_SIGNS) || text.starts_with(FORMULA_SIGNS)
}

/// Users' text, with the apostrophe that makes a spreadsheet keep it as text.
fn guarded(text: &str) -> String {
    if needs_guard(text) { format!("'{text}") } else { text.to_owned() }
}

pub(in crate::formats) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(cell)
}

/// The columns that say what the whole numbers stand for, with their values. Plain numbers need none.
fn scale_columns(what: &str, scale: Scale) -> Vec<(String, String)> {
    let factor = (scale.factor > 1).then(|| (format!("{what}_scale"), scale.factor.to_string()));
    let unit = scale.unit.map(|unit| (format!("{what}_unit"), unit.sign().to_owned()));
    factor.into_iter().chain(unit).collect()
}

fn written(rows: impl Iterator<Item = impl IntoIterator<Item = String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).expect("rows of one length are written to memory");
    }
    let text = String::from_utf8(writer.into_inner().expect("memory takes it all")).expect("it was text");
    if text.is_ascii() { text } else { format!("{BYTE_ORDER_MARK}{text}") }
}

/// Rows in which any cell may be a user's text.
pub(crate) fn of_text(rows: &[Vec<String>]) -> String {
    written(rows.iter().map(|row| row.iter().map(|cell| guarded(cell))))
}

/// How a table was written.
#[derive(Clone, Copy)]
pub(in crate::formats) struct Dialect {
    pub separator: u8,
    pub has_byte_order_mark: bool,
    pub has_carriage_returns: bool,
}

/// A table that goes back to the program that wrote it. That program needs its own "-" and "-5" unchanged, so only
/// what could run as a formula is guarded.
pub(in crate::formats) fn returned_sheet(rows: &[Vec<String>], dialect: Dialect) -> String {
    let ending =
        if dialect.has_carriage_returns { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
    let start = if dialect.has_byte_order_mark { BYTE_ORDER_MARK } else { "" };
    let mut builder = csv::WriterBuilder::new();
    let mut writer =
        builder.delimiter(dialect.separator).terminator(ending).flexible(true).from_writer(Vec::from(start));
    let is_formula = |cell: &str| {
        let cell = cell.trim_start();
        cell.starts_with('=') || (cell.starts_with(FORMULA_SIGNS) && cell.contains(char::is_alphabetic))
    };
    for row in rows {
        let cells = row.iter().map(|cell| if is_formula(cell) { guarded(cell) } else { cell.clone() });
        writer.write_record(cells).expect("rows are written to memory");
    }
    String::from_utf8(writer.into_inner().expect("memory takes it all")).expect("it was text")
}

/// Each row ends in the same `constants`.
fn table<const N: usize>(
    header: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
    constants: Vec<(String, String)>,
) -> String {
    let (headings, values): (Vec<String>, Vec<String>) = constants.into_iter().unzip();
    let rows = [(header.map(str::to_owned), &headings)].into_iter().chain(rows.map(|row| (row, &values)));
    written(rows.map(|(row, end)| row.into_iter().chain(end.iter().cloned())))
}

/// Classes go by number, as their order decides Phase 1. One without items gets a row of quantity 0.
pub(crate) fn instance(instance: &Instance) -> String {
    let [capacity, bin_cost] = [instance.capacity(), instance.bin_cost()].map(|value| value.to_string());
    let row = |class: u32, item: Option<u32>| {
        let setup = instance.class(class);
        [
            item.map(|item| instance.item(item).weight.to_string()).unwrap_or_default(),
            (class + 1).to_string(),
            guarded(item.and_then(|item| instance.item_name(item)).unwrap_or("")),
            u8::from(item.is_some()).to_string(),
            guarded(&setup.name),
            setup.setup_weight.to_string(),
            setup.setup_cost.to_string(),
            capacity.clone(),
            bin_cost.clone(),
        ]
    };
    let items = instance.items().iter().zip(0..).map(|(item, index)| row(item.class, Some(index)));
    let empty = (0..)
        .zip(instance.class_weights())
        .filter(|&(_, weight)| weight == 0)
        .map(|(class, _)| row(class, None));
    let bare = instance
        .classes()
        .is_empty()
        .then(|| ["", "", "", "", "", "", "", &capacity, &bin_cost].map(str::to_owned));
    table(
        [
            "weight",
            "class",
            "name",
            "quantity",
            "class_name",
            "setup_weight",
            "setup_cost",
            "capacity",
            "bin_cost",
        ],
        items.chain(empty).chain(bare),
        [scale_columns("size", instance.scales().size), scale_columns("cost", instance.scales().cost)]
            .concat(),
    )
}

/// One row an item. Bins, items and classes count from 1.
pub fn packing(instance: &Instance, packing: &Packing) -> String {
    let rows = packing.bins().zip(1_u32..).flat_map(|(items, bin)| {
        let load = instance.load(items);
        items.iter().map(move |&index| {
            let item = instance.item(index);
            let (name, class_name) =
                (guarded(instance.item_name(index).unwrap_or("")), guarded(&instance.class(item.class).name));
            [
                bin.to_string(),
                (index + 1).to_string(),
                name,
                item.weight.to_string(),
                (item.class + 1).to_string(),
                class_name,
                load.to_string(),
            ]
        })
    });
    table(
        ["bin", "item", "name", "weight", "class", "class_name", "bin_load"],
        rows,
        scale_columns("size", instance.scales().size),
    )
}
