//! Decides when the address and the storage are written. Both are too slow for every step of a drag.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;

use super::{address, storage};
use crate::app::{Action, AddressChange, Destination, HistoryEntry, Record};
use crate::formats::LinkCache;
use crate::state::SharedState;
use crate::ui::dispatch::Dispatch;

/// Browsers refuse more than about three changes of the address a second.
const PAUSE_MS: u32 = 350;
/// Long enough for the frame that shows a change to be painted.
const FRAME_MS: u32 = 20;
/// Past this many items, encoding an instance would hold up the next key.
const LARGE: usize = 2000;

pub(super) struct Writer {
    dispatch: Dispatch,
    entry: RefCell<Option<HistoryEntry>>,
    records: RefCell<Vec<Record>>,
    links: RefCell<LinkCache>,
    timer: RefCell<Option<Timeout>>,
    last_change: Cell<f64>,
    /// Whether the timer is that of a first change, which later ones do not put off.
    is_due_soon: Cell<bool>,
}

fn is_large(shared: &SharedState) -> bool {
    shared.instance.items().len() > LARGE
}

impl Writer {
    pub(super) fn new(dispatch: Dispatch) -> Rc<Self> {
        Rc::new(Self {
            dispatch,
            entry: None.into(),
            records: RefCell::default(),
            links: RefCell::default(),
            timer: None.into(),
            last_change: 0.0.into(),
            is_due_soon: false.into(),
        })
    }

    /// The first change is written once it is drawn. Those that follow it closely wait until they stop.
    fn schedule(self: &Rc<Self>, is_large: bool) {
        let now = js_sys::Date::now();
        let is_first = now - self.last_change.replace(now) > PAUSE_MS.into();
        if self.is_due_soon.get() && !is_large {
            return;
        }
        self.is_due_soon.set(is_first && !is_large);
        let writer = Rc::downgrade(self);
        let timer = Timeout::new(if self.is_due_soon.get() { FRAME_MS } else { PAUSE_MS }, move || {
            if let Some(writer) = writer.upgrade() {
                writer.flush();
            }
        });
        self.timer.replace(Some(timer));
    }

    fn link(&self, entry: &HistoryEntry) -> String {
        match &entry.destination {
            Destination::View(shared) => self.links.borrow_mut().encode(shared),
            Destination::Deck(open) => open.encode(),
        }
    }

    pub(super) fn write_address(self: &Rc<Self>, entry: HistoryEntry, change: AddressChange) {
        if change == AddressChange::Replace {
            let is_large = matches!(&entry.destination, Destination::View(shared) if is_large(shared));
            self.entry.replace(Some(entry));
            return self.schedule(is_large);
        }
        self.flush_address();
        address::write(entry.ownership, &self.link(&entry), change);
    }

    /// The browser has left the entry that the waiting address was meant for.
    pub(super) fn forget_address(&self) {
        self.entry.take();
    }

    pub(super) fn store(self: &Rc<Self>, record: Record) {
        self.records.borrow_mut().retain(|waiting| waiting.key() != record.key());
        if record.changes_often() {
            let is_large = matches!(&record, Record::Document(_, Some(document)) if document.instance().is_some_and(is_large));
            self.records.borrow_mut().push(record);
            self.schedule(is_large);
        } else {
            self.store_now(&record);
        }
    }

    fn store_now(&self, record: &Record) {
        let text = record.text(&mut self.links.borrow_mut());
        let has_succeeded = storage::write(&record.key(), text.as_deref());
        if let Record::Document(id, _) = *record {
            self.dispatch.send(Action::Stored { id, has_succeeded });
        }
    }

    pub(super) fn flush_records(&self) {
        self.records.take().iter().for_each(|record| self.store_now(record));
    }

    fn flush(&self) {
        self.is_due_soon.set(false);
        self.flush_records();
        self.flush_address();
    }

    fn flush_address(&self) {
        if let Some(entry) = self.entry.take() {
            address::write(entry.ownership, &self.link(&entry), AddressChange::Replace);
        }
    }

    /// The page is being left, and it is too late to change its address.
    pub(super) fn close(&self) {
        self.flush_records();
        if let Some(entry) = self.entry.take() {
            address::leave_for_reload(entry.ownership, &self.link(&entry));
        }
    }
}
