//! Where the instance comes from: the list of examples, and a family's parameters.

use yew::prelude::*;

use super::editing::Editing;
use crate::examples::{self, Example, Kind, Sizes};
use crate::formats::typed_number;
use crate::solver::Named;
use crate::state::SharedState;
use crate::ui::MAX_ITEMS;
use crate::ui::dom::input_value;
use crate::ui::state::{Action, Dispatch, on};
use crate::ui::widgets::{Choice, Select, button, rich};

pub(super) fn picker(editing: &Editing, example: Option<Example>) -> Html {
    let choice = |group, text: &str| Choice { group, text: text.to_owned() };
    let mut entries: Vec<(Option<Kind>, Choice)> = Vec::new();
    if example.is_none() {
        let name = Some(editing.instance.name()).filter(|name| !name.is_empty());
        entries.push((None, choice("", name.unwrap_or("Your instance"))));
    }
    entries.extend(Kind::choices().into_iter().map(|(kind, _)| {
        let group = match (kind, kind.sizes()) {
            (Kind::Random, _) => "New",
            (_, Some(_)) => "Worst cases",
            (_, None) => "One idea each",
        };
        (Some(kind), choice(group, kind.title()))
    }));
    entries.push((None, choice("New", "Empty")));
    let (kinds, choices): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let chosen = kinds.iter().position(|&kind| kind == example.map(|example| example.kind)).unwrap_or(0);
    let on_choose = on(&editing.dispatch, move |index: usize| {
        Action::Open(kinds[index].map_or_else(
            || examples::instance(10, 1, &[(1, 1)], &[]).into(),
            |kind| SharedState::from(Example::from(kind)),
        ))
    });
    html! { <Select label="Example" {choices} {chosen} {on_choose} /> }
}

/// An example's idea, and a family's parameters.
pub(super) fn details(editing: &Editing, example: Example) -> Html {
    html! {
        <>
            <p class="hint">{ rich(example.kind.idea()) }</p>
            { for example.kind.sizes().map(|sizes| parameters(editing, example, sizes)) }
        </>
    }
}

/// Small sizes get most of the slider's length, since that is where the picture changes.
pub(in crate::ui) fn size_slider(dispatch: &Dispatch, example: Example, sizes: Sizes) -> Html {
    let stops: Vec<u32> = (sizes.least..=sizes.most)
        .step_by(sizes.step as usize)
        // At n = 2 Proposition 1 has no setups, and shows nothing.
        .filter(|&size| (example.kind, size) != (Kind::NextFitWorst, 2))
        .filter(|&size| size <= 30 || size.is_multiple_of(if size <= 120 { 6 } else { 30 }))
        .collect();
    let position = stops.partition_point(|&size| size < example.size);
    let last = stops.len() - 1;
    let oninput = on(dispatch, move |event: InputEvent| {
        let size = stops[input_value(&event).parse().unwrap_or(0).min(last)];
        Action::Resize(Example { size, ..example }, Some("slider".into()))
    });
    html! {
        <input
            type="range"
            aria-label="Size"
            aria-valuetext={format!("{} = {}", sizes.letter, example.size)}
            max={last.to_string()}
            value={position.to_string()}
            {oninput}
            onchange={on(dispatch, |_| Action::EndGesture)}
        />
    }
}

fn parameters(editing: &Editing, example: Example, sizes: Sizes) -> Html {
    let parameter = |text: String, label: &'static str, value: u32, set: fn(Example, u32) -> Example| {
        let field = editing.field(label, value.to_string(), None, move |text, gesture| {
            let value = typed_number(&text)?
                .count()
                .and_then(|count| u32::try_from(count).ok())
                .ok_or("Type a whole number from 0 to 4,294,967,295.")?;
            Ok(Action::Resize(set(example, value).validate(MAX_ITEMS)?, gesture))
        });
        html! { <><span>{ rich(&text) }</span>{ field }</> }
    };
    let reroll = on(&editing.dispatch, move |_| {
        Action::Resize(Example { seed: example.seed.wrapping_add(1), ..example }, None)
    });
    html! {
        <div class="fields parameters">
            { parameter(format!("Size ${}$", sizes.letter), "Exact size", example.size, |example, size| Example { size, ..example }) }
            { size_slider(&editing.dispatch, example, sizes) }
            if example.kind == Kind::Random {
                { parameter("Classes $m$".into(), "Number of classes", example.classes, |example, classes| Example { classes, ..example }) }
                { parameter("Seed".into(), "Seed", example.seed, |example, seed| Example { seed, ..example }) }
                { button("button wide", "Draw another".into(), None, true, reroll) }
            }
        </div>
    }
}
