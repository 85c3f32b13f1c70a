use crate::formats::ParseError;
use crate::formats::error::quoted;

/// A way to lay out an instance without headings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    List,
    Table,
    Bpplib,
    CapacityCount,
    CapacityFirst,
    CountFirst,
    OrLibrary,
    Vbp,
    Benchmark,
}

impl Layout {
    pub(crate) const ALL: [Self; 9] = [
        Self::List,
        Self::Table,
        Self::Bpplib,
        Self::CapacityCount,
        Self::CapacityFirst,
        Self::CountFirst,
        Self::OrLibrary,
        Self::Vbp,
        Self::Benchmark,
    ];

    /// As the option spells it.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::List => "list",
            Self::Table => "table",
            Self::Bpplib => "bpplib",
            Self::CapacityCount => "capacity-count",
            Self::CapacityFirst => "capacity-first",
            Self::CountFirst => "count-first",
            Self::OrLibrary => "or-library",
            Self::Vbp => "vbp",
            Self::Benchmark => "benchmark",
        }
    }

    /// Follows "read as".
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::List => "a list of weights",
            Self::Table => "a table",
            Self::Bpplib => "BPPLIB (count, capacity, items)",
            Self::CapacityCount => "capacity, count, items",
            Self::CapacityFirst => "capacity, then items",
            Self::CountFirst => "count, then weights",
            Self::OrLibrary => "OR-Library or SCIP (capacity, count, best known, items)",
            Self::Vbp => "VPSolver (1, capacity, count, items)",
            Self::Benchmark => "the BPPS benchmark's format",
        }
    }

    pub(in crate::formats::read) fn named(id: &str) -> Result<Self, ParseError> {
        Self::ALL.into_iter().find(|layout| layout.id().eq_ignore_ascii_case(id)).ok_or_else(|| {
            let ids = Self::ALL.map(Self::id).join(", ");
            ParseError::new(format!("Unknown layout {}. Choose one of: {ids}.", quoted(id)))
        })
    }
}
