//! The Lessons view: the contents, or one screen.

mod blocks;
mod contents;
mod controls;

use std::rc::Rc;

use yew::prelude::*;

use super::search::search_controls;
use super::stage::{Board, present_button, stage};
use super::state::{Action, Store, StoreProps, on, on_click};
use super::widgets::{Icon, button, icon};
use crate::state::View;
use crate::teach::course::{Exhibit, LESSONS, Stop};
use crate::ui::dom::{focus_within, window};

#[component]
pub(super) fn Lessons(StoreProps { store }: &StoreProps) -> Html {
    let stop = Stop::of(&store.shared);
    let node = use_node_ref();
    let view = node.clone();
    // A new screen starts at its heading, for the eye and for a screen reader.
    use_effect_with(stop, move |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_within(&view, "h2");
    });
    html! { <div ref={node} class="lessons">{ stop.map_or_else(|| contents::contents(store), |stop| screen(store, stop)) }</div> }
}

fn screen(store: &Store, stop: Stop) -> Html {
    let (lesson, screen, dispatch) = (LESSONS[stop.lesson], stop.screen(), &store.dispatcher());
    let facts = store.facts();
    let exhibit = match screen.exhibit {
        Exhibit::Stage(_) => stage(store),
        Exhibit::Figure(figure) => {
            let figure = Rc::new(figure(&facts));
            html! {
                <section class="card stage" aria-label="Stage">
                    { controls::controls(store, screen) }
                    { Board { line: Html::default(), figure, merges: false, under: search_controls(store) }.show(store) }
                </section>
            }
        }
    };
    let dot = |index: usize| {
        let (other, label) =
            (Stop { index, ..stop }, format!("Screen {}: {}", index + 1, lesson.screens[index].title));
        html! {
            <button
                class={store.learner.has_seen(other.screen().id).then_some("seen")}
                title={label.clone()}
                aria-label={label}
                aria-current={(other == stop).then_some("step")}
                onclick={on_click(dispatch, Action::Visit(other))}
            />
        }
    };
    let go = |to: Option<Stop>| on_click(dispatch, to.map_or(Action::Show(View::Lessons), Action::Visit));
    let onward = match stop.next() {
        Some(next) if next.lesson == stop.lesson => "Continue".to_owned(),
        Some(next) => format!("Lesson {}", next.lesson + 1),
        None => "Finish".to_owned(),
    };
    html! {
        <div class="screen">
            <div class="trail">
                <span>{ format!("Lesson {} of {}: {}", stop.lesson + 1, LESSONS.len(), lesson.title) }</span>
                <nav class="dots" aria-label="Screens">{ for (0..lesson.screens.len()).map(dot) }</nav>
                <span class="row last">
                    { button("text-button", "Open in Explore".into(), None, true, on_click(dispatch, Action::TakeAway)) }
                    { present_button(store) }
                </span>
            </div>
            <article class="card prose">
                <h2 tabindex="-1">{ screen.title }</h2>
                { for (screen.text)(&facts).into_iter().map(|block| blocks::block(block, store.answer, &on(dispatch, Action::Answer))) }
            </article>
            { exhibit }
            <nav class="turn" aria-label="Lesson">
                { button("button", html! { <>{ icon(Icon::Previous) }{ "Back" }</> }, None, true, go(stop.previous())) }
                { button("button primary", html! { <>{ onward }{ icon(Icon::Next) }</> }, None, true, go(stop.next())) }
            </nav>
        </div>
    }
}
