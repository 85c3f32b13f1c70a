//! The Bin Packing Problem with Setups: items come in classes, and each class present in a bin
//! costs capacity and money.
//!
//! ```
//! use bpps::{Class, Instance, Item, Options};
//!
//! let items = [4, 4, 3].map(|weight| Item { class: 0, weight });
//! let instance = Instance::new(10, 1, vec![Class::new(2, 5)], items.to_vec())?;
//! let solution = bpps::solve(&instance, &Options::default());
//! assert_eq!(solution.cost(), 12);
//! assert!(solution.is_optimal());
//! # Ok::<(), bpps::InstanceError>(())
//! ```

// Each build uses a part of the shared layers. The build with all features finds what none uses.
#![cfg_attr(not(all(feature = "ui", feature = "api", feature = "solver")), allow(dead_code, unused_imports))]

#[cfg(feature = "api")]
mod api;
#[cfg(any(test, feature = "ui"))]
mod app;
mod exact;
mod examples;
mod export;
mod figure;
mod formats;
mod heuristics;
mod model;
mod proof;
mod solver;
mod state;
mod teach;
#[cfg(test)]
mod tests;
#[cfg(feature = "ui")]
mod ui;
mod worker;
mod worst;

pub use exact::Progress;
pub use formats::{ParseError, ParseOptions, Parsed, parse};
pub use heuristics::MergeOrder;
pub use model::{Class, Infeasible, Instance, InstanceError, Item, Packing, check};
pub use proof::{Proof, ProofError, Verified, verify};
pub use solver::{Algorithm, Options, Solution, UnknownName, prove, solve, solve_with};

#[cfg(doctest)]
#[doc = include_str!("../docs/interfaces.md")]
struct DocumentedExamples;

/// What the `bpps` command needs beyond the library's interface. It is no part of that interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod command_line {
    pub use crate::export::{Format, Look, Results, export};
    pub use crate::figure::PaperWidth;
    pub use crate::formats::write::Written;
    pub use crate::formats::write::csv::packing as packing_csv;
    pub use crate::formats::write::json::{instance as instance_json, solution as solution_json};
    pub use crate::formats::write::report::{ProofStatus, report};
    pub use crate::formats::{LONGEST_LINK, MAX_BYTES, Question, Reading, read_all};
    pub use crate::solver::time_limit;
    pub use crate::state::{Deck, SharedState};
    pub use crate::teach::homework::Marks;
    pub use crate::teach::normalised;
    pub use crate::worst::WorstCaseSearch;

    /// A checked proof in a few lines.
    pub fn why(instance: &crate::Instance, proof: &crate::Proof) -> Vec<String> {
        crate::teach::why::Explanation::of(instance, proof).lines(instance)
    }

    /// A cost in the instance's own units.
    pub fn money(instance: &crate::Instance, cost: u64) -> String {
        instance.money(cost).with_unit()
    }

    pub fn advice(error: &crate::ParseError) -> &[Question] {
        error.advice()
    }
}
