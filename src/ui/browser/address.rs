//! Keeps the address bar, the history and the stored work in step with the state.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::shelving::adopt_stored;
use super::storage::{Slot, stored_progress};
use super::use_window_event;
use crate::examples::Example;
use crate::formats::LONGEST_LINK;
use crate::model::{Instance, Random};
use crate::state::{OpenDeck, SharedState, View};
use crate::ui::dom::window;
use crate::ui::links::{Destination, open_link};
use crate::ui::state::{Action, Dispatch, Message, State, Store};

/// Changing the address is slow, and browsers refuse more than about three changes a second.
const PAUSE_MS: u32 = 350;
/// Long enough for the frame that shows a step to be painted.
const FRAME_MS: u32 = 20;
/// Past this many items, encoding an instance would hold up its drawing.
const LARGE: usize = 2000;
const NO_STORAGE: &str = "The browser's storage is blocked or full, so this page cannot keep your work for a later visit. \
    Use Copy link or save a file to keep it.";

/// The state that the current history entry stands for. One too long for the address is in the entry itself.
fn entry() -> Option<String> {
    let hash = window().location().hash().ok().filter(|hash| hash.len() > 1);
    hash.or_else(|| window().history().ok()?.state().ok()?.as_string())
}

fn address_without_fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// The address wins over stored work, which Undo then brings back.
pub(in crate::ui) fn first_state() -> State {
    let unwritten = Slot::Unwritten.take();
    let missed = |entry: &str| Some(unwritten.as_ref()?.strip_prefix(entry)?.strip_prefix(' ')?.to_owned());
    let entry = entry().map(|entry| missed(&entry).unwrap_or(entry));
    let (deck, entry) = match entry {
        Some(entry) if OpenDeck::is_address(&entry) => (Some(Destination::of(&entry)), None),
        entry => (None, entry),
    };
    let work = Slot::Work.read().filter(|work| Some(work) != entry.as_ref());

    let mut message = None;
    let mut links = Vec::new();
    for (text, preface) in [
        (Slot::SetAside.read(), None),
        (work, Some("Your stored work could not be opened. ")),
        (entry, Some("")),
    ] {
        match (text.map(|text| open_link(&text)), preface) {
            (Some(Ok(shared)), _) => links.push(shared),
            (Some(Err(error)), Some(preface)) => message = Some(Message::Error(format!("{preface}{error}"))),
            _ => {}
        }
    }
    let mut state =
        State::new(links.pop().unwrap_or_else(SharedState::opening), stored_progress().unwrap_or_default());
    links.retain(|shared| shared.view != View::Lessons);
    state.left_behind = links.last().filter(|_| state.shared.view == View::Lessons).cloned();
    links.retain(|shared| shared.is_own_work() && shared.is_lost_in(&state.shared));
    state.set_aside = links.last().cloned();
    // Leaving the lessons brings the last of them back by itself.
    links.retain(|shared| Some(shared) != state.left_behind.as_ref());
    links.into_iter().for_each(|shared| state.undo.remember(shared));
    state.message = message;
    state.draws = Random::new(js_sys::Date::now() as u64);
    let arrival =
        deck.map(|deck| deck.map_or_else(|error| Action::Say(Some(Message::Error(error))), Action::Arrive));
    Rc::unwrap_or_clone([adopt_stored()].into_iter().chain(arrival).fold(Rc::new(state), Reducible::reduce))
}

#[derive(Default)]
struct Address {
    /// The visit that the current history entry belongs to.
    visit: Option<u32>,
    /// A state that waits for the pause to end.
    waiting: Option<Destination>,
    pause: Option<Timeout>,
    /// Writes a step once it is on the screen.
    after_frame: Option<Timeout>,
    /// The step of the state last recorded.
    step: Option<usize>,
    /// The costly part of the last fragment, with what it was made from.
    encoded: Option<(Rc<Instance>, Option<Example>, String)>,
    /// The stored work as this tab last saw it.
    stored: Option<String>,
    warned: bool,
}

impl Address {
    fn fragment(&mut self, destination: &Destination) -> String {
        let Some(shared) = destination.state() else { return destination.encode() };
        self.encoded
            .take_if(|(instance, example, _)| (&*instance, *example) != (&shared.instance, shared.example));
        let (.., head) = self
            .encoded
            .get_or_insert_with(|| (shared.instance.clone(), shared.example, shared.encode_instance()));
        format!("{head}{}", shared.encode_settings())
    }

