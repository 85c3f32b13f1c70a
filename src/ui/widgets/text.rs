use yew::prelude::*;

use crate::figure::markup::{Span, spans};

/// Markup as HTML, with its maths in the serif face.
pub(in crate::ui) fn rich(markup: &str) -> Html {
    let styled = |span: &Span| {
        let text = span.text.clone();
        let text = if span.italic {
            html! { <i>{ text }</i> }
        } else {
            text.into()
        };
        if span.subscript {
            html! { <sub>{ text }</sub> }
        } else {
            text
        }
    };
    let stretch = |run: &[Span]| {
        let parts: Html = run.iter().map(styled).collect();
        let long = run.iter().map(|span| span.text.len()).sum::<usize>() > 40;
        if run[0].math {
            html! { <span class={if long { "math" } else { "math whole" }}>{ parts }</span> }
        } else {
            parts
        }
    };
    spans(markup).chunk_by(|one, next| one.math == next.math).map(stretch).collect()
}
