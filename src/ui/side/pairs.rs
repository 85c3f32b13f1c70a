//! Which bins fit together: the table that Phase 2 empties.

use yew::prelude::*;

use crate::figure::Target;
use crate::figure::markup::{counted, plain};
use crate::heuristics::Step;
use crate::model::Instance;
use crate::solver::Snapshot;
use crate::teach::{PairTable, Union};

/// With more digits than this across a row, the type is smaller.
const MOST_ROOMY_DIGITS: usize = 20;

fn cell(instance: &Instance, table: &PairTable, union: Option<&Union>) -> Html {
    let Some(union) = union else { return html! { <td /> } };
    let (fits, is_next) = (union.fits(instance), table.is_next(union));
    let remark = match (is_next, fits) {
        (true, _) => ", the next merge",
        (_, true) => ", fits",
        _ => "",
    };
    let kinds = classes!(
        fits.then_some("fits"),
        is_next.then_some("next"),
        (union.shared_weight() > 0).then_some("shares")
    );
    let title = (union.shared_weight() > 0).then(|| plain(&union.sum(instance)));
    html! {
        <td class={kinds} data-points={Target::list(&union.targets())} {title} tabindex={fits.then_some("0")}>
            { instance.size(union.load).to_string() }
            if fits {
                <span class="unseen">{ remark }</span>
            }
        </td>
    }
}

fn grid(instance: &Instance, snapshot: &Snapshot, table: &PairTable) -> Html {
    let bins = &table.bins;
    let heading = |bin: u32, scope: &'static str| {
        let class = snapshot.bin(bin).is_empty().then_some("gone");
        html! { <th {scope} {class} data-points={Target::Bin(bin).to_string()}>{ bin + 1 }</th> }
    };
    let row = |index: usize| {
        let cells = bins[..index].iter().map(|&other| cell(instance, table, table.union(other, bins[index])));
        html! { <tr>{ heading(bins[index], "row") }{ for cells }</tr> }
    };
    let digits = bins.len() * instance.size(2 * u64::from(instance.capacity())).to_string().len();
    html! {
        <div class={classes!("pairs", (digits > MOST_ROOMY_DIGITS).then_some("dense"))} tabindex="0" role="group" aria-label="Joint loads">
            <table>
                <thead><tr><th scope="col">{ "bin" }</th>{ for bins[..bins.len() - 1].iter().map(|&bin| heading(bin, "col")) }</tr></thead>
                <tbody>{ for (1..bins.len()).map(row) }</tbody>
            </table>
        </div>
    }
}

fn explanation(instance: &Instance, snapshot: &Snapshot, table: &PairTable) -> String {
    let capacity = instance.size(instance.capacity()).with_unit();
    let mut text =
        format!("Each cell is the load of two bins together. They fit if it is {capacity} or less.");
    if !table.has_every_pair {
        let which = match table.unions().iter().any(|union| table.is_next(union)) {
            true => "the two that merge next, and the lightest",
            false => "the lightest",
        };
        text += &format!(
            " There are {}, so the table shows only {which}.",
            counted(snapshot.open_bins().count(), "bin")
        );
    } else if !table.unions().iter().any(|union| union.fits(instance)) {
        text += " No pair fits now.";
    }
    if table.unions().iter().any(|union| union.shared_weight() > 0) {
        text += " Underlined cells share a setup.";
    }
    text
}

/// `snapshot` is `None` before Phase 2. `next` is the step to mark.
pub(super) fn card(instance: &Instance, snapshot: Option<&Snapshot>, next: Option<Step>) -> Html {
    let hint = |text: &str| html! { <p class="hint">{ text.to_owned() }</p> };
    let content = match snapshot.map(|snapshot| (snapshot, PairTable::new(instance, snapshot, next))) {
        None => hint("This table appears in Phase 2, when every item is packed."),
        Some((_, table)) if table.bins.len() < 2 => hint("There is no pair of bins."),
        Some((snapshot, table)) => {
            html! { <>{ grid(instance, snapshot, &table) }{ hint(&explanation(instance, snapshot, &table)) }</> }
        }
    };
    html! { <section class="card"><h2>{ "Which bins fit together?" }</h2>{ content }</section> }
}
