//! Rows that every packing meets and a fractional solution does not.
//!
//! Each kind of cut has a rule, which derives the row in integers, and a search in floating point
//! for where to apply it.

pub(in crate::exact) mod lightness;
pub(in crate::exact) mod pairs;
pub(in crate::exact) mod touching;

use crate::exact::count::Row;
use crate::exact::lp::Task;
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

/// A cut, and by how much the solution misses it.
type Violated = (f64, Row);

/// The cuts on lightness have rounds of their own, and are not among these.
pub(super) async fn find(
    task: &Task<'_>,
    solution: &[(Pattern, f64)],
    wants_pairs: bool,
    meter: &Meter,
) -> Vec<Row> {
    let mut work = 0;
    let mut cuts = touching::find(task, solution, &mut work);
    if wants_pairs {
        cuts.extend(pairs::find(task, solution, &mut work));
    }
    meter.spend(work).await;
    cuts
}

/// The most violated cuts, with no class or kind in more than `most_uses` of them.
fn varied(
    mut found: Vec<Violated>,
    most: usize,
    most_uses: usize,
    members: impl Fn(&Row) -> Vec<usize>,
) -> Vec<Row> {
    found.sort_by(|one, other| other.0.total_cmp(&one.0));
    let mut uses = std::collections::BTreeMap::new();
    let mut chosen = Vec::new();
    for (_, cut) in found {
        if chosen.len() == most {
            break;
        }
        let members = members(&cut);
        if members.iter().all(|member| uses.get(member) != Some(&most_uses)) && !chosen.contains(&cut) {
            members.into_iter().for_each(|member| *uses.entry(member).or_insert(0) += 1);
            chosen.push(cut);
        }
    }
    chosen
}
