//! What a first visitor is told: what this page is, and where to begin.

use yew::prelude::*;

use crate::app::{Action, Destination, Session};
use crate::examples::{Example, Kind};
use crate::state::{SharedState, View};
use crate::teach::course::ScreenIndex;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::button;

/// First Fit then uses over three times the optimum's bins, and a phone can still show each item.
const FIRST_SIZE: u32 = 24;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui) struct Welcome {
    offers_course: bool,
    offers_worst_cases: bool,
    /// On a phone the welcome takes room from the work, so it is not always shown there.
    pub shows_on_phone: bool,
}

impl Welcome {
    /// `None` once the visitor has been to both places.
    pub(in crate::ui) fn new(session: &Session, view: View) -> Option<Self> {
        let progress = &session.library.progress;
        let welcome = Self {
            offers_course: !progress.has_begun_course(),
            offers_worst_cases: !progress.has_seen_worst_cases,
            shows_on_phone: session.began_at_opening && view == View::Explore,
        };
        (welcome.offers_course || welcome.offers_worst_cases).then_some(welcome)
    }

    pub(super) fn show(self, dispatch: &Dispatch) -> Html {
        let family = Example { size: FIRST_SIZE, ..Kind::FirstFitWorst.into() };
        let worst_case = Destination::View(SharedState { view: View::Compare, ..family.into() });
        let way = |class, label: &'static str, action| {
            button(class, label.into(), None, true, on_click(dispatch, action))
        };
        html! {
            <div class="welcome">
                <p>
                    { "Pack items into bins at the least cost. " }
                    <span class="at-length">{ "Each class in a bin needs a setup, which takes room and money." }</span>
                </p>
                if self.offers_course {
                    { way("text-button first", "Start the course", Action::Visit(ScreenIndex { lesson: 0, index: 0 })) }
                }
                if self.offers_worst_cases {
                    { way("text-button", "See the worst cases", Action::Follow(worst_case)) }
                }
            </div>
        }
    }
}
