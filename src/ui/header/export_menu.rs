use yew::prelude::*;

use crate::app::{Action, Dialog, Output};
use crate::export::{Format, Look};
use crate::ui::decks::slide_entries;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::Menu;

const FIGURES: [(&str, Format); 4] =
    [("SVG", Format::Svg), ("PNG", Format::Svg), ("TikZ", Format::Tikz), ("All steps", Format::Handout)];
const INSTANCES: [(&str, Format); 4] =
    [("JSON", Format::Json), ("CSV", Format::Csv), ("Benchmark", Format::Authors), ("LP", Format::Lp)];
const PACKINGS: [(&str, Format); 2] = [("JSON", Format::PackingJson), ("CSV", Format::PackingCsv)];

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// What the packing on show is called, if there is one.
    pub packing: Option<String>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn ExportMenu(Props { packing, dispatch }: &Props) -> Html {
    let look = use_state_eq(Look::default);
    let entry = |text: &'static str, label: String, action: Action| {
        html! { <button class="button" aria-label={label} onclick={on_click(dispatch, action)}>{ text }</button> }
    };
    let row = |group: &'static str, entries: &[(&'static str, Format)]| {
        let button = |&(text, format): &(&'static str, Format)| {
            let ending = if text == "PNG" { ".png" } else { format.ending() };
            entry(text, format!("{group}: {text}"), Output::Export { format, ending, look: *look }.into())
        };
        html! { <div class="row">{ for entries.iter().map(button) }</div> }
    };
    let switch = |text: &'static str, checked: bool, switched: Look| {
        let setter = look.setter();
        html! { <label class="row"><input type="checkbox" {checked} onchange={move |_| setter.set(switched)} />{ text }</label> }
    };
    html! {
        <Menu label="Export">
            <div class="on-a-phone">{ slide_entries(packing.is_some(), dispatch) }</div>
            <h2>{ "For a room, slides and course pages" }</h2>
            <div class="row">
                { entry("QR code", "QR code".into(), Action::ShowDialog(Some(Dialog::QrCode))) }
                if packing.is_some() {
                    { entry("Copy embed code", "Copy embed code".into(), Output::EmbedCode.into()) }
                }
            </div>
            if let Some(packing) = packing {
                <h2>{ "Figure" }</h2>
                { row("Figure", &FIGURES) }
                { switch("Black and white", look.black_and_white, Look { black_and_white: !look.black_and_white, ..*look }) }
                { switch("Draw repeated bins too", look.every_bin, Look { every_bin: !look.every_bin, ..*look }) }
                <h2>{ "Instance" }</h2>
                { row("Instance", &INSTANCES) }
                <h2>{ format!("Packing: {packing}") }</h2>
                { row("Packing", &PACKINGS) }
            }
        </Menu>
    }
}
