use yew::prelude::*;

use super::state::{Action, Message, Store, on_click};
use super::widgets::{Icon, icon_button};

#[hook]
pub(super) fn use_fading_message(store: &Store) {
    let dispatch = store.dispatcher();
    use_effect_with(store.message.clone(), move |message| {
        let fades = matches!(message, Some(Message::Done(_)));
        let timer = fades
            .then(|| gloo_timers::callback::Timeout::new(3000, move || dispatch.dispatch(Action::Say(None))));
        move || drop(timer)
    });
}

pub(super) fn toast(store: &Store) -> Html {
    let select_all = Callback::from(|event: FocusEvent| {
        event.target_unchecked_into::<web_sys::HtmlInputElement>().select()
    });
    let content = store.message.as_ref().map(|message| {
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
                { icon_button(Icon::Close, "Dismiss", true, on_click(&store.dispatcher(), Action::Say(None))) }
            </div>
        }
    });
    html! { <section class="toasts" aria-label="Messages" aria-live="polite">{ for content }</section> }
}
