//! The units that sizes and costs may come in.

use super::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Length,
    Mass,
    Time,
    Volume,
    /// Converts to nothing else.
    Money,
    /// Nor do these, as the gallon or the gigabyte has two sizes.
    Alone,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Unit {
    /// The sign that is shown, and after it the other ways to write it.
    spellings: &'static str,
    kind: Kind,
    /// In micrometres, nanograms, milliseconds or microlitres, which makes each of them whole.
    size: i64,
}

const fn unit(kind: Kind, size: i64, spellings: &'static str) -> Unit {
    Unit { spellings, kind, size }
}

const fn alone(spellings: &'static str) -> Unit {
    unit(Kind::Alone, 1, spellings)
}

const fn money(spellings: &'static str) -> Unit {
    unit(Kind::Money, 1, spellings)
}

static UNITS: &[Unit] = &[
    unit(Kind::Length, 1_000, "mm millimetre millimeter мм"),
    unit(Kind::Length, 10_000, "cm centimetre centimeter см"),
    unit(Kind::Length, 1_000_000, "m metre meter м"),
    unit(Kind::Length, 1_000_000_000, "km"),
    unit(Kind::Length, 25_400, "in inch inches \" ″ ” '' ’’"),
    unit(Kind::Length, 304_800, "ft foot feet ' ′ ’"),
    unit(Kind::Length, 914_400, "yd yard"),
    unit(Kind::Mass, 1_000_000, "mg"),
    unit(Kind::Mass, 1_000_000_000, "g gram г"),
    unit(Kind::Mass, 1_000_000_000_000, "kg kilo kilogram кг"),
    unit(Kind::Mass, 1_000_000_000_000_000, "t tonne"),
    unit(Kind::Mass, 28_349_523_125, "oz ounce"),
    unit(Kind::Mass, 453_592_370_000, "lb pound"),
    unit(Kind::Time, 1, "ms"),
    unit(Kind::Time, 1_000, "s sec second"),
    unit(Kind::Time, 60_000, "min minute"),
    unit(Kind::Time, 3_600_000, "h hr hour"),
    unit(Kind::Volume, 1_000, "ml"),
    unit(Kind::Volume, 10_000, "cl"),
    unit(Kind::Volume, 1_000_000, "L litre liter"),
    unit(Kind::Volume, 1_000_000_000, "m³ m3 cbm"),
    alone("m² m2 sqm"),
    alone("days day"),
    alone("tons ton"),
    alone("gal gallon"),
    alone("kB"),
    alone("MB"),
    alone("GB"),
    alone("TB"),
    alone("MiB"),
    alone("GiB"),
    alone("kW"),
    alone("kWh"),
    alone("% percent"),
    money("$ dollar"),
    money("£ gbp"),
    money("¥ yen jpy 円 ￥"),
    money("₹ inr rs"),
    money("€ eur euro"),
    money("USD us$"),
    money("CAD"),
    money("AUD"),
    money("CHF"),
    money("CNY rmb 元"),
    money("BRL r$"),
    money("kr sek nok dkk"),
    money("zł pln"),
    money("Kč czk"),
    money("₽ rub"),
    money("₩ krw"),
];

/// These signs stand before their number.
const LEADING_SIGNS: [&str; 5] = ["$", "£", "¥", "₹", "₩"];

impl Unit {
    /// By any of its spellings, in any case, in the plural or with a full stop.
    pub(crate) fn spelled(text: &str) -> Option<&'static Self> {
        let text = text.trim().trim_end_matches('.');
        let find = |text: &str| {
            UNITS
                .iter()
                .find(|unit| unit.spellings.split(' ').any(|spelling| spelling.eq_ignore_ascii_case(text)))
        };
        find(text).or_else(|| find(text.strip_suffix(['s', 'S']).filter(|singular| singular.len() > 1)?))
    }

    pub(crate) fn sign(&self) -> &'static str {
        self.spellings.split(' ').next().unwrap_or_default()
    }

    /// A spelling in plain letters, for links. Each unit has one, and it never changes.
    pub(crate) fn id(&self) -> &'static str {
        let is_plain = |spelling: &&str| spelling.bytes().all(|byte| byte.is_ascii_alphanumeric());
        self.spellings.split(' ').find(is_plain).unwrap_or_default()
    }

    pub(crate) fn is_money(&self) -> bool {
        self.kind == Kind::Money
    }

    pub(super) fn label(&self, number: &str) -> String {
        let sign = self.sign();
        if LEADING_SIGNS.contains(&sign) { format!("{sign}{number}") } else { format!("{number} {sign}") }
    }

    /// `None` if the two measure different things, or the result cannot be held.
    pub(crate) fn convert(&self, number: Number, to: &Self) -> Option<Number> {
        if self == to {
            return Some(number);
        }
        let converts = self.kind == to.kind && !matches!(self.kind, Kind::Money | Kind::Alone);
        if converts { number.times(self.size, to.size) } else { None }
    }

    /// The smallest of some units in which each of the others is a decimal: an inch is 25.4 mm.
    pub(crate) fn common(units: &[&'static Self]) -> Option<&'static Self> {
        let suits = |target: &&Self| {
            units.iter().all(|unit| unit.convert(1.into(), target).is_some_and(Number::is_decimal))
        };
        units.iter().copied().filter(suits).min_by_key(|unit| unit.size)
    }
}
