//! A table with one row an item.

use std::collections::BTreeMap;

use super::columns::{Column, Heading};
use super::draft::{Draft, DraftClass, DraftItem};
use super::notation::{Notation, in_either_notation};
use super::positions::{Positions, positions};
use super::rows::{Header, for_each_row};
use super::{ParseOptions, Parsed};
use crate::formats::error::{Place, quoted};
use crate::formats::write::csv::unguarded;
use crate::formats::{Decimal, ParseError};
use crate::model::{InstanceError, MAX_ITEMS};

type Stated = Option<(Decimal, Place)>;

#[derive(Default)]
struct ClassRows {
    label: String,
    name: String,
    setup_weight: Stated,
    setup_cost: Stated,
    first: Place,
}

struct Table<'a> {
    header: &'a Header,
    positions: Positions,
    notation: &'a Notation,
    draft: Draft,
    classes: Vec<ClassRows>,
    class_of: BTreeMap<String, u32>,
    passed_over: Vec<Place>,
}

/// A value may be repeated down its column, or given once, but it must not change.
fn state(
    slot: &mut Stated,
    value: Option<Decimal>,
    place: Place,
    what: impl FnOnce() -> String,
) -> Result<(), ParseError> {
    match (value, *slot) {
        (Some(value), None) => *slot = Some((value, place)),
        (Some(value), Some((earlier, there))) if value != earlier => {
            return Err(place.error(format!("{} is {value} here, but {earlier} on {there}.", what())));
        }
        _ => {}
    }
    Ok(())
}

/// A row of totals has no class of its own, unless its label stands in that column.
fn is_total(cells: &[String], class: &str) -> bool {
    let says_so = |cell: &str| {
        let label = cell.split('(').next().unwrap_or("").trim_end_matches([':', ' ']).to_lowercase();
        ["total", "totals", "subtotal", "sum", "summe", "total weight", "average", "mean"]
            .contains(&label.as_str())
            || label.ends_with(" total")
    };
    says_so(class) || (class.is_empty() && cells.iter().any(|cell| says_so(cell)))
}

