//! What the browser keeps between visits. Work is stored as links, so their version covers it.

use web_sys::{Storage, StorageEvent};
use yew::prelude::*;

use super::host::host;
use crate::formats::Learner;
use crate::ui::dom::window;
use crate::ui::state::Store;

#[derive(Clone, Copy)]
pub(super) enum Slot {
    /// The state as it was last changed.
    Work,
    /// The user's own instance, after a link, file or example took its place.
    SetAside,
    /// For this tab: the address that a reload will use, a space, and the newer state that it missed.
    Unwritten,
    /// The screens seen and done, and the records set.
    Progress,
    /// The user's own decks, and their answers to homework.
    Decks,
    Answers,
}

impl Slot {
    fn storage(self) -> Option<Storage> {
        let storage = match self {
            Self::Unwritten => window().session_storage(),
            _ => window().local_storage(),
        };
        storage.ok()?
    }

    /// The key of version 1, which all copies on an origin had in common.
    fn shared_key(self) -> &'static str {
        match self {
            Self::Work => "bpps.work",
            Self::SetAside => "bpps.displaced",
            Self::Progress => "bpps.progress",
            Self::Decks => "bpps.decks",
            Self::Answers => "bpps.answers",
            Self::Unwritten => "bpps.unwritten",
        }
    }

    fn own_key(self) -> String {
        self.shared_key().to_owned() + &host().place().storage_scope()
    }

    pub(super) fn is_changed_by(self, event: &StorageEvent) -> bool {
        event.key() == Some(self.own_key())
    }

    /// A copy that has stored nothing yet reads the shared key, and leaves it for the other copies.
    pub(super) fn read(self) -> Option<String> {
        let storage = self.storage()?;
        let stored = |key: &str| storage.get_item(key).ok()?;
        stored(&self.own_key()).or_else(|| stored(self.shared_key()))
    }

    /// Whether it was stored: storage may be blocked or full.
    #[must_use]
    pub(super) fn write(self, value: &str) -> bool {
        self.storage().is_some_and(|storage| storage.set_item(&self.own_key(), value).is_ok())
    }

    pub(super) fn take(self) -> Option<String> {
        let (value, storage) = (self.read()?, self.storage()?);
        for key in [&self.own_key(), self.shared_key()] {
            // What could be read can be removed.
            let _ = storage.remove_item(key);
        }
        Some(value)
    }
}

/// `None` if a later version wrote it.
pub(super) fn stored_progress() -> Option<Learner> {
    Slot::Progress.read().map_or(Some(Learner::default()), |text| Learner::decode(&text))
}

#[hook]
pub(in crate::ui) fn use_stored_progress(store: &Store) {
    use_effect_with(store.learner.clone(), |learner| {
        if let Some(mut stored) = stored_progress().filter(|stored| stored != &**learner) {
            stored.absorb(learner);
            // Without storage, progress still lasts for this visit.
            let _ = Slot::Progress.write(&stored.encode());
        }
    });
}
