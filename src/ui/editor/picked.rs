//! Over the figure: the fields and buttons of what is picked.

use yew::prelude::*;

use super::editing::{Editing, edited};
use crate::model::{Edit, Instance, Item, Part};
use crate::ui::browser::use_window_event;
use crate::ui::dom::{began_in, focus_within};
use crate::ui::shortcuts::{FIELDS, is_free};
use crate::ui::state::{Action, Message, on_click};
use crate::ui::widgets::{Icon, icon_button, rich, select};

/// A list of thousands of classes is cut to this many on either side of the chosen one.
const CLASSES_AROUND: u32 = 50;
/// A new item takes about this part of the room beside its setup, so that it has a label and an edge to drag.
const NEW_ITEMS_TO_A_BIN: u32 = 4;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub editing: Editing,
    pub part: Part,
}

fn class_select(instance: &Instance, class: u32, on_choose: Callback<u32>) -> Html {
    let last = instance.classes().len() as u32 - 1;
    let mut classes = vec![0];
    classes.extend(class.saturating_sub(CLASSES_AROUND)..=last.min(class + CLASSES_AROUND));
    classes.push(last);
    classes.dedup();
    select(
        "Class of the item",
        classes.into_iter().map(|class| (class, instance.class_label(class))),
        class,
        on_choose,
    )
}

/// Adds an item, and picks it.
fn add_item(editing: &Editing, Item { class, weight }: Item) -> Callback<MouseEvent> {
    let Editing { instance, dispatch, .. } = editing.clone();
    Callback::from(move |_| {
        match edited(&instance, &Edit::AddItems { class, weights: vec![instance.size(weight).number] }) {
            Ok(edited) => {
                dispatch.dispatch(Action::Edit(edited, None));
                dispatch.dispatch(Action::Pick(Some(Part::Weight(instance.items().len()))));
            }
            Err(error) => Message::Error(error).send(&dispatch),
        }
    })
}

fn add_button(editing: &Editing, class: u32) -> Html {
    let instance = &editing.instance;
    let (room, step) =
        (instance.capacity().saturating_sub(instance.class(class).setup_weight), instance.size_step());
    let weight = (room / NEW_ITEMS_TO_A_BIN / step * step).max(step.min(room));
    icon_button(Icon::Add, "Add an item to this class", room > 0, add_item(editing, Item { class, weight }))
}

fn item_fields(editing: &Editing, item: u32) -> Html {
    let (instance, number) = (&editing.instance, item + 1);
    let class = instance.item(item).class;
    let editor = editing.clone();
    let reclassify = Callback::from(move |class| editor.apply(&Edit::Reclassify { item, class }, None));
    let name = instance.item_name(item).unwrap_or("");
    html! {
        <>
            { editing.name(format!("Name of item {number}"), name, format!("Item {number}"), move |name| Edit::RenameItem(item, name)) }
            <span class="symbol">{ rich(&format!("$w_{{{number}}}$")) }</span>
            { editing.number("Weight", Part::Weight(item as usize)) }
            { class_select(instance, class, reclassify) }
            { add_button(editing, class) }
            { icon_button(Icon::Duplicate, "Duplicate item", true, add_item(editing, instance.item(item))) }
            { icon_button(Icon::Delete, "Delete item", true, on_click(&editing.dispatch, Action::RemoveItem(item))) }
        </>
    }
}

fn setup_fields(editing: &Editing, class: usize) -> Html {
    html! {
        <>
            <span class="title">{ format!("Setup of {}", editing.instance.class_label(class as u32)) }</span>
            <span>{ "weight" }</span>
            { editing.number("Weight", Part::SetupWeight(class)) }
            <span>{ "cost" }</span>
            { editing.number("Cost", Part::SetupCost(class)) }
            { add_button(editing, class as u32) }
        </>
    }
}

#[component]
pub(in crate::ui) fn PickedBar(Props { editing, part }: &Props) -> Html {
    let bar = use_node_ref();
    let node = bar.clone();
    // A digit starts typing the weight, wherever the pick was made.
    use_window_event("keydown", move |event: &KeyboardEvent| {
        if event.key().parse::<u8>().is_ok() && is_free(event) && !began_in(event, FIELDS) {
            focus_within(&node, ".number-field");
        }
    });
    let (key, fields) = match *part {
        Part::Weight(item) => (format!("item {item}"), item_fields(editing, item as u32)),
        Part::SetupWeight(class) => (format!("setup {class}"), setup_fields(editing, class)),
        _ => return Html::default(),
    };
    // A name has one line.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" && began_in(&event, "textarea") {
            event.prevent_default();
        }
    };
    html! {
        // What is typed for one part must not pass to the next.
        <div ref={bar} {key} class="picked-bar" role="group" aria-label="What is picked" {onkeydown}>
            { fields }
            { icon_button(Icon::Close, "Done", true, on_click(&editing.dispatch, Action::Pick(None))) }
        </div>
    }
}
