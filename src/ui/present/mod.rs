//! A view as a slide: one heading, the view itself in large type, and a remote.

mod arrival;
mod story;

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, DeckAction, Dialog, Stage};
use crate::figure::markup::literal;
use crate::figure::typed_math;
use crate::state::{Deck, Mode, View};
use crate::teach::{describe_instance, paper};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::stage::{Surroundings, labelled_size_slider, stage_card};
use crate::ui::widgets::{Icon, icon_button, rich};

/// In characters. A longer caption is set in smaller type.
const LONGEST_HEADING: usize = 70;

/// A deck, and the position of its slide that is on show.
type SlideOf<'a> = Option<(&'a Deck, usize)>;

/// As markup: the slide's caption, or else the name of what it shows.
fn heading(stage: &Stage, slide: SlideOf) -> String {
    let caption = slide.map_or("", |(deck, slide)| deck.slides[slide].caption.trim());
    match stage.screen() {
        _ if !caption.is_empty() => typed_math(caption),
        Some(index) => literal(index.screen().title),
        None => literal(&describe_instance(&stage.shared)),
    }
}

fn remote(slide: SlideOf, dispatch: &Dispatch) -> Html {
    let mut buttons = vec![
        (Icon::Previous, "Back", Action::Advance { forward: false }),
        (Icon::Next, "Forward", Action::Advance { forward: true }),
    ];
    if slide.is_some() {
        buttons.push((Icon::Last, "Next slide", DeckAction::TurnSlide { forward: true }.into()));
    }
    buttons.push((Icon::QrCode, "QR code", Action::ShowDialog(Some(Dialog::QrCode))));
    buttons.push((Icon::Close, "Stop presenting", Action::Present(false)));
    html! {
        <div class="remote">
            { for slide.map(|(deck, slide)| html! { <span class="hint">{ format!("{} of {}", slide + 1, deck.slides.len()) }</span> }) }
            { for buttons.into_iter().map(|(icon, label, action)| icon_button(icon, label, true, on_click(dispatch, action))) }
        </div>
    }
}

/// `lesson` is what the course shows of the stage, if that is one of its screens.
pub(super) fn presentation(
    stage: &Rc<Stage>,
    slide: SlideOf,
    lesson: Option<Html>,
    surroundings: Surroundings,
    dispatch: &Dispatch,
) -> Html {
    let shared = &stage.shared;
    let heading = heading(stage, slide);
    let is_long = heading.chars().count() > LONGEST_HEADING;
    // A lesson's task has its own slider, where it allows one.
    let has_slider = shared.view != View::Lessons && !shared.shows_plot;
    let slider = if has_slider { shared.example } else { None };
    let content = lesson.unwrap_or_else(|| match stage.mode() {
        None | Some(Mode::Watch) => story::story(stage, dispatch),
        Some(Mode::Predict | Mode::Pack | Mode::Merge | Mode::Challenge) => {
            stage_card(stage, surroundings, dispatch)
        }
    });
    html! {
        <main class="presenting">
            <h1 class="unseen">{ "Bin Packing with Setups" }</h1>
            <div class="slide-head">
                <h2 class={classes!("caption", is_long.then_some("long"))} dir="auto" tabindex={is_long.then_some("0")}>{ rich(&heading) }</h2>
                { for slider.and_then(|example| labelled_size_slider(dispatch, example)) }
            </div>
            { content }
            <div class="slide-foot">
                if paper::is_cited_in(&heading) {
                    <p class="paper">{ paper::SHORT }<span class="at-length">{ ", " }{ paper::ARXIV }</span></p>
                }
                { remote(slide, dispatch) }
            </div>
        </main>
    }
}
