use yew::prelude::*;

use crate::app::{Action, Dialog, Message, Output, Stage};
use crate::export::{Format, Look};
use crate::ui::decks::slide_entries;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::input_value;
use crate::ui::widgets::{Menu, citation};

const FIGURES: [(&str, Format); 4] =
    [("SVG", Format::Svg), ("PNG", Format::Svg), ("TikZ", Format::Tikz), ("All steps", Format::Handout)];
const PLOTS: [(&str, Format); 4] =
    [("SVG", Format::Svg), ("PNG", Format::Svg), ("TikZ", Format::Tikz), ("CSV", Format::PlotCsv)];
const INSTANCES: [(&str, Format); 4] =
    [("JSON", Format::Json), ("CSV", Format::Csv), ("Benchmark", Format::Authors), ("LP", Format::Lp)];
const PACKINGS: [(&str, Format); 2] = [("JSON", Format::PackingJson), ("CSV", Format::PackingCsv)];

/// What the menu needs to know of the view on show.
#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Exportable {
    /// What its packing is called.
    packing: String,
    is_plot: bool,
    /// The symbol of its size, if it is a worst case.
    size_letter: Option<&'static str>,
}

impl Exportable {
    pub(in crate::ui) fn of(Stage { shared, known, .. }: &Stage) -> Self {
        Self {
            packing: if shared.is_packed_by_hand() {
                "your own".to_owned()
            } else {
                known.title(shared.algorithm)
            },
            is_plot: shared.shows_plot,
            size_letter: shared.worst_case().map(|family| family.letter()),
        }
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub exportable: Option<Exportable>,
    pub deck_title: AttrValue,
    pub dispatch: Dispatch,
}

/// `width` is the text of its field, which only TikZ reads.
fn saving(text: &str, format: Format, look: Look, width: &str) -> Action {
    let ending = if text == "PNG" { ".png" } else { format.ending() };
    let width = (format == Format::Tikz && !width.trim().is_empty()).then(|| width.parse());
    match width.transpose() {
        Ok(width) => Output::Export { format, ending, look: Look { width, ..look } }.into(),
        Err(error) => Message::Error(error).into(),
    }
}

#[component]
pub(super) fn ExportMenu(Props { exportable, deck_title, dispatch }: &Props) -> Html {
    let (chosen, width) = (use_state_eq(Look::default), use_state_eq(String::new));
    let size_letter = exportable.as_ref().and_then(|view| view.size_letter);
    let look = Look { general_size: chosen.general_size && size_letter.is_some(), ..*chosen };
    let entry = |text: &'static str, label: String, action: Action| {
        html! { <button class="button" aria-label={label} onclick={on_click(dispatch, action)}>{ text }</button> }
    };
    let row = |group: &'static str, entries: &[(&'static str, Format)]| {
        let button = |&(text, format): &(&'static str, Format)| {
            entry(text, format!("{group}: {text}"), saving(text, format, look, &width))
        };
        html! { <div class="row">{ for entries.iter().map(button) }</div> }
    };
    let switch = |text: String, checked: bool, switched: Look| {
        let setter = chosen.setter();
        html! { <label class="row"><input type="checkbox" {checked} onchange={move |_| setter.set(switched)} />{ text }</label> }
    };
    let files = |view: &Exportable| {
        let (group, formats) = if view.is_plot { ("Plot", &PLOTS) } else { ("Figure", &FIGURES) };
        let setter = width.setter();
        html! {
            <>
                <h2>{ group }</h2>
                { row(group, formats) }
                { switch("Black and white".into(), look.black_and_white, Look { black_and_white: !look.black_and_white, ..look }) }
                if !view.is_plot {
                    { switch("Draw repeated bins too".into(), look.every_bin, Look { every_bin: !look.every_bin, ..look }) }
                    if let Some(letter) = size_letter {
                        { switch(format!("Label it for every {letter}"), look.general_size, Look { general_size: !look.general_size, ..look }) }
                    }
                }
                <label class="row width">
                    { "Width of TikZ" }
                    <input class="own-undo" placeholder="Beamer: 10.8cm" value={(*width).clone()} oninput={move |event: InputEvent| setter.set(input_value(&event))} />
                </label>
                <h2>{ "Instance" }</h2>
                { row("Instance", &INSTANCES) }
                <h2>{ format!("Packing: {}", view.packing) }</h2>
                { row("Packing", &PACKINGS) }
            </>
        }
    };
    html! {
        <Menu label="Export">
            <div class="on-a-phone">{ slide_entries(exportable.is_some(), deck_title, dispatch) }</div>
            <h2>{ "For a room, slides and course pages" }</h2>
            <div class="row">
                { entry("QR code", "QR code".into(), Action::ShowDialog(Some(Dialog::QrCode))) }
                if exportable.is_some() {
                    { entry("Copy embed code", "Copy embed code".into(), Output::EmbedCode.into()) }
                }
            </div>
            { for exportable.as_ref().map(files) }
            { citation("The paper is", on_click(dispatch, Output::Citation)) }
        </Menu>
    }
}
