use std::{fmt, str::FromStr};

use super::{Named, UnknownName};
use crate::heuristics::Rule;

/// A way to pack, parsed from and shown as its id: `ffd`, `tp-ffd` (the default) and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Algorithm {
    pub(crate) two_phase: bool,
    pub(crate) rule: Rule,
}

impl Algorithm {
    pub(crate) const fn together(rule: Rule) -> Self {
        Self { two_phase: false, rule }
    }

    pub(crate) const fn two_phase(rule: Rule) -> Self {
        Self { two_phase: true, rule }
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Rule::ALL.map(Self::together).into_iter().chain(Rule::ALL.map(Self::two_phase))
    }

    /// As the paper writes it: FFD, TP(FFD).
    pub(crate) fn symbol(self) -> String {
        let rule = self.rule.abbreviation();
        if self.two_phase { format!("TP({rule})") } else { rule.to_owned() }
    }

    /// For captions: First Fit, TP(FFD).
    pub(crate) fn name(self) -> String {
        if self.two_phase { self.symbol() } else { self.rule.name() }
    }

    /// Ten times the ratio to the optimum that Theorem 1 promises, 2α, if it applies.
    pub(crate) fn guarantee(self) -> Option<u64> {
        self.two_phase.then(|| 2 * self.rule.alpha_tenths())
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
