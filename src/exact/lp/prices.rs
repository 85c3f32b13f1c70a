//! What every way of pricing is given, and what it returns.

use std::rc::Rc;

use super::Condition;
use crate::exact::problem::Pattern;

/// What each part of a pattern adds to its value. No pattern's value reaches 2³⁰ in size.
pub(super) struct Prices {
    /// Never negative.
    pub kinds: Vec<i32>,
    pub classes: Vec<i32>,
    pub bin: i32,
    pub prefixes: Vec<(Pattern, i32)>,
    pub shapes: Vec<(Rc<[Condition]>, i32)>,
}

/// A kind that is in demand.
pub(super) struct Candidate {
    pub kind: u32,
    pub class: usize,
    pub weight: u32,
    pub value: i32,
    /// The most that one bin can hold.
    pub most: u32,
    pub row: usize,
    /// Where the next class starts in the list of candidates.
    pub class_end: usize,
    /// How many the pattern being searched for may still use.
    pub available: u32,
}

pub(super) struct Priced {
    /// No pattern is worth more. Never negative.
    pub best_value: i32,
    /// The best pattern if it has a positive value, then good ones that share no item with those before.
    pub patterns: Vec<Pattern>,
}
