//! The items of one class, as chips that pick them.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::{ChipKey, StageAction, chip_runs};
use crate::model::{Groups, Instance, Part};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::input::key_press;
use crate::ui::widgets::{ChipNote, Page, item_chip, use_refocus};

const CHIPS_PER_PAGE: usize = 30;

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
        heading(self) == heading(other)
            && self.instance.item_names() == other.instance.item_names()
            && self.chips().eq(other.chips())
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
    let chip = |positions: Range<usize>| {
        let (item, count) = (items[positions.start], positions.len());
        let part = Part::Weight(item as usize);
        let is_picked = *picked == Some(part);
        let pick = on_click(dispatch, StageAction::Pick((!is_picked).then_some(part)));
        let copies = if count > 1 { ChipNote::Copies(count) } else { ChipNote::Words("") };
        item_chip(instance, item, copies, Some(is_picked), positions.contains(cursor), pick)
    };
    // A page counts items. But a class whose runs fold to few chips needs no pages.
    let all_runs = chip_runs(instance, items, *picked);
    let per_page = if all_runs.len() <= CHIPS_PER_PAGE { items.len() } else { CHIPS_PER_PAGE };
    let page = Page::around(*cursor, per_page, items.len());
    let on_page = |run: Range<usize>| run.start.max(page.range.start)..run.end.min(page.range.end);
    let shown = all_runs.into_iter().map(on_page).filter(|run| !run.is_empty());
    let turn = on(dispatch, move |position| StageAction::Chips(class, ChipKey::TurnTo(position)));
    html! {
        <>
            <div ref={list} class="chips" role="toolbar" aria-label={format!("Items of class {}", class + 1)} {onkeydown}>
                { for shown.map(chip) }
            </div>
            { page.controls(&format!("items of class {}", class + 1), &turn) }
        </>
    }
}
