//! Carries out the effects: the address, the storage, files, the clipboard and the workers.

mod address;
mod host;
mod runtime;
mod saving;
mod searching;
mod share;
mod storage;
mod worker;
mod worst_cases;
mod writer;

pub(super) use host::{Host, QrCode, adopt, qr_code};
pub(super) use runtime::{Runtime, use_embedded_app, use_page_app};
pub(super) use saving::{file_name, save_text};
pub(super) use share::{LOCAL_LINK, links_are_local, share_answer, shared_address};
pub(super) use worker::{Job, Reply, Request};
