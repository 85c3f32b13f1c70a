use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{Icon, icon_button};

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    pub children: Html,
}

/// A modal dialog, open for as long as it is rendered.
#[component]
pub(in crate::ui) fn Dialog(Props { title, on_close, children }: &Props) -> Html {
    let node = use_node_ref();
    let rendered = node.clone();
    use_effect_with((), move |()| {
        let dialog = rendered.cast::<HtmlDialogElement>().expect("the dialog is rendered");
        dialog.show_modal().expect("the dialog is in the document");
        // Closing, unlike removing, hands the focus back.
        move || dialog.close()
    });
    html! {
        <dialog ref={node} aria-label={title.clone()} oncancel={on_close.reform(drop)}>
            <div class="card-head">
                <h2>{ title.clone() }</h2>
                { icon_button(Icon::Close, "Close", true, on_close.reform(drop)) }
            </div>
            { children.clone() }
        </dialog>
    }
}
