//! Each class: its name, its setup, and under them its weights.

use yew::prelude::*;

use super::add_weights::AddWeights;
use super::chips::Chips;
use super::field::{name_field, number_field};
use crate::app::{Field, StageAction, Workspace};
use crate::figure::Target;
use crate::model::{Edit, Part};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::input::use_reorder;
use crate::ui::widgets::{Icon, Page, colour_class, icon, rich, use_refocus};

const CLASSES_PER_PAGE: usize = 12;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub workspace: Workspace,
    pub dispatch: Dispatch,
}

/// What a key does on a class's number: an edit, and the class to go to.
fn key_edit(event: &KeyboardEvent, class: u32, last: u32) -> Option<(Edit, u32)> {
    let to = match event.key().as_str() {
        "ArrowUp" => class.saturating_sub(1),
        "ArrowDown" => last.min(class + 1),
        "Delete" | "Backspace" => return Some((Edit::RemoveClass(class), class.min(last.saturating_sub(1)))),
        _ => return None,
    };
    Some((Edit::MoveClass { from: class, to }, to))
}

#[component]
pub(super) fn ClassList(Props { workspace, dispatch }: &Props) -> Html {
    let stage = &workspace.stage;
    let instance = &stage.shared.instance;
    let count = instance.classes().len();
    let by_class = use_memo(instance.clone(), |instance| instance.items_by_class());
    let list = use_node_ref();
    let position = use_state_eq(|| 0);

    let refocus = use_refocus(&list);
    let known = use_mut_ref(|| (stage.numbering, count));
    let is_class_added = known.replace((stage.numbering, count)) == (stage.numbering, count.wrapping_sub(1));
    if is_class_added {
        position.set(count - 1);
        refocus.emit(format!("[data-class='{}'] textarea", count - 1));
    }
    let shift = Callback::from(move |(from, to): (u32, u32)| {
        ((from as usize) < count).then_some(Edit::MoveClass { from, to })
    });
    let onpointerdown = use_reorder(dispatch, &list, "data-class", shift);

    let row = |index: usize| {
        let (class, number) = (index as u32, index + 1);
        let (keys, refocus, position) = (dispatch.clone(), refocus.clone(), position.setter());
        let onkeydown = Callback::from(move |event: KeyboardEvent| {
            let Some((edit, to)) = key_edit(&event, class, count as u32 - 1) else { return };
            event.prevent_default();
            refocus.emit(format!("[data-class='{to}'] .class-number"));
            keys.send(StageAction::Edit(edit, None));
            position.set(to as usize);
        });
        let removal = format!("Remove class {number} and its items");
        html! {
            <div class="class" data-class={index.to_string()}>
                <div class="class-head">
                    <button
                        class={classes!("class-number", colour_class(class))}
                        aria-label={format!("Class {number}: the up and down arrows move it, and Delete removes it")}
                        title="Drag, or press ↑ and ↓, to reorder"
                        data-points={Target::Class(class).to_string()}
                        onpointerdown={onpointerdown.clone()}
                        {onkeydown}
                    >{ number }</button>
                    { name_field(workspace, Field::ClassName(index), format!("Name of class {number}").into(), format!("Class {number}").into(), dispatch) }
                    <div class="setup">
                        <span class="symbol" title="Setup weight" data-points={Target::Setups(class).to_string()}>{ rich("$s$") }</span>
                        { number_field(workspace, Field::Number(Part::SetupWeight(index)), format!("Setup weight of class {number}").into(), dispatch) }
                        <span class="symbol" title="Setup cost">{ rich("$f$") }</span>
                        { number_field(workspace, Field::Number(Part::SetupCost(index)), format!("Setup cost of class {number}").into(), dispatch) }
                        // Out of the way of someone who types with Tab and Enter.
                        <button class="quiet" tabindex="-1" title={removal.clone()} aria-label={removal} onclick={on_click(dispatch, StageAction::Edit(Edit::RemoveClass(class), None))}>
                            { icon(Icon::Close) }
                        </button>
                    </div>
                </div>
                <div class="weights">
                    <Chips instance={instance.clone()} by_class={by_class.clone()} {class} picked={stage.picked} cursor={stage.chip_cursor(class, by_class.get(index))} dispatch={dispatch.clone()} />
                    <AddWeights {class} draft={workspace.draft(Field::NewWeights(class)).cloned()} dispatch={dispatch.clone()} />
                </div>
            </div>
        }
    };
    let page = Page::around(if is_class_added { count - 1 } else { *position }, CLASSES_PER_PAGE, count);
    let setter = position.setter();
    html! {
        <div ref={list}>
            if count > 0 {
                <p class="hint setup-hint">{ rich("Each setup takes room $s$, and costs\u{a0}$f$.") }</p>
            }
            { for page.range.clone().map(row) }
            { page.controls("classes", &Callback::from(move |class| setter.set(class))) }
        </div>
    }
}
