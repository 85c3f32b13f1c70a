//! What a table's headings mean.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Weight,
    Class,
    ClassName,
    Name,
    Quantity,
    SetupWeight,
    SetupCost,
    Capacity,
    BinCost,
}

pub(super) const COUNT: usize = 9;

/// Without case, spaces or signs. Of two headings for one column, the one spelled as the first here wins.
const SPELLINGS: [(Column, &str); COUNT] = [
    (
        Column::Weight,
        "weight weights itemweight itemsize size sizes w wi wt length width volume mass duration processingtime",
    ),
    (Column::Class, "class classes itemclass classid c family group type category kind colour color"),
    (Column::ClassName, "classname"),
    (Column::Name, "name itemname item label description product sku part job id itemid"),
    (Column::Quantity, "quantity qty count demand copies pieces pcs amount multiplicity units quantities"),
    (
        Column::SetupWeight,
        "setupweight setupweights setuptimes setupsizes setup setupsize setuptime setuplength changeovertime s sc",
    ),
    (Column::SetupCost, "setupcost setupcosts setupprice changeovercost f fc"),
    (Column::Capacity, "capacity bincapacity binsize cap stocklength d"),
    (Column::BinCost, "bincost costperbin binprice r"),
];

/// Units that may follow a heading without brackets.
const UNITS: [&str; 14] = ["kg", "g", "t", "lb", "lbs", "mm", "cm", "m", "l", "ml", "min", "h", "eur", "usd"];

/// A heading's meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Heading {
    pub column: Column,
    /// Whether it is the column's own name rather than a synonym.
    pub is_proper: bool,
    /// What follows it in brackets, as in "weight (kg)".
    pub unit: String,
}

impl Heading {
    pub(super) fn of(text: &str) -> Option<Self> {
        let (name, unit) = Some(text)
            .filter(|text| text.len() < 60)
            .map(|text| text.split_once(['(', '[']).unwrap_or((text, "")))?;
        // A heading that still holds a separator was split on the wrong one.
        if text.contains([',', ';', '\t', '|']) {
            return None;
        }
        let squeezed = |text: &str| {
            text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect::<String>()
        };
        let bare_unit =
            name.trim().rsplit_once([' ', '_']).filter(|(_, unit)| UNITS.contains(&squeezed(unit).as_str()));
        let (name, unit) = bare_unit.unwrap_or((name, unit));
        let name = squeezed(name);
        SPELLINGS.iter().find_map(|&(column, spellings)| {
            let position = spellings.split(' ').position(|spelling| spelling == name)?;
            Some(Self { column, is_proper: position == 0, unit: squeezed(unit) })
        })
    }
}

impl Column {
    pub(super) fn name(self) -> &'static str {
        [
            "weight",
            "class",
            "class name",
            "name",
            "quantity",
            "setup weight",
            "setup cost",
            "capacity",
            "bin cost",
        ][self as usize]
    }
}
