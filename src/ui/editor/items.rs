use yew::prelude::*;

use super::add_items::class_select;
use super::editing::{Editing, caption};
use super::reorder::use_reorder;
use crate::model::{Edit, Item, Part};
use crate::ui::dom::focus_within;
use crate::ui::widgets::{Icon, Page, button, icon_button, item_chip};

const ITEMS_PER_PAGE: usize = 60;

/// The item that the list is at, and whether its fields are shown.
#[derive(Clone, Copy, Default, PartialEq)]
struct Cursor {
    item: u32,
    open: bool,
}

/// What a key does on a chip: an edit, if any, and the item to go to.
fn key_move(event: &KeyboardEvent, item: u32, last: u32) -> Option<(Option<Edit>, u32)> {
    let to = match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "ArrowLeft" | "ArrowUp" => item.saturating_sub(1),
        "ArrowRight" | "ArrowDown" => last.min(item + 1),
        "Home" => 0,
        "End" => last,
        "Delete" | "Backspace" => return Some((Some(Edit::RemoveItem(item)), item)),
        _ => return None,
    };
    Some((event.shift_key().then_some(Edit::MoveItem { from: item, to }), to))
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub editing: Editing,
    #[prop_or_default]
    pub only_reorders: bool,
}

#[component]
pub(in crate::ui) fn ItemChips(props: &Props) -> Html {
    let only_reorders = props.only_reorders;
    let editing = &props.editing;
    let instance = &editing.instance;
    let count = instance.items().len();
    let last = count.saturating_sub(1) as u32;
    let list = use_node_ref();
    let cursor = use_state_eq(Cursor::default);
    let current = cursor.item.min(last);
    let refocus = use_mut_ref(|| false);
    let (node, wanted) = (list.clone(), refocus.clone());
    use_effect(move || {
        if wanted.take() {
            focus_within(&node, "[tabindex='0']");
        }
    });
    let setter = cursor.setter();
    let go_to = Callback::from(move |item| setter.set(Cursor { item, open: true }));
    let onpointerdown =
        use_reorder(editing, "data-item", |from, to| Edit::MoveItem { from, to }, go_to.clone());
    let edit_and_go = {
        let (editing, go_to) = (editing.clone(), go_to.clone());
        Callback::from(move |(edit, item): (Option<Edit>, u32)| {
            edit.into_iter().for_each(|edit| editing.apply(&edit, None));
            go_to.emit(item);
        })
    };
    let onkeydown = {
        let edit_and_go = edit_and_go.clone();
        Callback::from(move |event: KeyboardEvent| {
            if let Some(change) = key_move(&event, current, last)
                .filter(|(edit, _)| !only_reorders || !matches!(edit, Some(Edit::RemoveItem(_))))
            {
                event.prevent_default();
                *refocus.borrow_mut() = true;
                edit_and_go.emit(change);
            }
        })
    };

    let chip = |item: u32| {
        let (open, setter) = (cursor.open && item == current, cursor.setter());
        let toggle = Callback::from(move |_| setter.set(Cursor { item, open: !open }));
        html! { <span data-item={item.to_string()}>{ item_chip(instance, item, "", open, item == current, toggle) }</span> }
    };
    let page = Page::around(current as usize, ITEMS_PER_PAGE, count);
    let setter = cursor.setter();
    html! {
        if count > 0 {
            <div ref={list} class="chips" role="toolbar" aria-label="Items" {onpointerdown} {onkeydown}>
                { for page.range.clone().map(|item| chip(item as u32)) }
            </div>
            { page.controls("items", &Callback::from(move |item| setter.set(Cursor { item: item as u32, open: false }))) }
            if only_reorders {
                <p class="hint">{ "Drag an item to move it. "}<span class="with-keyboard">{ "Shift and an arrow do the same." }</span></p>
            } else if cursor.open {
                { item_fields(editing, current, last, &edit_and_go) }
            } else {
                <p class="hint">{ "Pick an item to change it, or drag it to reorder. " }<span class="with-keyboard">{ "Shift and an arrow move it too." }</span></p>
            }
        }
    }
}

fn item_fields(editing: &Editing, item: u32, last: u32, edit_and_go: &Callback<(Option<Edit>, u32)>) -> Html {
    let Item { class, weight } = editing.instance.item(item);
    let number = item + 1;
    let shift = |to| edit_and_go.reform(move |_| (Some(Edit::MoveItem { from: item, to }), to));
    let reclassify = edit_and_go.reform(move |class| (Some(Edit::Reclassify { item, class }), item));
    let name = editing.instance.item_name(item).unwrap_or("");
    html! {
        <div class="fields inset" role="group" aria-label={format!("Item {number}")}>
            { caption(&format!("Weight $w_{{{number}}}$"), editing.instance.scales().size) }
            { editing.number(format!("Weight of item {number}"), Part::Weight(item as usize), weight) }
            <span>{ "Class" }</span>
            { class_select("Class of the item", &editing.instance, class, reclassify) }
            <span>{ "Name" }</span>
            { editing.name(format!("Name of item {number}"), name, "optional".into(), move |name| Edit::RenameItem(item, name)) }
            <div class="row wide">
                { icon_button(Icon::Previous, "Move earlier", item > 0, shift(item.saturating_sub(1))) }
                { icon_button(Icon::Next, "Move later", item < last, shift(item + 1)) }
                { button("button", "Remove item".into(), None, true, editing.on_click(Edit::RemoveItem(item))) }
            </div>
        </div>
    }
}
