//! The instance editor.

mod add_items;
mod classes;
mod editing;
mod field;
mod files;
mod items;
mod reorder;
mod source;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::editing::Editing;
use self::editing::caption;
pub(super) use self::items::ItemChips;
pub(super) use self::source::size_slider;
use super::state::{Action, Dispatch, on_click};
use super::widgets::{Icon, icon_button};
use crate::examples::Example;
use crate::model::{Instance, Part};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub instance: Rc<Instance>,
    pub example: Option<Example>,
    pub numbering: u32,
    /// The result in a line, for screens where the figure is out of sight.
    pub outcome: String,
    pub can_undo: bool,
    pub can_redo: bool,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Editor(props: &Props) -> Html {
    let Props { instance, dispatch, .. } = props;
    let editing =
        Editing { instance: instance.clone(), numbering: props.numbering, dispatch: dispatch.clone() };
    html! {
        <aside class="editor" aria-label="Instance editor">
            <p class="outcome">{ props.outcome.clone() }</p>
            <section class="card">
                <div class="card-head">
                    <h2>{ "Instance" }</h2>
                    { icon_button(Icon::Undo, "Undo", props.can_undo, on_click(dispatch, Action::Undo)) }
                    { icon_button(Icon::Redo, "Redo", props.can_redo, on_click(dispatch, Action::Redo)) }
                </div>
                { source::picker(&editing, props.example) }
                <div class="fields">
                    { caption("Capacity $d$", instance.scales().size) }
                    { editing.number("Capacity", Part::Capacity, instance.capacity()) }
                    { caption("Bin cost $r$", instance.scales().cost) }
                    { editing.number("Bin cost", Part::BinCost, instance.bin_cost()) }
                </div>
                <files::Files instance={instance.clone()} dispatch={dispatch.clone()} />
            </section>
            <classes::ClassList editing={editing.clone()} />
            <section class="card">
                <h2>{ "Items, in arrival order" }</h2>
                <ItemChips editing={editing.clone()} />
                <add_items::AddItems {editing} />
            </section>
        </aside>
    }
}
