//! The items of one class, as chips that pick them.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{ChipKey, StageAction};
use crate::model::{Groups, Instance, Part};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::input::key_press;
use crate::ui::widgets::{Page, item_chip, use_refocus};

const ITEMS_PER_PAGE: usize = 30;

#[derive(Properties)]
pub(super) struct Props {
    pub instance: Rc<Instance>,
    pub by_class: Rc<Groups>,
    pub class: u32,
    pub picked: Option<Part>,
    /// The position of the one chip that Tab stops at.
    pub cursor: usize,
    pub dispatch: Dispatch,
}

impl Props {
    /// Each item with its weight, and whether it is picked.
    fn chips(&self) -> impl Iterator<Item = (u32, u32, bool)> {
        let chip = |&item: &u32| {
            (item, self.instance.item(item).weight, self.picked == Some(Part::Weight(item as usize)))
        };
        self.by_class.get(self.class as usize).iter().map(chip)
    }
}

/// Most edits leave a class's chips as they are, and there may be hundreds on show.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let heading = |props: &Self| {
            (props.class, props.cursor, props.instance.class_label(props.class), props.instance.scales())
        };
        heading(self) == heading(other) && self.chips().eq(other.chips())
    }
}

#[component]
pub(super) fn Chips(Props { instance, by_class, class, picked, cursor, dispatch }: &Props) -> Html {
    let (class, items) = (*class, by_class.get(*class as usize));
    let list = use_node_ref();
    let refocus = use_refocus(&list);
    if items.is_empty() {
        return Html::default();
    }
    let keys = dispatch.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if let Some(key) = key_press(&event).on_chips() {
            refocus.emit(".chip[tabindex='0']".into());
            keys.send_for_key(&event, Some(StageAction::Chips(class, key)));
        }
    });
    let chip = |position: usize| {
        let part = Part::Weight(items[position] as usize);
        let is_picked = *picked == Some(part);
        let pick = on_click(dispatch, StageAction::Pick((!is_picked).then_some(part)));
        item_chip(instance, items[position], "", Some(is_picked), position == *cursor, pick)
    };
    let page = Page::around(*cursor, ITEMS_PER_PAGE, items.len());
    let turn = on(dispatch, move |position| StageAction::Chips(class, ChipKey::TurnTo(position)));
    html! {
        <>
            <div ref={list} class="chips" role="toolbar" aria-label={format!("Items of class {}", class + 1)} {onkeydown}>
                { for page.range.clone().map(chip) }
            </div>
            { page.controls(&format!("items of class {}", class + 1), &turn) }
        </>
    }
}
