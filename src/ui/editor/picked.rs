//! Over the figure: the fields and buttons of what is picked.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::field::{name_field, number_field};
use crate::app::{Field, StageAction, Workspace};
use crate::model::{Edit, Instance, Part};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::dom::{began_in, focus, focus_within, origin};
use crate::ui::input::{key_press, use_window_event};
use crate::ui::widgets::{Icon, icon_button, rich, select};

/// A list of thousands of classes is cut to this many on either side of the chosen one.
const CLASSES_AROUND: u32 = 50;

#[derive(Properties, PartialEq)]
struct ClassProps {
    item: u32,
    class: u32,
    choices: Rc<[(u32, String)]>,
    dispatch: Dispatch,
}

#[component]
fn ClassSelect(ClassProps { item, class, choices, dispatch }: &ClassProps) -> Html {
    let item = *item;
    let reclassify = on(dispatch, move |class| StageAction::Edit(Edit::Reclassify { item, class }, None));
    select("Class of the item", choices.iter().cloned(), *class, reclassify)
}

fn classes_around(instance: &Instance, class: u32) -> Rc<[(u32, String)]> {
    let last = instance.classes().len() as u32 - 1;
    let mut classes = vec![0];
    classes.extend(class.saturating_sub(CLASSES_AROUND)..=last.min(class + CLASSES_AROUND));
    classes.push(last);
    classes.dedup();
    classes.into_iter().map(|class| (class, instance.class_label(class))).collect()
}

fn add_button(instance: &Instance, class: u32, dispatch: &Dispatch) -> Html {
    let has_room = instance.class(class).setup_weight < instance.capacity();
    icon_button(
        Icon::Add,
        "Add an item to this class",
        has_room,
        on_click(dispatch, StageAction::AddItem(class)),
    )
}

fn item_fields(workspace: &Workspace, item: u32, dispatch: &Dispatch) -> Html {
    let instance = &workspace.stage.shared.instance;
    let (number, class) = (item + 1, instance.item(item).class);
    html! {
        <>
            { name_field(workspace, Field::ItemName(item), format!("Name of item {number}").into(), format!("Item {number}").into(), dispatch) }
            <span class="symbol">{ rich(&format!("$w_{{{number}}}$")) }</span>
            { number_field(workspace, Field::PickedNumber(Part::Weight(item as usize)), "Weight".into(), dispatch) }
            <ClassSelect {item} {class} choices={classes_around(instance, class)} dispatch={dispatch.clone()} />
            { add_button(instance, class, dispatch) }
            { icon_button(Icon::Duplicate, "Duplicate item", true, on_click(dispatch, StageAction::DuplicateItem(item))) }
            { icon_button(Icon::Delete, "Delete item", true, on_click(dispatch, StageAction::Edit(Edit::RemoveItem(item), None))) }
        </>
    }
}

fn setup_fields(workspace: &Workspace, class: usize, dispatch: &Dispatch) -> Html {
    let instance = &workspace.stage.shared.instance;
    html! {
        <>
            <span class="title">{ format!("Setup of {}", instance.class_label(class as u32)) }</span>
            <span>{ "weight" }</span>
            { number_field(workspace, Field::PickedNumber(Part::SetupWeight(class)), "Weight".into(), dispatch) }
            <span>{ "cost" }</span>
            { number_field(workspace, Field::PickedNumber(Part::SetupCost(class)), "Cost".into(), dispatch) }
            { add_button(instance, class as u32, dispatch) }
        </>
    }
}

pub(in crate::ui) fn picked_bar(workspace: &Workspace, dispatch: &Dispatch) -> Html {
    let fields = match workspace.stage.picked {
        Some(Part::Weight(item)) => item_fields(workspace, item as u32, dispatch),
        Some(Part::SetupWeight(class)) => setup_fields(workspace, class, dispatch),
        Some(Part::Capacity | Part::BinCost | Part::SetupCost(_)) | None => return Html::default(),
    };
    html! { <PickedBar dispatch={dispatch.clone()}>{ fields }</PickedBar> }
}

#[derive(Properties, PartialEq)]
struct Props {
    children: Html,
    dispatch: Dispatch,
}

/// F2 leads into the bar from anywhere, and so does Enter from a handle. Escape leads back.
#[component]
fn PickedBar(Props { children, dispatch }: &Props) -> Html {
    let bar = use_node_ref();
    let way_back = use_mut_ref(|| None::<Element>);
    let (node, came_from) = (bar.clone(), way_back.clone());
    use_window_event("keydown", move |event: &KeyboardEvent| {
        let field = match key_press(event).outside_fields() {
            Some("F2") => "textarea, input",
            Some("Enter") if began_in(event, ".handle") => "textarea, input",
            // A digit starts typing the weight.
            Some(key) if key.parse::<u8>().is_ok() => ".number-field",
            _ => return,
        };
        if event.key().len() > 1 {
            event.prevent_default();
        }
        came_from.replace(origin(event));
        focus_within(&node, field);
    });
    let onkeydown =
        Callback::from(move |event: KeyboardEvent| match (event.key().as_str(), &*way_back.borrow()) {
            ("Enter", _) if began_in(&event, "textarea") => event.prevent_default(),
            ("Escape", Some(element)) => focus(element),
            _ => {}
        });
    html! {
        <div ref={bar} class="picked-bar" role="group" aria-label="What is picked" {onkeydown}>
            { children.clone() }
            { icon_button(Icon::Close, "Done", true, on_click(dispatch, StageAction::Pick(None))) }
        </div>
    }
}
