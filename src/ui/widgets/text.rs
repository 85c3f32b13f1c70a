use yew::prelude::*;

use crate::figure::markup::{Span, spans};
use crate::figure::svg::Short;

/// Markup as HTML, with its maths in the serif face.
pub(in crate::ui) fn rich(markup: &str) -> Html {
    let styled = |span: &Span| {
        let text = span.text.clone();
        let text = if span.italic {
            html! { <i>{ text }</i> }
        } else {
            text.into()
        };
        if span.superscript {
            html! { <sup>{ text }</sup> }
        } else if span.subscript {
            html! { <sub>{ text }</sub> }
        } else {
            text
        }
    };
    let pointer = |run: &[Span]| {
        let parts: Html = run.iter().map(styled).collect();
        match run[0].points_at.clone() {
            targets if targets.is_empty() => parts,
            targets => html! { <span class="pointer" tabindex="0" data-points={targets}>{ parts }</span> },
        }
    };
    let stretch = |run: &[Span]| {
        let parts: Html = run.chunk_by(|one, next| one.points_at == next.points_at).map(pointer).collect();
        let long = run.iter().map(|span| span.text.len()).sum::<usize>() > 40;
        if run[0].math {
            html! { <span class={if long { "math" } else { "math whole" }}>{ parts }</span> }
        } else {
            parts
        }
    };
    spans(markup).chunk_by(|one, next| one.math == next.math).map(stretch).collect()
}

/// A share from 0 to 1, as a length in an SVG.
pub(in crate::ui) fn percent(share: f32) -> String {
    format!("{}%", Short(100.0 * share))
}
