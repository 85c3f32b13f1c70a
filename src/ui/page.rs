//! The whole page. It hands each part the values that it shows.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{App, Dialog, Direction, Place, Stage};
use crate::state::{Page, View};
use crate::ui::browser::use_page_app;
use crate::ui::decks;
use crate::ui::dispatch::Dispatch;
use crate::ui::dropping::use_drop_and_paste;
use crate::ui::header::{Exportable, Header, Welcome};
use crate::ui::import::ImportDialog;
use crate::ui::input::{key_press, use_window_event};
use crate::ui::lessons::Lessons;
use crate::ui::present;
use crate::ui::qr_code::QrDialog;
use crate::ui::stage::Surroundings;
use crate::ui::toast::{Toast, storage_notice};
use crate::ui::why::WhyDialog;
use crate::ui::workspace;

#[component]
pub(super) fn WholePage() -> Html {
    let runtime = use_page_app();
    let (app, dispatch) = (&runtime.app(), &runtime.dispatch);
    let is_dropping = use_drop_and_paste(&runtime);
    let keys = runtime.clone();
    use_window_event("keydown", move |event: &KeyboardEvent| {
        keys.dispatch.send_for_key(event, keys.app().action_for(&key_press(event)));
    });

    let dialog = match app.session.dialog {
        None => Html::default(),
        Some(Dialog::QrCode) => {
            html! { <QrDialog destination={app.public_destination()} dispatch={dispatch.clone()} /> }
        }
        Some(Dialog::Why) => html! {
            if let Some(stage) = app.place.stage() {
                <WhyDialog stage={stage.clone()} dispatch={dispatch.clone()} />
            }
        },
        Some(Dialog::PreviewImport(number)) => {
            html! { <ImportDialog key={number} dispatch={dispatch.clone()} /> }
        }
    };
    html! {
        <>
            if let Some(stage) = app.place.stage().filter(|stage| stage.shared.presenting) {
                { presentation(app, stage, dispatch) }
            } else {
                { storage_notice(&app.session, dispatch) }
                { header(app, dispatch) }
                { main(app, dispatch) }
                { slide_in_hand(app, dispatch) }
            }
            { dialog }
            <Toast message={app.session.message.clone()} dispatch={dispatch.clone()} />
            if is_dropping {
                <div class="drop-veil" aria-hidden="true">{ "Drop the file to open it" }</div>
            }
        </>
    }
}

fn header(app: &App, dispatch: &Dispatch) -> Html {
    let stage = match &app.place {
        Place::Workspace(_) | Place::Lesson(_) => app.place.stage(),
        // A package has no address to lead back to its homework.
        Place::Deck(_) if app.session.course_site.as_ref().is_some_and(|site| site.homework.is_some()) => {
            return html! { <h1 class="unseen">{ "Homework" }</h1> };
        }
        Place::Deck(_) => None,
        // The header's views would show a task's run and its optimum.
        Place::Homework(_) | Place::Embedded(_) => return Html::default(),
    };
    let exportable = stage.filter(|stage| stage.shared.is_one_view()).map(|stage| Exportable::of(stage));
    let welcome = match &app.place {
        Place::Workspace(workspace) => Welcome::new(&app.session, workspace.stage.shared.view),
        _ => None,
    };
    html! { <Header view={stage.map(|stage| stage.shared.view)} {exportable} deck_title={app.title_of_deck_in_use()} {welcome} dispatch={dispatch.clone()} /> }
}

fn slide_in_hand(app: &App, dispatch: &Dispatch) -> Html {
    match (app.session.slide_in_hand, app.place.deck(), app.place.stage()) {
        (Some((deck, slide)), None, Some(stage)) => {
            decks::slide_in_hand(deck, slide, stage.shared.is_one_view(), dispatch)
        }
        _ => Html::default(),
    }
}

fn surroundings(app: &App, stage: &Stage) -> Surroundings {
    let best_score = app.session.library.progress.record(&stage.shared.algorithm.to_string());
    Surroundings { speed: app.session.speed, best_score, ..Surroundings::default() }
}

fn lessons(app: &App, stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let progress = app.session.library.progress.clone();
    html! { <Lessons is_in_package={app.session.course_site.is_some()} stage={stage.clone()} {progress} offers_own_instance={app.offers_own_instance()} dispatch={dispatch.clone()} /> }
}

fn main(app: &App, dispatch: &Dispatch) -> Html {
    let session = &app.session;
    let content = match &app.place {
        Place::Workspace(place) => {
            let undo =
                [Direction::Undo, Direction::Redo].map(|direction| session.instance_undo.can(direction));
            return workspace::bench(
                place,
                &session.library,
                undo,
                surroundings(app, &place.stage),
                dispatch,
            );
        }
        Place::Lesson(lesson) => lessons(app, &lesson.stage, dispatch),
        Place::Deck(deck) => decks::page(deck, session, dispatch),
        Place::Homework(homework) => {
            html! { <><h1 class="unseen">{ "Homework" }</h1>{ decks::task(homework, dispatch) }</> }
        }
        Place::Embedded(_) => Html::default(),
    };
    html! { <main class="workspace course">{ content }</main> }
}

fn presentation(app: &App, stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let slide = match app.place.deck() {
        Some((shown, Page::Slide(slide))) => Some((&*shown.deck, slide)),
        _ => None,
    };
    let lesson = (stage.shared.view == View::Lessons).then(|| lessons(app, stage, dispatch));
    present::presentation(stage, slide, lesson, surroundings(app, stage), dispatch)
}
