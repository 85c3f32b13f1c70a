//! Ctrl-C. The first one ends a search with its best result. Any other ends the program.
//! Either way, a batch says which of its inputs were not done.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

use crate::say;

/// What shells expect of a program that Ctrl-C ended.
pub const INTERRUPTED_STATUS: u8 = 130;

static SEARCHING: AtomicBool = AtomicBool::new(false);
static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static UNDONE: Mutex<VecDeque<String>> = Mutex::new(VecDeque::new());

fn undone() -> MutexGuard<'static, VecDeque<String>> {
    UNDONE.lock().expect("nothing panics while it holds the list")
}

pub fn say_not_done(name: &str) {
    say(format_args!("{name}: Not done, because of Ctrl-C."));
}

fn exit_naming_undone() -> ! {
    undone().iter().for_each(|name| say_not_done(name));
    std::process::exit(INTERRUPTED_STATUS.into())
}

/// Starts listening for Ctrl-C, with these inputs still to do.
pub fn begin(names: impl Iterator<Item = String>) {
    undone().extend(names);
    // Without the handler Ctrl-C still ends the program, only without a word.
    let _ = ctrlc::set_handler(|| {
        if !SEARCHING.load(Relaxed) || INTERRUPTED.swap(true, Relaxed) {
            exit_naming_undone();
        }
    });
}

/// Puts the instances of the next input in its place, if it has several.
pub fn split_next(names: Vec<String>) {
    let mut undone = undone();
    if !names.is_empty() {
        undone.pop_front();
        names.into_iter().rev().for_each(|name| undone.push_front(name));
    }
}

/// Ticks off the next input. If Ctrl-C ended its search and others wait, the program ends here.
pub fn finish_one() {
    undone().pop_front();
    if is_requested() && !undone().is_empty() {
        exit_naming_undone();
    }
}

pub fn is_requested() -> bool {
    INTERRUPTED.load(Relaxed)
}

/// Runs a search that stops by itself once [`is_requested`].
pub fn during_search<T>(search: impl FnOnce() -> T) -> T {
    SEARCHING.store(true, Relaxed);
    let result = search();
    SEARCHING.store(false, Relaxed);
    result
}
