//! Opening files and pasted text. A worker reads them, which loads the readers only now, and keeps
//! a large file from freezing the page. A clean file opens at once; any other is shown first.

mod dialog;
mod preview;
mod sample;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::File;

pub(super) use self::dialog::ImportDialog;
use self::preview::Answers;
pub(super) use self::preview::{Preview, lists_of_texts, texts};
pub(super) use self::sample::sample;
use crate::app::{Action, Destination, Dialog, Message, open_link};
use crate::state::{OpenDeck, SharedState};
use crate::ui::browser::{Job, Reply, Request};
use crate::ui::dispatch::Dispatch;

thread_local! {
    /// The latest file being read. Opening another stops it.
    static READING: RefCell<Option<Job>> = const { RefCell::new(None) };
    static FILES_OPENED: Cell<u32> = const { Cell::new(0) };
    /// The file of [`Dialog::PreviewImport`]. Only the browser can hold a file, so the app knows just its number.
    static WAITING: RefCell<Option<Import>> = const { RefCell::new(None) };
}

/// A file that is being opened.
#[derive(Clone)]
struct Chosen {
    file: File,
    /// How many other files were dropped with it.
    others: usize,
}

/// A file that waits for the user's word, and how it reads without it.
#[derive(Clone)]
struct Import {
    chosen: Chosen,
    first_preview: Preview,
}

impl Chosen {
    /// What is said of the other files.
    fn remark(&self) -> Option<String> {
        let others = match self.others {
            0 => return None,
            1 => "other file was".to_owned(),
            count => format!("other {count} files were"),
        };
        Some(format!(
            "The page opens one file at a time. It took {}, and the {others} not opened. To run many files, use the command “bpps compare”.",
            self.file.name()
        ))
    }
}

fn read(
    chosen: &Chosen,
    answers: &Answers,
    dispatch: &Dispatch,
    on_preview: impl Fn(Preview) + 'static,
) -> Job {
    let request = Request::ReadFile { file: &chosen.file, options: answers.to_options() };
    let (chosen, dispatch) = (chosen.clone(), dispatch.clone());
    Job::start(request, move |reply| match reply {
        Reply::Preview(preview) => on_preview(preview.unchecked_into()),
        Reply::Deck { link } => match Destination::of(&link) {
            Ok(deck) => {
                dispatch.send(Action::Follow(deck));
                dispatch.send(Action::Say(chosen.remark().map(Message::Notice)));
            }
            Err(error) => refuse(&chosen, &error, &dispatch),
        },
        Reply::Failed(error) => refuse(&chosen, &error, &dispatch),
        _ => {}
    })
}

fn refuse(chosen: &Chosen, error: &str, dispatch: &Dispatch) {
    dispatch.send(Action::ShowDialog(None));
    let refusal = format!("{} was not opened. {error}", chosen.file.name());
    dispatch.send(Message::Error([refusal].into_iter().chain(chosen.remark()).collect::<Vec<_>>().join(" ")));
}

fn open_previewed(chosen: &Chosen, preview: &Preview, dispatch: &Dispatch) {
    let shared =
        preview.link().ok_or_else(|| preview.error().unwrap_or_default()).and_then(|link| open_link(&link));
    let instance = match shared {
        Ok(shared) => Rc::unwrap_or_clone(shared.instance),
        Err(error) => return refuse(chosen, &error, dispatch),
    };
    let name = chosen.file.name();
    let stem = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem);
    dispatch.send(Action::Import(if instance.name().is_empty() { instance.named(stem) } else { instance }));
    let opened = format!("Opened {}.", preview.summary());
    // In the dialog the reader's notices have been read already.
    let notices = if preview.needs_a_look() { String::new() } else { preview.notices() };
    dispatch.send(match format!("{notices} {}", chosen.remark().unwrap_or_default()).trim() {
        "" => Message::Done(opened),
        notices => Message::Notice(format!("{opened} {notices}")),
    });
}

/// The page holds one instance or deck at a time.
pub(super) fn open_first(files: Vec<File>, dispatch: &Dispatch) {
    let Some((file, others)) = files.split_first() else { return };
    let chosen = Chosen { file: file.clone(), others: others.len() };
    let (opened, sender) = (chosen.clone(), dispatch.clone());
    let number = FILES_OPENED.replace(FILES_OPENED.get() + 1);
    READING.set(Some(read(&chosen, &Answers::default(), dispatch, move |preview| {
        if preview.needs_a_look() {
            WAITING.set(Some(Import { chosen: opened.clone(), first_preview: preview }));
            sender.send(Action::ShowDialog(Some(Dialog::PreviewImport(number))));
        } else {
            open_previewed(&opened, &preview, &sender);
        }
    })));
}

/// Pasted text is one of this page's links, or else the content of a file.
pub(super) fn open_text(text: &str, dispatch: &Dispatch) {
    if SharedState::is_address(text) || OpenDeck::is_address(text) {
        let failed = |error| Action::Say(Some(Message::Error(error)));
        return dispatch.send(Destination::of(text).map_or_else(failed, Action::Follow));
    }
    open_first(vec![text_file(text, "Pasted text")], dispatch);
}

pub(super) fn text_file(text: &str, name: &str) -> File {
    File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), name).expect("text makes a file")
}
