//! The browser's storage. Each key ends with the folder of the site, so that copies on one origin stay apart.

use web_sys::Storage;

use super::host::host;
use crate::app::RELEASED_KEYS;
use crate::ui::dom::window;

/// In the tab's own storage: the entry that a reload will use, a space, and the newer entry that it has missed.
const UNWRITTEN_KEY: &str = "bpps.unwritten";

/// `None` if it is blocked. Under a course site it is not used, since students may share a computer.
fn local() -> Option<Storage> {
    if host().course_site().is_some() {
        return None;
    }
    window().local_storage().ok()?
}

fn scoped(key: &str) -> String {
    key.to_owned() + &host().site().storage_scope()
}

/// A key without its folder, if it is one of this copy's.
pub(super) fn own_key(scoped: &str) -> Option<String> {
    let key = scoped.strip_suffix(&host().site().storage_scope())?;
    (key.starts_with("bpps.") && !key.contains('/')).then(|| key.to_owned())
}

pub(super) fn read(key: &str) -> Option<String> {
    local()?.get_item(&scoped(key)).ok()?
}

/// Each key of this copy, with its text.
pub(super) fn all() -> Vec<(String, String)> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| own_key(&storage.key(index).ok()??));
    let mut entries: Vec<(String, String)> =
        keys.filter_map(|key| read(&key).map(|text| (key, text))).collect();
    for key in RELEASED_KEYS {
        if let (None, Ok(Some(text))) = (read(key), storage.get_item(key)) {
            entries.push((key.to_owned(), text));
        }
    }
    entries
}

/// `None` removes the key. Returns whether that worked, since the storage may be blocked or full.
pub(super) fn write(key: &str, text: Option<&str>) -> bool {
    match (local(), text) {
        (Some(storage), Some(text)) => storage.set_item(&scoped(key), text).is_ok(),
        (Some(storage), None) => storage.remove_item(&scoped(key)).is_ok(),
        (None, text) => text.is_none(),
    }
}

pub(super) fn keep_unwritten(text: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        // The page is closing, so there is nobody left to tell of a failure.
        let _ = storage.set_item(&scoped(UNWRITTEN_KEY), text);
    }
}

pub(super) fn take_unwritten() -> Option<String> {
    let storage = window().session_storage().ok()??;
    let text = storage.get_item(&scoped(UNWRITTEN_KEY)).ok()?;
    storage.remove_item(&scoped(UNWRITTEN_KEY)).ok()?;
    text
}
