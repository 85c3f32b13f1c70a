//! A lecturer's slides and a student's homework: making, showing, answering and marking them.

mod assignment;
mod cover;
mod editor;
mod marks;
mod menu;
mod parts;
mod review;
mod slide_row;
mod task;

use yew::prelude::*;

pub(super) use self::marks::mark;
pub(super) use self::menu::{slide_entries, slide_in_hand};
pub(super) use self::task::task;
use crate::app::{DeckSession, Direction, Session};
use crate::state::Page;
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::Pages;

/// Any page of a deck but a slide, which is either presented or a task.
pub(super) fn page(
    DeckSession { shown, page, .. }: &DeckSession,
    session: &Session,
    dispatch: &Dispatch,
) -> Html {
    let library = &session.library;
    let (name, content) = match page {
        Page::Cover if shown.deck.is_homework() => {
            let answer = session.answer_to(&shown.deck).map(|(_, answer)| answer.clone());
            (
                "cover",
                html! { <assignment::Assignment shown={shown.clone()} {answer} site={session.course_site.as_ref().map(|site| site.connection)} dispatch={dispatch.clone()} /> },
            )
        }
        Page::Cover | Page::Slide(_) => ("cover", cover::cover(dispatch, shown)),
        Page::Edit => {
            let mut others = library.decks(false);
            others.retain(|listed| Some(listed.id) != shown.document);
            let [can_undo, can_redo] =
                [Direction::Undo, Direction::Redo].map(|direction| session.deck_undo.can(direction));
            let editor = html! {
                <editor::DeckEditor deck={shown.deck.clone()} {others} deleted={library.decks(true)} {can_undo} {can_redo} dispatch={dispatch.clone()} />
            };
            ("editor", editor)
        }
        Page::Marks => {
            let marks = session.marks.clone().filter(|marks| marks.homework == shown.deck);
            ("marks", html! { <marks::Marking shown={shown.clone()} {marks} dispatch={dispatch.clone()} /> })
        }
        Page::Work(answer) => {
            ("answer", review::review(dispatch, answer, session.marks.as_ref().map(|marks| &marks.homework)))
        }
    };
    html! { <Pages page={name}>{ content }</Pages> }
}
