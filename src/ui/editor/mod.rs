//! The instance, as one card.

mod add_weights;
mod chips;
mod classes;
mod field;
mod files;
mod picked;
mod source;

use web_sys::Element;
use yew::prelude::*;

use self::classes::ClassList;
use self::field::{name_field, number_field};
use self::files::Files;
pub(super) use self::picked::picked_bar;
use self::source::SourcePicker;
use crate::app::{Action, Direction, Field, Library, StageAction, Workspace, WorkspaceAction};
use crate::figure::Target;
use crate::model::{Edit, Part, Scale};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::{closest, focus, origin, select_all};
use crate::ui::widgets::{Icon, button, icon_button, rich};

/// The fields that Enter goes through.
const TYPED: &str = ".instance :is(.number-field, .name-field textarea, .add-weights)";

/// A field's caption with the unit, if there is one: "Capacity d (mm)".
fn caption(markup: &str, scale: Scale) -> Html {
    html! { <span>{ rich(markup) }{ for scale.unit.map(|unit| format!(" ({})", unit.sign())) }</span> }
}

/// Enter goes to the next field. After the last it starts a class.
fn go_on(event: &KeyboardEvent, field: &Element, dispatch: &Dispatch) {
    if event.key() != "Enter" || event.default_prevented() || event.is_composing() {
        return;
    }
    let fields = closest(field, ".editor").map(|card| select_all(&card, TYPED)).unwrap_or_default();
    let Some(position) = fields.iter().position(|other| other == field) else { return };
    event.prevent_default();
    match fields.get(position + 1) {
        Some(next) => focus(next),
        None => dispatch.send(WorkspaceAction::StartNextClass),
    }
}

pub(super) fn editor(
    workspace: &Workspace,
    library: &Library,
    [can_undo, can_redo]: [bool; 2],
    dispatch: &Dispatch,
) -> Html {
    let shared = &workspace.stage.shared;
    let scales = shared.instance.scales();
    let keys = dispatch.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if let Some(field) = origin(&event) {
            go_on(&event, &field, &keys);
        }
    });
    let name = workspace.document.map(|_| {
        name_field(workspace, Field::InstanceName, "Name of the instance".into(), "Name".into(), dispatch)
    });
    html! {
        <aside class="card editor" aria-label="Instance editor" {onkeydown}>
            <div class="source">
                <SourcePicker own={library.instances(false)} chosen={source::chosen(workspace)} dispatch={dispatch.clone()} />
                <Files {name} deleted={library.instances(true)} dispatch={dispatch.clone()} />
            </div>
            <div class="instance">
                { source::details(workspace, library.has_unsaved_work(), dispatch) }
                <div class="bins">
                    <div data-points={Target::Capacity.to_string()}>
                        { caption("Capacity $d$", scales.size) }
                        { number_field(workspace, Field::Number(Part::Capacity), "Capacity".into(), dispatch) }
                    </div>
                    <div>
                        { caption("Bin cost $r$", scales.cost) }
                        { number_field(workspace, Field::Number(Part::BinCost), "Bin cost".into(), dispatch) }
                    </div>
                </div>
                <ClassList workspace={workspace.clone()} dispatch={dispatch.clone()} />
            </div>
            <div class="foot">
                { button("text-button", "+ class".into(), Some("Add a class".into()), true, on_click(dispatch, StageAction::Edit(Edit::AddClass, None))) }
                { icon_button(Icon::Undo, "Undo", can_undo, on_click(dispatch, Action::Travel(Direction::Undo))) }
                { icon_button(Icon::Redo, "Redo", can_redo, on_click(dispatch, Action::Travel(Direction::Redo))) }
            </div>
        </aside>
    }
}
