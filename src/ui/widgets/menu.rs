use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::prelude::*;

use crate::ui::dom::{began_in, focus_within};
use crate::ui::input::use_window_event;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub label: AttrValue,
    /// Of its button.
    #[prop_or("button")]
    pub class: &'static str,
    pub children: Html,
}

/// A button and the panel that it opens. It is no popover, since iOS 16 has none.
/// A button in the panel closes it, and so do Escape and going elsewhere.
#[component]
pub(in crate::ui) fn Menu(Props { label, class, children }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let holder = use_node_ref();

    let close_if_outside = {
        let (holder, is_open) = (holder.clone(), is_open.setter());
        move |event: &Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            if !holder.get().is_some_and(|holder| holder.contains(target.as_ref())) {
                is_open.set(false);
            }
        }
    };
    use_window_event("pointerdown", close_if_outside.clone());
    use_window_event("focusin", close_if_outside);

    let close = {
        let (holder, is_open) = (holder.clone(), is_open.clone());
        move || {
            if *is_open {
                is_open.set(false);
                focus_within(&holder, "button");
            }
        }
    };
    let escape = close.clone();
    use_window_event("keydown", move |event: &KeyboardEvent| {
        if event.key() == "Escape" {
            escape();
        }
    });
    let close_after_choice = Callback::from(move |event: MouseEvent| {
        if began_in(&event, "button") {
            close();
        }
    });
    let toggle = {
        let is_open = is_open.clone();
        Callback::from(move |_| is_open.set(!*is_open))
    };
    html! {
        <div ref={holder} class="menu-holder">
            <button class={*class} aria-expanded={is_open.to_string()} onclick={toggle}>{ label.clone() }</button>
            <div class="menu" hidden={!*is_open} onclick={close_after_choice}>{ children.clone() }</div>
        </div>
    }
}
