use yew::prelude::*;

use super::browser;
use super::state::{Action, StoreProps, on_click};
use super::widgets::Menu;
use crate::export::Format;

#[component]
pub(super) fn ExportMenu(StoreProps { store }: &StoreProps) -> Html {
    let black_and_white = use_state_eq(|| false);
    let entry = |text: &'static str, label: String, onclick: Callback<MouseEvent>| {
        html! { <button class="button" aria-label={label} {onclick}>{ text }</button> }
    };
    let group = |title: &'static str, entries: &[(&'static str, Format)]| {
        let button = |&(text, format): &(&'static str, Format)| {
            let (store, grey, ending) =
                (store.clone(), *black_and_white, if text == "PNG" { ".png" } else { format.ending() });
            entry(
                text,
                format!("{title}: {text}"),
                Callback::from(move |_| browser::save(&store, format, ending, grey)),
            )
        };
        let heading = match title {
            "Packing" => format!("Packing: {}", store.known.title(store.shared.algorithm)),
            _ => title.to_owned(),
        };
        html! { <><h2>{ heading }</h2><div class="row">{ for entries.iter().map(button) }</div></> }
    };
    let (setter, grey) = (black_and_white.setter(), *black_and_white);
    let embedded = store.clone();
    let embed = Callback::from(move |_| browser::share_embedded(&embedded.shared, &embedded.dispatcher()));
    html! {
        <Menu label="Export">
            <h2>{ "For a room, slides and course pages" }</h2>
            <div class="row">
                { entry("QR code", "QR code".into(), on_click(&store.dispatcher(), Action::ShowQrCode(true))) }
                { entry("Copy embed code", "Copy embed code".into(), embed) }
            </div>
            { group("Figure", &[("SVG", Format::Svg), ("PNG", Format::Svg), ("TikZ", Format::Tikz), ("All steps", Format::Handout)]) }
            <label class="row"><input type="checkbox" checked={grey} onchange={move |_| setter.set(!grey)} />{ "Black and white" }</label>
            { group("Instance", &[("JSON", Format::Json), ("CSV", Format::Csv), ("Benchmark", Format::Authors), ("LP", Format::Lp)]) }
            { group("Packing", &[("JSON", Format::PackingJson), ("CSV", Format::PackingCsv)]) }
        </Menu>
    }
}
