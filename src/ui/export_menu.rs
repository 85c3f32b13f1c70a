use yew::prelude::*;

use super::browser;
use super::decks::slide_entries;
use super::state::{Action, StoreProps, on_click};
use super::widgets::Menu;
use crate::export::{Format, Look};

#[component]
pub(super) fn ExportMenu(StoreProps { store }: &StoreProps) -> Html {
    let look = use_state_eq(Look::default);
    let entry = |text: &'static str, label: String, onclick: Callback<MouseEvent>| {
        html! { <button class="button" aria-label={label} {onclick}>{ text }</button> }
    };
    let group = |title: &'static str, entries: &[(&'static str, Format)]| {
        let button = |&(text, format): &(&'static str, Format)| {
            let (store, look, ending) =
                (store.clone(), *look, if text == "PNG" { ".png" } else { format.ending() });
            entry(
                text,
                format!("{title}: {text}"),
                Callback::from(move |_| browser::save(&store, format, ending, look)),
            )
        };
        let heading = match title {
            "Packing" if store.shared.is_packed_by_hand() => "Packing: your own".to_owned(),
            "Packing" => format!("Packing: {}", store.known.title(store.shared.algorithm)),
            _ => title.to_owned(),
        };
        html! { <><h2>{ heading }</h2><div class="row">{ for entries.iter().map(button) }</div></> }
    };
    let switch = |text: &'static str, checked: bool, switched: Look| {
        let setter = look.setter();
        html! { <label class="row"><input type="checkbox" {checked} onchange={move |_| setter.set(switched)} />{ text }</label> }
    };
    let embedded = store.clone();
    let embed = Callback::from(move |_| browser::share_embedded(&embedded.shared, &embedded.dispatcher()));
    html! {
        <Menu label="Export">
            <div class="on-a-phone">{ slide_entries(store) }</div>
            <h2>{ "For a room, slides and course pages" }</h2>
            <div class="row">
                { entry("QR code", "QR code".into(), on_click(&store.dispatcher(), Action::ShowQrCode(true))) }
                { entry("Copy embed code", "Copy embed code".into(), embed) }
            </div>
            { group("Figure", &[("SVG", Format::Svg), ("PNG", Format::Svg), ("TikZ", Format::Tikz), ("All steps", Format::Handout)]) }
            { switch("Black and white", look.black_and_white, Look { black_and_white: !look.black_and_white, ..*look }) }
            { switch("Draw repeated bins too", look.every_bin, Look { every_bin: !look.every_bin, ..*look }) }
            { group("Instance", &[("JSON", Format::Json), ("CSV", Format::Csv), ("Benchmark", Format::Authors), ("LP", Format::Lp)]) }
            { group("Packing", &[("JSON", Format::PackingJson), ("CSV", Format::PackingCsv)]) }
        </Menu>
    }
}
