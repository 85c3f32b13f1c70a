//! All that the page asks of the browser beyond drawing: address, storage, files, clipboard and workers.

mod address;
mod drag;
mod dropping;
mod events;
mod fullscreen;
mod host;
mod hunting;
mod saving;
mod searching;
mod share;
mod shelving;
mod storage;
mod title;

pub(super) use address::{first_state, use_address};
pub(super) use drag::{Drag, Phase, position, use_drag};
pub(super) use dropping::use_drop_and_paste;
pub(super) use events::use_window_event;
pub(super) use fullscreen::use_fullscreen;
pub(super) use host::{Host, Job, QrCode, Reply, adopt, qr_code};
pub(super) use hunting::use_hunt;
pub(super) use saving::{file_name, save, save_deck, save_handout, save_json, save_text};
pub(super) use searching::use_search;
pub(super) use share::{
    LOCAL_LINK, links_are_local, share, share_answer, share_deck, share_embedded, shared_address,
};
pub(super) use shelving::use_shelf;
pub(super) use storage::use_stored_progress;
pub(super) use title::use_title;