impl Table<'_> {
    /// Takes a line such as "Capacity, 100". Returns whether it is one.
    fn read_setting(&mut self, key: &str, value: &str, place: Place) -> Result<bool, ParseError> {
        // A lone "d" or "r" is more likely an item's name.
        let column = Heading::of(key)
            .map(|heading| heading.column)
            .filter(|_| key.len() > 3 && value.starts_with(|c: char| c.is_ascii_digit()));
        let (slot, column) = match column {
            Some(column @ Column::Capacity) => (&mut self.draft.capacity, column),
            Some(column @ Column::BinCost) => (&mut self.draft.bin_cost, column),
            _ => return Ok(false),
        };
        let value = self.notation.read(value, place).map_err(|error| error.in_column(column.name()))?;
        state(slot, Some(value), place, || format!("The {}", column.name())).map(|()| true)
    }

    /// Above the header, whatever is not a setting is a title.
    fn read_preamble(&mut self, text: &str) -> Result<(), ParseError> {
        for (line, content) in
            (1..).zip(text.lines()).filter(|(_, line)| line.contains(char::is_alphanumeric))
        {
            let (place, separator) = (Place::Line(line), self.header.separator as char);
            let padding = |c: char| c == separator || c.is_whitespace() || "#\":=".contains(c);
            let (key, value) =
                content.trim_matches(padding).split_once([separator, ':', '=']).unwrap_or_default();
            if !self.read_setting(key, value.trim_matches(padding), place)? && !content.starts_with("sep=") {
                self.draft.notices.push(format!(
                    "Line {line}, above the header, was passed over: {}.",
                    quoted(content.trim_matches(padding))
                ));
            }
        }
        Ok(())
    }

    fn class(&mut self, label: &str, place: Place) -> Result<u32, ParseError> {
        if let Some(&class) = self.class_of.get(label) {
            return Ok(class);
        }
        if let Some(first) = self.classes.first().filter(|first| first.label.is_empty() || label.is_empty()) {
            let blank = if label.is_empty() { place } else { first.first };
            return Err(blank.error("This row has no class, though others have one. Fill it in."));
        }
        InstanceError::check_count("classes", self.classes.len() as u64 + 1, MAX_ITEMS)
            .map_err(|error| place.error(error))?;
        self.class_of.insert(label.to_owned(), self.classes.len() as u32);
        self.classes.push(ClassRows { label: label.to_owned(), first: place, ..ClassRows::default() });
        Ok(self.classes.len() as u32 - 1)
    }

    fn read_row(&mut self, place: Place, cells: &[String]) -> Result<(), ParseError> {
        let (header, positions, notation) = (self.header, self.positions, self.notation);
        if cells == header.cells {
            return Ok(());
        }
        let cell = |column: Column| {
            positions[column as usize].and_then(|index| cells.get(index)).map_or("", String::as_str)
        };
        if is_total(cells, cell(Column::Class)) || cells[0].starts_with('#') && cells.len() == 1 {
            self.passed_over.push(place);
            return Ok(());
        }
        if let [key, value] = &cells.iter().filter(|cell| !cell.is_empty()).collect::<Vec<_>>()[..]
            && self.read_setting(key, value, place)?
        {
            return Ok(());
        }
        if cells.len() > header.cells.len() {
            let hint = if header.separator == b',' {
                " A cell with a comma in it needs quotation marks."
            } else {
                ""
            };
            return Err(place.error(format!(
                "This row has {} cells, but the header has {}.{hint}",
                cells.len(),
                header.cells.len()
            )));
        }
        let number = |column: Column| {
            Some(cell(column))
                .filter(|text| !text.is_empty())
                .map(|text| notation.read(text, place).map_err(|error| error.in_column(column.name())))
                .transpose()
        };
        state(&mut self.draft.capacity, number(Column::Capacity)?, place, || "The capacity".into())?;
        state(&mut self.draft.bin_cost, number(Column::BinCost)?, place, || "The bin cost".into())?;
        if cells.iter().filter(|cell| !cell.is_empty()).count()
            == [Column::Capacity, Column::BinCost].iter().filter(|&&column| !cell(column).is_empty()).count()
        {
            return Ok(());
        }

        let label = unguarded(cell(if positions[Column::Class as usize].is_some() {
            Column::Class
        } else {
            Column::ClassName
        }));
        let class = self.class(label, place)?;
        let rows = &mut self.classes[class as usize];
        let of_class = |what: &str| {
            if label.is_empty() {
                format!("Without a class column, all items have one class. Its {what}")
            } else {
                format!("The {what} of class {}", quoted(label))
            }
        };
        state(&mut rows.setup_weight, number(Column::SetupWeight)?, place, || of_class("setup weight"))?;
        state(&mut rows.setup_cost, number(Column::SetupCost)?, place, || of_class("setup cost"))?;
        match unguarded(cell(Column::ClassName)) {
            name if rows.name.is_empty() => rows.name = name.to_owned(),
            name if name.is_empty() || name == rows.name => {}
            name => {
                return Err(place.error(format!(
                    "{} is {} here, but {} before.",
                    of_class("name"),
                    quoted(name),
                    quoted(&rows.name)
                )));
            }
        }

        let count = number(Column::Quantity)?
            .map_or(Some(1), Decimal::whole)
            .and_then(|count| u64::try_from(count).ok());
        let count = count.ok_or_else(|| {
            place.error(format!(
                "The quantity {} is not a whole number of items.",
                quoted(cell(Column::Quantity))
            ))
        })?;
        let weight = number(Column::Weight)?
            .or((count == 0).then_some(0.into()))
            .ok_or_else(|| place.error("The weight is missing."))?;
        self.draft.push(DraftItem { class, weight, count, place }, unguarded(cell(Column::Name)))
    }

    /// Classes that are all numbers stand in their order; others in the order in which they appear.
    fn finish(mut self) -> Draft {
        let numbers: Option<Vec<u64>> = self.classes.iter().map(|class| class.label.parse().ok()).collect();
        let mut order: Vec<usize> = (0..self.classes.len()).collect();
        order.sort_by_key(|&class| numbers.as_ref().map(|numbers| numbers[class]));
        let mut spellings = BTreeMap::new();
        let twin = self.classes.iter().find_map(|class| {
            Some((spellings.insert(class.label.to_lowercase(), &class.label)?, &class.label))
        });
        self.draft.notices.extend(
            twin.map(|(one, other)| {
                format!("{} and {} were read as two classes.", quoted(one), quoted(other))
            }),
        );

        if let [first, others @ ..] = &self.passed_over[..] {
            let more = if others.is_empty() { String::new() } else { format!(", and {} more", others.len()) };
            self.draft.notices.push(format!("A total or a comment was passed over on {first}{more}."));
        }

        self.draft.notices.extend(self.draft.apparent_total().map(|place| format!("The weight on {place} is the sum of all the others. If it is a total and not an item, remove it.")));

        let mut new_index = vec![0; order.len()];
        for (&old, new) in order.iter().zip(0..) {
            let ClassRows { label, name, setup_weight, setup_cost, first } =
                std::mem::take(&mut self.classes[old]);
            let name = if !name.is_empty() || label == (new + 1).to_string() { name } else { label };
            let (setup_weight, place) = setup_weight.unwrap_or((0.into(), first));
            self.draft.classes.push(DraftClass {
                name,
                setup_weight,
                setup_cost: setup_cost.unwrap_or_default().0,
                place,
            });
            new_index[old] = new;
        }
        self.draft.renumber_classes(&new_index);
        self.draft
    }
}

pub(super) fn read(text: &str, header: &Header, options: &ParseOptions) -> Result<Parsed, ParseError> {
    let (positions, notice) = positions(header)?;
    in_either_notation(header.separator, |notation| {
        let mut table = Table {
            header,
            positions,
            notation,
            draft: Draft::default(),
            classes: Vec::new(),
            class_of: BTreeMap::new(),
            passed_over: Vec::new(),
        };
        table.read_preamble(&text[..header.start])?;
        table.draft.notices.extend(notice.clone());
        for_each_row(&text[header.start..], header.separator, header.line, |place, cells| {
            table.read_row(place, &cells)
        })?;
        table.finish().finish(options)
    })
}
