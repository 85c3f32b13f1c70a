use yew::prelude::*;

use crate::app::{Action, Message};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{Icon, icon_button};

const FADE_MS: u32 = 3000;

/// It stays for as long as some work is not stored.
pub(super) fn storage_notice(is_shown: bool) -> Html {
    html! {
        <section class={is_shown.then_some("storage-notice")} aria-label="Storage" aria-live="polite">
            if is_shown {
                <p>
                    <b>{ "Your work is not saved. " }</b>
                    { "The browser’s storage is blocked or full. Copy a link, or save a file." }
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
