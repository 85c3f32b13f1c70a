//! One slide in the editor.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::parts::{caption, picture, title};
use crate::app::{DeckEdit, SlidesAction, open_link};
use crate::figure::markup::counted;
use crate::state::{Content, HomeworkTask, LONGEST_CAPTION, Slide};
use crate::teach::{KnownOptima, clicks_in, illustration, normalised, sample_view};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::widgets::{Icon, button, icon_button};

/// Packing more for every slide would hold up the editor.
const MOST_ITEMS_PICTURED: usize = 2000;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub slide: Slide,
    pub is_in_homework: bool,
    pub index: usize,
    pub count: usize,
    pub dispatch: Dispatch,
    pub refocus: Callback<String>,
}

/// Its picture, and how many clicks it takes to get through.
fn preview(content: &Content) -> Option<(Html, usize)> {
    let shared = match content {
        Content::View(link) => normalised(open_link(link).ok()?),
        Content::Task(task) => sample_view(task).ok()?,
    };
    (shared.instance.items().len() <= MOST_ITEMS_PICTURED).then(|| {
        let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
        (picture(&illustration(&shared, &known)), clicks_in(&shared, &known))
    })
}

#[component]
pub(super) fn SlideRow(Props { slide, is_in_homework, index, count, dispatch, refocus }: &Props) -> Html {
    let (index, number) = (*index, index + 1);
    let look = use_memo(slide.content.clone(), |content| (title(&content.clone().into()), preview(content)));
    let (title, (picture, clicks)) = (look.0.clone(), look.1.clone().unwrap_or_default());
    // The focus follows the slide, so that a key can be pressed again.
    let tool = |icon, verb: &'static str, place: Option<usize>, edit: DeckEdit| {
        let (dispatch, refocus) = (dispatch.clone(), refocus.clone());
        let onclick = Callback::from(move |_| {
            refocus.emit(format!("[aria-label='{verb} slide {}']", place.unwrap_or(index) + 1));
            dispatch.send(SlidesAction::Edit(edit.clone()));
        });
        icon_button(icon, format!("{verb} slide {number}"), place.is_some(), onclick)
    };
    let swap = |icon, verb, other: Option<usize>| {
        tool(icon, verb, other, DeckEdit::Swap(index, other.unwrap_or(index)))
    };
    let recaption = on(dispatch, move |event: InputEvent| {
        SlidesAction::Edit(DeckEdit::Caption(
            index,
            event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        ))
    });
    let change = match &slide.content {
        Content::View(_) | Content::Task(HomeworkTask::Own(_)) => {
            let onclick = on_click(dispatch, SlidesAction::ChangeView(index));
            button(
                "text-button",
                "Change".into(),
                Some(format!("Change slide {number}").into()),
                true,
                onclick,
            )
        }
        Content::Task(HomeworkTask::Drawn(_)) => Html::default(),
    };
    html! {
        <li class="slide-row">
            <div class="thumbnail" aria-hidden="true">{ picture }</div>
            <div class="about">
                <h3 dir="auto">{ format!("{number}. {title}") }</h3>
                if clicks > 0 {
                    <span class="hint">{ counted(clicks, "click") }{ " on this slide" }</span>
                }
                if *is_in_homework && matches!(&slide.content, Content::View(link) if open_link(link).is_ok_and(|view| view.is_exercise())) {
                    <span class="hint">{ "This view is not marked. To make it a task, press Change, and then “Use this view”." }</span>
                }
                { change }
            </div>
            <div class="row tools">
                { swap(Icon::Up, "Raise", index.checked_sub(1)) }
                { swap(Icon::Down, "Lower", Some(number).filter(|&next| next < *count)) }
                { tool(Icon::Delete, "Remove", Some(index.min(count.saturating_sub(2))), DeckEdit::Remove(index)) }
            </div>
            <div class="captioning">
                <textarea aria-label={format!("Caption of slide {number}")} placeholder="Caption" rows="2" dir="auto" maxlength={LONGEST_CAPTION.to_string()} value={slide.caption.clone()} oninput={recaption} />
                if slide.caption.contains('$') {
                    { caption(&slide.caption) }
                }
            </div>
        </li>
    }
}
