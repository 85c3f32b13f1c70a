//! The compact integer program, in CPLEX's LP format. Its names are numbers only, so no user's text gets in.

use super::Written;
use crate::heuristics::two_phase_ffd;
use crate::model::{Instance, Scales, grouped};

/// About 64 MB of text.
const MOST_VARIABLES: u64 = 800_000;
/// Some readers limit a line's length.
const TERMS_PER_LINE: usize = 8;
/// Solvers take a variable within 10⁻⁵ of a whole number as whole. From this capacity on, that hides a unit of load.
const RISKY_CAPACITY: u32 = 100_000;

fn tolerance_warning(capacity: u32) -> Option<String> {
    (capacity >= RISKY_CAPACITY).then(|| {
        format!(
            "At a capacity of {}, a solver's default tolerances let it overfill a bin and report too low a cost. \
             Tighten its integrality and feasibility tolerances, and check the loads in its answer.",
            grouped(capacity.into())
        )
    })
}

fn line(start: &str, terms: impl IntoIterator<Item = String>, separator: &str, end: &str) -> String {
    let terms: Vec<String> = terms.into_iter().collect();
    let lines: Vec<String> = terms.chunks(TERMS_PER_LINE).map(|terms| terms.join(separator)).collect();
    format!(" {start}{}{end}\n", lines.join(&format!("\n  {separator}")))
}

/// With the two inequalities of arXiv:2509.10075, and as many bins as an optimum can have.
/// Fails, with the reason, if the file would be too large.
pub(crate) fn integer_program(instance: &Instance) -> Result<Written, String> {
    let (d, r) = (instance.capacity(), u64::from(instance.bin_cost()));
    let (by_class, least) = (instance.items_by_class(), instance.least_activations());
    let classes = || {
        (1..)
            .zip(instance.classes())
            .zip(&least)
            .filter(|(_, least)| **least > 0)
            .map(|((c, class), &least)| (c, class, least))
    };
    let items = || (1..).zip(instance.items());
    let heuristic = two_phase_ffd(instance).cost(instance).total;
    let setup_costs: u64 = classes().map(|(_, class, least)| least * u64::from(class.setup_cost)).sum();
    let most_bins = ((heuristic - setup_costs) / r).min(instance.items().len() as u64).max(1);
    let variables = most_bins * (1 + instance.items().len() + classes().count()) as u64;
    if variables > MOST_VARIABLES {
        return Err(format!(
            "The integer program would have {} variables, past the limit of {}.",
            grouped(variables),
            grouped(MOST_VARIABLES)
        ));
    }
    let bins = || 1..=most_bins;

    let mut out = String::from(
        "\\ Bin packing with setups. x_i_b: item i is in bin b. y_c_b: class c is active in bin b. z_b: bin b is used.\n",
    );
    let warning = tolerance_warning(d);
    out.extend(warning.iter().map(|warning| format!("\\ {warning}\n")));
    out += "Minimize\n";
    let costs = |b| {
        classes()
            .map(move |(c, class, _)| format!("{} y_{c}_{b}", class.setup_cost))
            .chain([format!("{r} z_{b}")])
    };
    out += &line("cost: ", bins().flat_map(costs), " + ", "");
    out += "Subject To\n";
    for (i, _) in items() {
        out += &line(&format!("packed_{i}: "), bins().map(|b| format!("x_{i}_{b}")), " + ", " = 1");
    }
    for b in bins() {
        let weights = items().map(|(i, item)| format!("{} x_{i}_{b}", item.weight));
        let setups = classes().map(|(c, class, _)| format!("{} y_{c}_{b}", class.setup_weight));
        out += &line(&format!("capacity_{b}: "), weights.chain(setups), " + ", &format!(" - {d} z_{b} <= 0"));
        for (c, ..) in classes() {
            out.extend(
                by_class
                    .get(c - 1)
                    .iter()
                    .map(|item| format!(" setup_{0}_{b}: x_{0}_{b} - y_{c}_{b} <= 0\n", item + 1)),
            );
        }
    }
    for (c, _, least) in classes() {
        out += &line(
            &format!("fewest_{c}: "),
            bins().map(|b| format!("y_{c}_{b}")),
            " + ",
            &format!(" >= {least}"),
        );
    }
    out += &line(
        "fewest_bins: ",
        bins().map(|b| format!("z_{b}")),
        " + ",
        &format!(" >= {}", (instance.lower_bound() - setup_costs) / r),
    );
    out += "Binary\n";
    for b in bins() {
        let names =
            items().map(|(i, _)| format!("x_{i}_{b}")).chain(classes().map(|(c, ..)| format!("y_{c}_{b}")));
        out += &line("", names.chain([format!("z_{b}")]), " ", "");
    }
    let mut warnings = instance.scales().notices(Scales::default());
    warnings.extend(warning);
    Ok(Written { text: out + "End\n", warnings })
}
