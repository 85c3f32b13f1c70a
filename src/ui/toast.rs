use yew::prelude::*;

use super::dom::focus_within;
use super::state::{Action, Dispatch, Message, Store, on_click};
use super::widgets::{Icon, icon_button, submit_button};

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
            Message::AskCapacity(file, text) => (false, html! { <CapacityForm file={file.clone()} text={text.clone()} dispatch={store.dispatcher()} /> }),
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

#[derive(Properties, PartialEq)]
struct CapacityProps {
    file: web_sys::File,
    text: String,
    dispatch: Dispatch,
}

#[component]
fn CapacityForm(CapacityProps { file, text, dispatch }: &CapacityProps) -> Html {
    let (form, input) = (use_node_ref(), use_node_ref());
    let node = form.clone();
    use_effect_with(text.clone(), move |_| focus_within(&node, "input"));
    let (file, dispatch, field) = (file.clone(), dispatch.clone(), input.clone());
    let open = Callback::from(move |()| {
        super::browser::open_file(
            file.clone(),
            field.cast::<web_sys::HtmlInputElement>().map(|field| field.value()),
            &dispatch,
        );
    });
    html! {
        <form ref={form}>
            <p role="alert">{ text.clone() }</p>
            <div class="ask">
                <input ref={input} class="own-undo" aria-label="Capacity of a bin" placeholder="Capacity of a bin" inputmode="decimal" />
                { submit_button("button primary", "Open", open) }
            </div>
        </form>
    }
}
