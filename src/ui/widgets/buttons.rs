use yew::prelude::*;

#[derive(Clone, Copy)]
pub(in crate::ui) enum Icon {
    First,
    Previous,
    Next,
    Last,
    Up,
    Down,
    Play,
    Pause,
    Close,
    Undo,
    Redo,
    QrCode,
    Add,
    Duplicate,
    Delete,
}

pub(in crate::ui) fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::First => "M4 4v12M16 10H7m4-4-4 4 4 4",
        Icon::Previous => "M16 10H4m5-5-5 5 5 5",
        Icon::Next => "M4 10h12m-5-5 5 5-5 5",
        Icon::Last => "M16 4v12M4 10h9M9 6l4 4-4 4",
        Icon::Up => "M10 16V4M5 9l5-5 5 5",
        Icon::Down => "M10 4v12m-5-5 5 5 5-5",
        Icon::Play => "M6 4v12l10-6z",
        Icon::Pause => "M7 4v12m6-12v12",
        Icon::Close => "m5 5 10 10m0-10L5 15",
        Icon::Undo => "M8 4 4 8l4 4M4 8h8a4 4 0 0 1 0 8H9",
        Icon::Redo => "m12 4 4 4-4 4m4-4H8a4 4 0 0 0 0 8h3",
        Icon::Add => "M10 4v12M4 10h12",
        Icon::Duplicate => "M7 7h9v9H7zM4 13V4h9",
        Icon::Delete => "M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10",
        Icon::QrCode => "M3 3h5v5H3zm9 0h5v5h-5zM3 12h5v5H3zm9 0h2v2h-2zm4 4h1v1h-1zm-4 1h1m4-5v1",
    };
    html! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d={path} /></svg> }
}

/// A button that is not `enabled` keeps the focus, which `disabled` would throw away.
pub(in crate::ui) fn button(
    class: &'static str,
    content: Html,
    label: Option<AttrValue>,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" {class} title={label.clone()} aria-label={label} aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>
            { content }
        </button>
    }
}

/// The button that Enter presses in a form. It acts on the click, since a sandboxed frame may not submit.
pub(in crate::ui) fn submit_button(class: &'static str, text: &'static str, on_submit: Callback<()>) -> Html {
    let onclick = on_submit.reform(|event: MouseEvent| event.prevent_default());
    html! { <button {class} {onclick}>{ text }</button> }
}

pub(in crate::ui) fn icon_button(
    shape: Icon,
    label: impl Into<AttrValue>,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    button("button square", icon(shape), Some(label.into()), enabled, onclick)
}
