use yew::prelude::*;

use super::button;
use crate::teach::paper;

/// Some words, and after them the paper: its link, and a button that copies its BibTeX entry.
pub(in crate::ui) fn citation(words: &'static str, on_copy: Callback<MouseEvent>) -> Html {
    html! {
        <p class="hint citation">
            { words }{ " " }
            <a href={paper::URL} rel="noreferrer" title={paper::TITLE}>{ paper::SHORT }</a>{ ". " }
            { button("text-button", "Copy BibTeX".into(), None, true, on_copy) }
        </p>
    }
}
