//! Where the instance comes from: the user's own instances, the examples, and a family's parameters.

use yew::prelude::*;

use super::field::number_field;
use crate::app::{Author, Field, Listed, Output, Source, StageAction, Workspace, WorkspaceAction};
use crate::examples::{Example, Kind, Sizes};
use crate::solver::Named;
use crate::teach::paper;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::stage::size_slider;
use crate::ui::widgets::{Choice, Select, button, citation, rich};

/// The entry of the menu that is on show.
#[derive(PartialEq)]
pub(super) enum Chosen {
    Listed(Source),
    /// What a link's instance, or a worst case, is called. It is in the menu only while it is on show.
    Passing(String),
}

pub(super) fn chosen(workspace: &Workspace) -> Chosen {
    let name = match (workspace.stage.author, workspace.stage.shared.instance.name()) {
        (Author::Search, _) => "The machine’s instance",
        (_, "") => "Instance from a link",
        (_, name) => name,
    };
    workspace.source().map_or_else(|| Chosen::Passing(name.to_owned()), Chosen::Listed)
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub own: Vec<Listed>,
    pub chosen: Chosen,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn SourcePicker(Props { own, chosen, dispatch }: &Props) -> Html {
    let choice = |group, text: &str| Choice { group, text: text.to_owned() };
    let mut entries: Vec<(Option<Source>, Choice)> = Vec::new();
    if let Chosen::Passing(name) = chosen {
        entries.push((None, choice("", name)));
    }
    entries.extend(
        own.iter().map(|listed| (Some(Source::Own(listed.id)), choice("My instances", &listed.name))),
    );
    entries.extend(Kind::choices().into_iter().map(|(kind, _)| {
        let group = match (kind, kind.sizes()) {
            (Kind::Random, _) => "New",
            (Kind::Tight, _) => "Our own worst case",
            (_, Some(_)) => "Worst cases from Baldacci et al.",
            (_, None) => "One idea each",
        };
        (Some(Source::Example(kind)), choice(group, kind.title()))
    }));
    entries.push((Some(Source::Empty), choice("New", "Empty")));
    let (sources, choices): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let chosen =
        sources.iter().position(|source| source.map(Chosen::Listed).as_ref() == Some(chosen)).unwrap_or(0);
    let dispatch = dispatch.clone();
    let on_choose = Callback::from(move |index: usize| {
        if let Some(&Some(source)) = sources.get(index) {
            dispatch.send(WorkspaceAction::Open(source));
        }
    });
    html! { <Select label="Example" {choices} {chosen} {on_choose} /> }
}

/// An example's idea and a family's parameters, or else whether the instance is saved.
pub(super) fn details(workspace: &Workspace, has_unsaved_work: bool, dispatch: &Dispatch) -> Html {
    let example = workspace.stage.shared.example;
    let hint = match (example, workspace.document) {
        (Some(example), _) => example.kind.idea(),
        (None, Some(_)) if has_unsaved_work => "This instance is not saved. Use File → Save JSON.",
        (None, Some(_)) => "Saved in this browser. To rename it, open File.",
        (None, None) => "Change this instance to save it in “My instances”.",
    };
    html! {
        <>
            <p class="hint">{ rich(hint) }</p>
            if example.is_some_and(|example| paper::is_cited_in(example.kind.title())) {
                { citation("From", on_click(dispatch, Output::Citation)) }
            }
            { for example.and_then(|example| Some(parameters(workspace, example, example.kind.sizes()?, dispatch))) }
        </>
    }
}

fn parameters(workspace: &Workspace, example: Example, sizes: Sizes, dispatch: &Dispatch) -> Html {
    let parameter = |text: &str, label: &'static str, field: Field| {
        html! { <><span>{ rich(text) }</span>{ number_field(workspace, field, label.into(), dispatch) }</> }
    };
    let another = StageAction::SetExample(Example { seed: example.seed.wrapping_add(1), ..example }, None);
    html! {
        <div class="fields parameters">
            { parameter(&format!("Size ${}$", sizes.letter), "Exact size", Field::ExampleSize) }
            { size_slider(dispatch, example, sizes) }
            if example.kind == Kind::Random {
                { parameter("Classes $m$", "Number of classes", Field::ExampleClasses) }
                { parameter("Setups, in % of a bin", "Mean setup weight", Field::ExampleSetups) }
                { parameter("Seed", "Seed", Field::ExampleSeed) }
                { button("button wide", "Draw another".into(), None, true, on_click(dispatch, another)) }
            }
        </div>
    }
}
