use yew::prelude::*;

use crate::app::{Action, Connection, Message, Output, Session};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{Icon, button, icon_button};

const FADE_MS: u32 = 3000;

/// It stays for as long as some work is not stored, by the browser or by a course site.
pub(super) fn storage_notice(session: &Session, dispatch: &Dispatch) -> Html {
    let site = session.course_site.as_ref();
    let is_homework = site.is_some_and(|site| site.homework.is_some());
    let has_failed = site.is_some_and(|site| site.connection == Connection::Failed);
    let instead = if is_homework {
        " At the end, press “Copy my answer”, and send it to your lecturer."
    } else {
        " Tell your lecturer."
    };
    let words = match site.map(|site| site.connection) {
        Some(Connection::Missing) => Some(("The course site was not found, so it gets no score.", instead)),
        Some(Connection::Failed) => Some(("The course site did not save your work.", instead)),
        _ if session.library.has_unsaved_work() => Some((
            "Your work is not saved.",
            " The browser’s storage is blocked or full. Copy a link, or save a file.",
        )),
        Some(Connection::Working) | None => None,
    };
    html! {
        <section class={words.map(|_| "storage-notice")} aria-label="Storage" aria-live="polite">
            if let Some((fault, advice)) = words {
                <p>
                    <b>{ fault }</b>{ advice }
                    if has_failed {
                        { " " }{ button("text-button", "Try again".into(), None, true, on_click(dispatch, Output::SiteReport)) }
                    }
                </p>
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub message: Option<Message>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Toast(Props { message, dispatch }: &Props) -> Html {
    let fade = dispatch.clone();
    use_effect_with(message.clone(), move |message| {
        let fades = matches!(message, Some(Message::Done(_)));
        let timer =
            fades.then(|| gloo_timers::callback::Timeout::new(FADE_MS, move || fade.send(Action::Say(None))));
        move || drop(timer)
    });
    let select_all = Callback::from(|event: FocusEvent| {
        event.target_unchecked_into::<web_sys::HtmlInputElement>().select()
    });
    let content = message.as_ref().map(|message| {
        let (failed, body) = match message {
            Message::Done(text) | Message::Notice(text) => (false, html! { <p>{ text.clone() }</p> }),
            Message::Error(text) => (true, html! { <p role="alert">{ text.clone() }</p> }),
            Message::CopyByHand(text) => (true, html! {
                <div>
                    <p role="alert">{ "The browser refused to use the clipboard. Copy it from here:" }</p>
                    <input readonly=true aria-label="Text to copy" value={text.clone()} onfocus={select_all} />
                </div>
            }),
        };
        html! {
            <div class={classes!("toast", failed.then_some("failed"))}>
                { body }
                { icon_button(Icon::Close, "Dismiss", true, on_click(dispatch, Action::Say(None))) }
            </div>
        }
    });
    html! { <section class="toasts" aria-label="Messages" aria-live="polite">{ for content }</section> }
}
