//! The Lessons view: the contents, or one screen.

mod answers;
mod blocks;
mod contents;
mod exhibit;
mod ladder;
mod navigation;
mod prose;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::exhibit::exhibit;
pub(super) use self::prose::Prose;
use crate::app::Stage;
use crate::formats::Learner;
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::Pages;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub stage: Rc<Stage>,
    pub progress: Rc<Learner>,
    /// Whether a step of a proof could be worked out on the user's own instance.
    pub offers_own_instance: bool,
    pub is_in_package: bool,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Lessons(props: &Props) -> Html {
    let Props { stage, progress, dispatch, .. } = props;
    html! {
        <Pages page={stage.screen().map_or("contents", |index| index.screen().id)}>
            if let Some(index) = stage.screen() {
                <div class={classes!("screen", stage.is_concluded().then_some("concluded"), index.screen().ladder.map(|_| "with-ladder"))}>
                    { navigation::trail(progress, dispatch, index) }
                    { prose::of_screen(stage, progress, dispatch, index.screen()) }
                    <section class="stage" aria-label="Stage">{ exhibit(stage, dispatch, index.screen()) }</section>
                    { navigation::turn(props, index) }
                </div>
            } else {
                { contents::contents(progress, props.is_in_package, dispatch) }
            }
        </Pages>
    }
}