    fn write(&mut self, destination: &Destination, new_entry: bool, dispatch: &Dispatch) {
        let fragment = self.fragment(destination);
        let url = if fragment.len() <= LONGEST_LINK { fragment.clone() } else { address_without_fragment() };
        if let Ok(history) = window().history() {
            let change = if new_entry {
                web_sys::History::push_state_with_url
            } else {
                web_sys::History::replace_state_with_url
            };
            // A browser may refuse; the stored work still has the state.
            let _ = change(&history, &fragment.as_str().into(), "", Some(&url));
        }
        let Some(shared) = destination.state() else { return };
        if !self.store(fragment) && shared.is_own_work() && !std::mem::replace(&mut self.warned, true) {
            Message::Notice(NO_STORAGE.into()).send(dispatch);
        }
    }

    /// What another tab has stored meanwhile is set aside rather than written over.
    fn store(&mut self, fragment: String) -> bool {
        let foreign = Slot::Work.read().filter(|work| Some(work) != self.stored.as_ref());
        let foreign = foreign.filter(|work| open_link(work).is_ok_and(|shared| shared.is_own_work()));
        foreign.is_none_or(|work| Slot::SetAside.write(&work))
            && Slot::Work.write(self.stored.insert(fragment))
    }

    fn flush(&mut self, dispatch: &Dispatch) {
        if let Some(destination) = self.waiting.take() {
            self.write(&destination, false, dispatch);
        }
    }
}

fn start_pause(address: &Rc<RefCell<Address>>, dispatch: Dispatch) -> Timeout {
    let address = address.clone();
    Timeout::new(PAUSE_MS, move || {
        let mut this = address.borrow_mut();
        this.pause = this.waiting.is_some().then(|| start_pause(&address, dispatch.clone()));
        this.flush(&dispatch);
    })
}

fn record(address: &Rc<RefCell<Address>>, destination: &Destination, visit: u32, dispatch: Dispatch) {
    let mut this = address.borrow_mut();
    let (step, items) =
        destination.state().map(|shared| (shared.step, shared.instance.items().len())).unwrap_or_default();
    let stepped = std::mem::replace(&mut this.step, step) != step;
    match this.visit.replace(visit) {
        // Looking changes nothing, but Back must be able to return to a first entry without a link.
        None if entry().is_none() => {
            let fragment = this.fragment(destination);
            let _ = window().history().and_then(|history| history.replace_state(&fragment.into(), ""));
        }
        None => {}
        Some(earlier) if earlier != visit => {
            this.flush(&dispatch);
            this.write(destination, true, &dispatch);
        }
        Some(_) => {
            this.waiting = Some(destination.clone());
            // The first change is written at once, unless a step or a large instance should be drawn
            // first. Those that follow it closely wait until they stop.
            let was_quiet = this.pause.replace(start_pause(address, dispatch.clone())).is_none();
            match was_quiet && items <= LARGE {
                true if stepped => {
                    let address = address.clone();
                    this.after_frame =
                        Some(Timeout::new(FRAME_MS, move || address.borrow_mut().flush(&dispatch)));
                }
                true => this.flush(&dispatch),
                false => {}
            }
        }
    }
}

#[hook]
pub(in crate::ui) fn use_address(store: &Store) {
    let address = use_mut_ref(|| Address { stored: Slot::Work.read(), ..Address::default() });
    use_effect_with(store.set_aside.clone(), |set_aside| {
        // If storage fails, writing the work says so.
        let _ = set_aside.as_ref().map(|shared| Slot::SetAside.write(&shared.encode()));
    });
    let (handle, dispatch) = (address.clone(), store.dispatcher());
    use_effect_with((store.destination(), store.visit), move |(destination, visit)| {
        record(&handle, destination, *visit, dispatch)
    });

    let (handle, current) = (address.clone(), store.clone());
    use_window_event("popstate", move |_: &Event| {
        handle.borrow_mut().waiting = None;
        match entry().map(|entry| Destination::of(&entry)) {
            Some(Ok(destination)) => current.dispatch(Action::Arrive(destination)),
            failed => {
                handle.borrow_mut().write(&current.destination(), false, &current.dispatcher());
                failed
                    .and_then(Result::err)
                    .into_iter()
                    .for_each(|error| Message::Error(error).send(&current.dispatcher()));
            }
        }
    });
    use_window_event("pagehide", move |_: &Event| {
        let mut this = address.borrow_mut();
        if let Some(destination) = this.waiting.take() {
            let fragment = this.fragment(&destination);
            // The page is closing, so there is nobody left to tell of a failure.
            let _ = (
                destination.state().is_some() && this.store(fragment.clone()),
                Slot::Unwritten.write(&format!("{} {fragment}", entry().unwrap_or_default())),
            );
        }
    });
}
