//! A figure's text form.

use std::rc::Rc;

use yew::prelude::*;

use super::{Page, rich};
use crate::figure::markup::{counted, literal, plain};
use crate::figure::{Figure, Panel};
use crate::model::Instance;

const BINS_PER_PAGE: usize = 25;
const MOST_LISTED: usize = 60;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub figure: Rc<Figure>,
}

fn list(entries: impl ExactSizeIterator<Item = String>, noun: &str) -> Html {
    let more = entries.len().saturating_sub(MOST_LISTED);
    let mut shown: Vec<String> = entries.take(MOST_LISTED).collect();
    shown.extend((more > 0).then(|| format!("and {}", counted(more, &format!("more {noun}")))));
    rich(&shown.join(", "))
}

fn row(instance: &Instance, bin: u32, items: &[u32]) -> Html {
    let item = |&item: &u32| {
        let name = instance.item_name(item).map(|name| format!(" ({})", literal(name))).unwrap_or_default();
        format!("$w_{{{}}} = {}${name}", item + 1, instance.size(instance.item(item).weight))
    };
    let setup = |class: u32| {
        format!(
            "$s_{{{}}} = {}$ ({})",
            class + 1,
            instance.size(instance.class(class).setup_weight),
            literal(&instance.class_label(class))
        )
    };
    html! {
        <tr>
            <th scope="row">{ bin + 1 }</th>
            <td>{ list(items.iter().map(item), "item") }</td>
            <td>{ list(instance.classes_of(items).into_iter().map(setup), "setup") }</td>
            <td class="number">{ instance.size(instance.load(items)).with_unit() }</td>
            <td class="number">{ instance.money(instance.cost_of_bin(items)).with_unit() }</td>
        </tr>
    }
}

#[component]
pub(in crate::ui) fn BinTable(props: &Props) -> Html {
    let position = use_state_eq(|| 0);
    let setter = position.setter();
    let on_turn = Callback::from(move |position| setter.set(position));
    let table = |panel: &Panel| {
        let page = Page::around(*position, BINS_PER_PAGE, panel.snapshot.open_bins().count());
        let bins = panel.snapshot.open_bins().skip(page.range.start).take(BINS_PER_PAGE);
        html! {
            <>
                <table>
                    { for panel.caption.iter().map(|caption| html! { <caption>{ plain(&caption.title) }</caption> }) }
                    <thead>
                        <tr>
                            { for ["Bin", "Items", "Setups"].map(|name| html! { <th scope="col">{ name }</th> }) }
                            { for ["Load", "Cost"].map(|name| html! { <th scope="col" class="number">{ name }</th> }) }
                        </tr>
                    </thead>
                    <tbody>{ for bins.map(|(bin, items)| row(&props.figure.instance, bin, items)) }</tbody>
                </table>
                { page.controls("bins", &on_turn) }
            </>
        }
    };
    html! { <div class="bin-table">{ for props.figure.panels.iter().map(table) }</div> }
}

/// The table under a figure, closed until it is asked for.
#[component]
pub(in crate::ui) fn FoldedBinTable(props: &Props) -> Html {
    let open = use_state_eq(|| false);
    let setter = open.setter();
    let ontoggle = Callback::from(move |event: Event| {
        setter.set(event.target_unchecked_into::<web_sys::HtmlDetailsElement>().open())
    });
    html! {
        <details class="folded-table" {ontoggle}>
            <summary>{ "Table of bins" }</summary>
            if *open {
                <BinTable figure={props.figure.clone()} />
            }
        </details>
    }
}
