//! The items of one class, as chips that pick them.

use std::rc::Rc;

use yew::prelude::*;

use super::editing::Editing;
use crate::model::{Groups, Part};
use crate::ui::shortcuts::{act, key_target, resizing};
use crate::ui::state::{Action, on_click};
use crate::ui::widgets::{Page, item_chip, use_refocus};

const ITEMS_PER_PAGE: usize = 30;

#[derive(Properties)]
pub(super) struct Props {
    pub editing: Editing,
    pub by_class: Rc<Groups>,
    pub class: u32,
    pub picked: Option<Part>,
}

impl Props {
    /// Each item with its weight, and whether it is picked.
    fn chips(&self) -> impl Iterator<Item = (u32, u32, bool)> {
        let chip = |&item: &u32| {
            (item, self.editing.instance.item(item).weight, self.picked == Some(Part::Weight(item as usize)))
        };
        self.by_class.get(self.class as usize).iter().map(chip)
    }
}

/// Most edits leave a class's chips as they are, and there may be hundreds on show.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let heading = |props: &Self| {
            (props.class, props.editing.instance.class_label(props.class), props.editing.instance.scales())
        };
        heading(self) == heading(other) && self.chips().eq(other.chips())
    }
}

#[component]
pub(super) fn Chips(Props { editing, by_class, class, picked }: &Props) -> Html {
    let items = by_class.get(*class as usize);
    let part = |item: u32| Part::Weight(item as usize);
    let list = use_node_ref();
    // The position of the one chip that Tab stops at. The list turns to an item that is picked on the figure.
    let stored = use_state_eq(|| 0);
    let picked_position = items.iter().position(|&item| Some(part(item)) == *picked);
    let cursor = picked_position.unwrap_or(*stored).min(items.len().saturating_sub(1));

    let refocus = use_refocus(&list);
    let Some(&current) = items.get(cursor) else { return Html::default() };
    let (setter, dispatch, by_class, index) =
        (stored.setter(), editing.dispatch.clone(), by_class.clone(), *class as usize);
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let items = by_class.get(index);
        let moved_to = key_target(&event, cursor, items.len() - 1);
        let pick = moved_to.map(|position| Action::Pick(Some(part(items[position]))));
        let action = pick.or_else(|| resizing(&event, part(current)));
        if action.is_some() {
            refocus.emit(".chip[tabindex='0']".into());
            setter.set(moved_to.unwrap_or(cursor));
        }
        act(&event, &dispatch, action);
    });

    let chip = |position: usize| {
        let (item, is_picked) = (items[position], picked_position == Some(position));
        let pick = on_click(&editing.dispatch, Action::Pick((!is_picked).then_some(part(item))));
        item_chip(&editing.instance, item, "", Some(is_picked), position == cursor, pick)
    };
    let page = Page::around(cursor, ITEMS_PER_PAGE, items.len());
    let (setter, dispatch) = (stored.setter(), editing.dispatch.clone());
    let turn = Callback::from(move |position| {
        setter.set(position);
        dispatch.dispatch(Action::Pick(None));
    });
    html! {
        <>
            <div ref={list} class="chips" role="toolbar" aria-label={format!("Items of class {}", class + 1)} {onkeydown}>
                { for page.range.clone().map(chip) }
            </div>
            { page.controls(&format!("items of class {}", class + 1), &turn) }
        </>
    }
}
