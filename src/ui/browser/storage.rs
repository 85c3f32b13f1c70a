//! What the browser keeps between visits. Work is stored as links, so their version covers it.

use web_sys::Storage;
use yew::prelude::*;

use crate::formats::Learner;
use crate::ui::dom::window;
use crate::ui::state::Store;

#[derive(Clone, Copy)]
pub(super) enum Slot {
    /// The state as it was last changed.
    Work,
    /// The user's own instance, after a link, file or example took its place.
    Displaced,
    /// For this tab: the address that a reload will use, a space, and the newer state that it missed.
    Unwritten,
    /// The lessons seen and the records set.
    Progress,
}

impl Slot {
    fn place(self) -> Option<(Storage, &'static str)> {
        let window = window();
        let (storage, key) = match self {
            Self::Work => (window.local_storage(), "bpps.work"),
            Self::Displaced => (window.local_storage(), "bpps.displaced"),
            Self::Progress => (window.local_storage(), "bpps.progress"),
            Self::Unwritten => (window.session_storage(), "bpps.unwritten"),
        };
        Some((storage.ok()??, key))
    }

    pub(super) fn read(self) -> Option<String> {
        let (storage, key) = self.place()?;
        storage.get_item(key).ok()?
    }

    /// Whether it was stored: storage may be blocked or full.
    #[must_use]
    pub(super) fn write(self, value: &str) -> bool {
        self.place().is_some_and(|(storage, key)| storage.set_item(key, value).is_ok())
    }

    pub(super) fn take(self) -> Option<String> {
        let (storage, key) = self.place()?;
        self.read().inspect(|_| drop(storage.remove_item(key)))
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
