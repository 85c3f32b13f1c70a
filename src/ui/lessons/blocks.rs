use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, Destination};
use crate::examples::{Example, Kind};
use crate::solver::Algorithm;
use crate::state::{Mode, SharedState};
use crate::teach::course::Block;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::drawing::PlotView;
use crate::ui::widgets::{button, rich};

/// The course's own markup, with the terms that it names in bold.
pub(super) fn with_terms(markup: &str) -> Html {
    let stretch = |(index, stretch): (usize, &str)| match index % 2 {
        0 => rich(stretch),
        _ => html! { <b>{ rich(stretch) }</b> },
    };
    markup.split('*').enumerate().map(stretch).collect()
}

pub(super) fn challenge_button(dispatch: &Dispatch, class: &'static str) -> Html {
    let example = SharedState::from(Example::from(Kind::GreedyMiss));
    let challenge = SharedState { mode: Mode::Challenge, algorithm: Algorithm::default(), ..example };
    let label = "Now search for worst cases yourself";
    button(class, label.into(), None, true, on_click(dispatch, Action::Follow(Destination::View(challenge))))
}

pub(super) fn block(dispatch: &Dispatch, block: Block) -> Html {
    match block {
        Block::Text(text) => html! { <p>{ with_terms(&text) }</p> },
        Block::Aside(text) => html! { <p class="aside">{ text }</p> },
        Block::Legend(text) => html! { <p class="hint">{ rich(text) }</p> },
        Block::Formula { rule, here } => html! {
            <p class="formula"><span>{ rich(rule) }</span><span class="here">{ "Here " }{ rich(&here) }</span></p>
        },
        Block::Plot(plot) => html! { <PlotView plot={Rc::new(plot)} dispatch={dispatch.clone()} /> },
        Block::Challenge => challenge_button(dispatch, "text-button"),
    }
}
