use std::{fmt, str::FromStr};

use super::{Named, UnknownName};
use crate::heuristics::{MergeOrder, Rule};

/// A way to pack, parsed from and shown as its id: `ffd`, `tp-ffd` (the default), `exact` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Algorithm {
    pub(crate) two_phase: bool,
    /// `None` is the exact search.
    pub(crate) rule: Option<Rule>,
}

/// An algorithm with its merge order: all that decides a packing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Contender {
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
}

impl Contender {
    /// An algorithm that never merges gets the default order, so that two which pack alike are equal.
    pub(crate) fn new(algorithm: Algorithm, merge: MergeOrder) -> Self {
        Self { algorithm, merge: if algorithm.two_phase { merge } else { MergeOrder::default() } }
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let in_order = Algorithm::all().filter(|algorithm| algorithm.two_phase);
        let usual = Algorithm::all().map(|algorithm| Self::new(algorithm, MergeOrder::LargestFirst));
        usual.chain(in_order.map(|algorithm| Self::new(algorithm, MergeOrder::InOrder)))
    }

    /// For a table. It is empty for an algorithm that never merges.
    pub(crate) fn merge_id(self) -> String {
        if self.algorithm.two_phase { self.merge.id() } else { String::new() }
    }

    /// `name`, with the merge order if one of `all` has an order that is not the usual one.
    pub(crate) fn named_among(self, name: String, all: &[Self]) -> String {
        if !self.algorithm.two_phase || all.iter().all(|other| other.merge == MergeOrder::default()) {
            return name;
        }
        match self.merge {
            MergeOrder::LargestFirst => name + ", largest first",
            MergeOrder::InOrder => name + ", by bin number",
        }
    }
}

impl Algorithm {
    pub(crate) const EXACT: Self = Self { two_phase: false, rule: None };
    pub(crate) const TP_EXACT: Self = Self { two_phase: true, rule: None };

    pub(crate) const fn together(rule: Rule) -> Self {
        Self { two_phase: false, rule: Some(rule) }
    }

    pub(crate) const fn two_phase(rule: Rule) -> Self {
        Self { two_phase: true, rule: Some(rule) }
    }

    /// Those that need no search.
    pub(crate) fn heuristics() -> impl Iterator<Item = Self> {
        Rule::ALL.map(Self::together).into_iter().chain(Rule::ALL.map(Self::two_phase))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Self::heuristics().chain([Self::TP_EXACT, Self::EXACT])
    }

    /// All of them with the optimum first, as tables list them.
    pub(crate) fn listed() -> impl Iterator<Item = Self> {
        [Self::EXACT].into_iter().chain(Self::heuristics()).chain([Self::TP_EXACT])
    }

    /// As the paper writes it: FFD, TP(FFD).
    pub(crate) fn symbol(self) -> String {
        let rule = self.rule.map_or("exact", Rule::abbreviation);
        if self.two_phase { format!("TP({rule})") } else { rule.to_owned() }
    }

    /// For captions: First Fit, TP(FFD).
    pub(crate) fn name(self) -> String {
        if self.two_phase { self.symbol() } else { self.rule.map_or("Exact search".to_owned(), Rule::name) }
    }

    /// Ten times α, for a two-phase algorithm. The exact search starts from FFD, and has its α until
    /// every class is proved.
    pub(crate) fn alpha_tenths(self, proved: bool) -> Option<u64> {
        self.two_phase.then(|| {
            if self.rule.is_none() && proved { 10 } else { self.rule.unwrap_or(Rule::FFD).alpha_tenths() }
        })
    }
}

impl Default for Algorithm {
    fn default() -> Self {
        Self::two_phase(Rule::FFD)
    }
}

impl Named for Algorithm {
    const KIND: &'static str = "algorithm";

    fn choices() -> Vec<(Self, String)> {
        Self::all().map(|algorithm| (algorithm, algorithm.to_string())).collect()
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.symbol().to_ascii_lowercase().replace('(', "-").replace(')', ""))
    }
}

impl FromStr for Algorithm {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        Self::from_id(name)
    }
}
