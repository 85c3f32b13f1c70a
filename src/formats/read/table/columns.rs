//! What a table's headings mean.

use crate::formats::read::amount::narrowed;
use crate::model::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Weight,
    Quantity,
    Class,
    Name,
    SetupWeight,
    SetupCost,
    Capacity,
    BinCost,
    ClassName,
    SizeUnit,
    SizeScale,
    CostUnit,
    CostScale,
}

pub(super) const COUNT: usize = 13;

/// In the order of the enum: each column's own name, and its other headings without case, spaces or signs.
const SPELLINGS: [(Column, &str, &str); COUNT] = [
    (
        Column::Weight,
        "weight",
        "weights itemweight itemsize size sizes w wi wt length lengths width widths volume mass duration processingtime",
    ),
    (
        Column::Quantity,
        "quantity",
        "qty count demand copies pieces pcs amount multiplicity units quantities demands counts qnty anzahl menge stück stückzahl stk quantité cantidad quantità quantidade aantal antal ilość количество 数量",
    ),
    (Column::Class, "class", "classes itemclass classid c family group type category kind colour color"),
    (Column::Name, "name", "itemname item label description designation product sku part job id itemid"),
    (
        Column::SetupWeight,
        "setup_weight",
        "setupweights setuptimes setupsizes setup setupsize setuptime setuplength changeovertime s sc",
    ),
    (Column::SetupCost, "setup_cost", "setupcosts setupprice changeovercost f fc"),
    (Column::Capacity, "capacity", "bincapacity binsize cap stocklength d"),
    (Column::BinCost, "bin_cost", "costperbin binprice r"),
    (Column::ClassName, "class_name", ""),
    (Column::SizeUnit, "size_unit", "unit uom"),
    (Column::SizeScale, "size_scale", ""),
    (Column::CostUnit, "cost_unit", ""),
    (Column::CostScale, "cost_scale", ""),
];

/// Words that say nothing new beside "length", "quantity" or "name".
const FILLERS: &str = "part parts item items piece cut job task order product unit of the no number num per each required needed finished";
/// Headings that may be the weight, but that nothing is read by unasked. The likeliest come first.
const LIKELY_WEIGHTS: &str = "weight length l len länge laenge longueur longitud largo lunghezza lengte comprimento długość длина 長さ 长度 gewicht poids peso size x height h";
/// Longer text is a title.
const LONGEST_HEADING: usize = 60;

/// How surely a heading names its column. Of two for one column, the surer wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sureness {
    OwnName,
    Synonym,
    /// A synonym with further words, as in "part length".
    Compound,
}

fn squeezed(text: &str) -> String {
    narrowed(text).chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A heading's name, and its unit as written: "weight (kg)", "length_mm", "Length in mm".
pub(super) fn split_unit(text: &str) -> (&str, &str) {
    if let Some((name, unit)) = text.split_once(['(', '[']) {
        let unit = unit.trim_end_matches([')', ']', ' ']).trim();
        // "Weight(s)" is a plural.
        return (
            name.trim(),
            if unit == "s" && !name.ends_with(' ') { "" } else { unit.trim_start_matches("in ") },
        );
    }
    match text.trim().rsplit_once([' ', '_', '/', '\n']) {
        Some((name, unit)) if Unit::spelled(unit).is_some() => (name.trim().trim_end_matches(" in"), unit),
        _ => (text.trim(), ""),
    }
}

/// Whether a heading is this one, as someone might type it.
pub(super) fn is_called(heading: &str, typed: &str) -> bool {
    let typed = squeezed(typed);
    !typed.is_empty() && (squeezed(heading) == typed || squeezed(split_unit(heading).0) == typed)
}

fn spelled(name: &str) -> Option<(Column, Sureness)> {
    SPELLINGS.iter().find_map(|&(column, own, others)| match name {
        "" => None,
        _ if own.replace('_', "") == name => Some((column, Sureness::OwnName)),
        _ => others.split(' ').any(|other| other == name).then_some((column, Sureness::Synonym)),
    })
}

pub(super) fn heading(text: &str) -> Option<(Column, Sureness)> {
    // A heading that still holds a separator was split on the wrong one.
    if text.len() >= LONGEST_HEADING || text.contains([',', ';', '\t', '|', '=']) {
        return None;
    }
    // "sizes: [4" starts a list.
    if text.split_once('[').is_some_and(|(_, rest)| {
        !rest.contains(char::is_alphabetic) && !rest.contains(['"', '%', '$', '€', '£'])
    }) {
        return None;
    }
    let name = squeezed(split_unit(text).0);
    spelled(&name).or_else(|| {
        let mut core = name.as_str();
        while let Some(shorter) = without_filler(core) {
            core = shorter;
            let known = spelled(core)
                .filter(|(column, _)| matches!(column, Column::Weight | Column::Quantity | Column::Name));
            if core.len() > 2
                && let Some((column, _)) = known
            {
                return Some((column, Sureness::Compound));
            }
        }
        None
    })
}

fn without_filler(name: &str) -> Option<&str> {
    FILLERS.split(' ').find_map(|filler| name.strip_prefix(filler).or_else(|| name.strip_suffix(filler)))
}

pub(in crate::formats::read) fn meaning_of(text: &str) -> Option<Column> {
    heading(text).map(|(column, _)| column)
}

/// How far down the list of likely weights a heading is, if it is on it.
pub(super) fn weight_likelihood(text: &str) -> Option<usize> {
    let name = squeezed(split_unit(text).0);
    LIKELY_WEIGHTS
        .split(' ')
        .position(|likely| name == likely || (likely.len() > 4 && name.ends_with(likely)))
}

impl Column {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        SPELLINGS.iter().map(|&(column, ..)| column)
    }

    /// As a heading and the option spell it.
    pub(crate) fn id(self) -> &'static str {
        SPELLINGS[self as usize].1
    }

    pub(crate) fn name(self) -> String {
        self.id().replace('_', " ")
    }

    /// The others are rarely seen outside this program's own files.
    pub(crate) fn is_usual(self) -> bool {
        (self as usize) < Self::ClassName as usize
    }

    pub(super) fn is_size(self) -> bool {
        matches!(self, Self::Weight | Self::SetupWeight | Self::Capacity)
    }
}
