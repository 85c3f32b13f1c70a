//! The instance, as one card.

mod add_weights;
mod chips;
mod classes;
mod editing;
mod field;
mod files;
mod picked;
mod reorder;
mod source;

use web_sys::Element;
use yew::prelude::*;

pub(super) use self::editing::Editing;
use self::editing::caption;
pub(super) use self::picked::PickedBar;
pub(super) use self::reorder::use_reorder;
pub(super) use self::source::size_slider;
use super::dom::{focus, origin, select_all};
use super::state::{Action, on_click};
use super::widgets::{Icon, button, icon_button};
use crate::examples::Example;
use crate::figure::Target;
use crate::model::{Edit, Part};

/// The fields that Enter goes through.
const TYPED: &str = ".number-field, .name-field textarea, .add-weights";

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub editing: Editing,
    pub example: Option<Example>,
    pub picked: Option<Part>,
    pub can_undo: bool,
    pub can_redo: bool,
}

/// Enter goes to the next field. After the last it starts a class, unless the last class is still empty.
fn go_on(event: &KeyboardEvent, card: &Element, editing: &Editing) {
    if event.key() != "Enter" || event.default_prevented() || event.is_composing() {
        return;
    }
    let fields = select_all(card, TYPED);
    let Some(position) = fields.iter().position(|field| Some(field) == origin(event).as_ref()) else {
        return;
    };
    event.prevent_default();
    let classes = editing.instance.classes().len() as u32;
    match fields.get(position + 1) {
        Some(next) => focus(next),
        None if classes == 0 || editing.instance.items().iter().any(|item| item.class + 1 == classes) => {
            editing.apply(&Edit::AddClass, None)
        }
        None => {}
    }
}

#[component]
pub(super) fn Editor(props: &Props) -> Html {
    let Props { editing, example, picked, .. } = props;
    let (instance, dispatch) = (&editing.instance, &editing.dispatch);
    let card = use_node_ref();
    let (node, typing) = (card.clone(), editing.clone());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if let Some(card) = node.cast::<Element>() {
            go_on(&event, &card, &typing);
        }
    });
    html! {
        <aside ref={card} class="card editor" aria-label="Instance editor" {onkeydown}>
            <div class="source">
                { source::picker(editing, *example) }
                <files::Files editing={editing.clone()} />
            </div>
            <div class="instance">
                { for example.map(|example| source::details(editing, example)) }
                <div class="bins">
                    <div data-points={Target::Capacity.to_string()}>
                        { caption("Capacity $d$", instance.scales().size) }
                        { editing.number("Capacity", Part::Capacity) }
                    </div>
                    <div>
                        { caption("Bin cost $r$", instance.scales().cost) }
                        { editing.number("Bin cost", Part::BinCost) }
                    </div>
                </div>
                <classes::ClassList editing={editing.clone()} picked={*picked} />
            </div>
            <div class="foot">
                { button("text-button", "+ class".into(), Some("Add a class".into()), true, editing.on_click(Edit::AddClass)) }
                { icon_button(Icon::Undo, "Undo", props.can_undo, on_click(dispatch, Action::Undo)) }
                { icon_button(Icon::Redo, "Redo", props.can_redo, on_click(dispatch, Action::Redo)) }
            </div>
        </aside>
    }
}
