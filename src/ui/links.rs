//! The links that this page opens.

use super::MAX_ITEMS;
use crate::state::{Content, OpenDeck, SharedState};
use crate::teach::course::ScreenIndex;

/// What an address leads to.
#[derive(Clone, PartialEq)]
pub(super) enum Destination {
    State(SharedState),
    Deck(OpenDeck),
}

/// A link to one view, if this page can show it.
pub(super) fn open_link(address: &str) -> Result<SharedState, String> {
    let shared = SharedState::decode(address, MAX_ITEMS).map_err(|error| error.to_string())?;
    match shared.screen.as_deref().filter(|_| ScreenIndex::of(&shared).is_none()) {
        Some(screen) => Err(format!("The link names the screen “{screen}”, which no lesson has.")),
        None => Ok(shared),
    }
}

impl Destination {
    /// A deck with a slide that cannot be shown is refused now, and not in the middle of a lecture.
    pub(super) fn of(address: &str) -> Result<Self, String> {
        if !OpenDeck::is_address(address) {
            return open_link(address).map(Self::State);
        }
        let open = OpenDeck::decode(address).map_err(|error| error.to_string())?;
        for (slide, number) in open.deck.slides.iter().zip(1..) {
            if let Content::View(link) = &slide.content {
                open_link(link).map_err(|error| format!("Slide {number}: {error}"))?;
            }
        }
        Ok(Self::Deck(open))
    }

    pub(super) fn encode(&self) -> String {
        match self {
            Self::State(shared) => shared.encode(),
            Self::Deck(open) => open.encode(),
        }
    }

    pub(super) fn state(&self) -> Option<&SharedState> {
        if let Self::State(shared) = self { Some(shared) } else { None }
    }
}
