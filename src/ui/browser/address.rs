//! The address bar and the history. An entry's text is its [`Ownership`], and then its link.

use super::storage;
use crate::app::AddressChange;
use crate::formats::{LONGEST_LINK, Ownership};
use crate::ui::dom::window;

/// The current entry. A link that is too long for the address is only in the entry's state.
pub(super) fn entry() -> String {
    let state =
        window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    let state = state.unwrap_or_default();
    match window().location().hash().ok().filter(|hash| hash.len() > 1) {
        Some(link) => Ownership::decode(&state).0.encode() + &link,
        None => state,
    }
}

/// The current entry, or the newer one that a reload has missed.
pub(super) fn first_entry() -> String {
    let entry = entry();
    let unwritten = storage::take_unwritten().unwrap_or_default();
    let missed = unwritten.strip_prefix(&entry).and_then(|rest| rest.strip_prefix(' '));
    missed.map(str::to_owned).unwrap_or(entry)
}

pub(super) fn leave_for_reload(ownership: Ownership, link: &str) {
    storage::keep_unwritten(&format!("{} {}{link}", entry(), ownership.encode()));
}

fn address_without_fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

pub(super) fn write(ownership: Ownership, link: &str, change: AddressChange) {
    let Ok(history) = window().history() else { return };
    let state = (ownership.encode() + link).into();
    let url = if link.len() <= LONGEST_LINK { link.to_owned() } else { address_without_fragment() };
    // A browser may refuse, and then the storage still has the work.
    let _ = match change {
        AddressChange::NewEntry => history.push_state_with_url(&state, "", Some(&url)),
        AddressChange::Replace => history.replace_state_with_url(&state, "", Some(&url)),
        AddressChange::RememberOnly => history.replace_state(&state, ""),
    };
}
