//! The messages to and from the two workers. Their other halves are `www/solver.js` and `www/files.js`.

use js_sys::{Array, Function, Object, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;
use web_sys::File;

use super::host::host;
use super::shared_address;
use crate::app::MAX_ITEMS;
use crate::exact::Bounds;
use crate::export::{Format, Look};
use crate::solver::{Algorithm, Named};
use crate::teach::why::ProofCheck;
use crate::teach::{Average, CHALLENGE_ITEMS, KnownOptima, Study};
use crate::ui::dom::object;
use crate::worker::Report;

/// Instances and decks travel as their links.
pub(in crate::ui) enum Request<'a> {
    Optimum {
        link: String,
        is_patient: bool,
    },
    WorstCases {
        algorithm: Algorithm,
        seed: u32,
    },
    Study(Study),
    Proof {
        link: String,
        best: Bounds,
    },
    /// `options` are those of `parse`.
    ReadFile {
        file: &'a File,
        options: JsValue,
    },
    Export {
        link: String,
        known: &'a KnownOptima,
        format: Format,
        look: Look,
    },
    DeckHandout {
        link: String,
    },
    Mark {
        homework: String,
        answers: Vec<File>,
        columns: Vec<String>,
    },
}

pub(in crate::ui) enum Reply {
    /// The request was refused, or the worker itself has failed. No other reply follows.
    Failed(String),
    /// Each is a [`Report`] in its encoded form.
    Reports {
        reports: Vec<Vec<u32>>,
        is_last: bool,
    },
    WorstCase {
        link: String,
    },
    Average(Average),
    Proof(ProofCheck),
    /// The file was a deck.
    Deck {
        link: String,
    },
    /// The file was an instance, or may be one.
    Preview(JsValue),
    File {
        text: String,
        warnings: String,
    },
    Marks(JsValue),
    /// There is nothing more to tell.
    Done,
}

#[wasm_bindgen]
extern "C" {
    /// A reply as JavaScript sends it. Its kind shows in the fields that it has.
    type Fields;

    #[wasm_bindgen(method, getter)]
    fn error(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn done(this: &Fields) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn reports(this: &Fields) -> Option<Array>;
    #[wasm_bindgen(method, getter)]
    fn record(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn average(this: &Fields) -> Option<Uint32Array>;
    #[wasm_bindgen(method, getter)]
    fn proof(this: &Fields) -> Option<Uint8Array>;
    #[wasm_bindgen(method, getter)]
    fn deck(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn preview(this: &Fields) -> Option<Object>;
    #[wasm_bindgen(method, getter)]
    fn text(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn notices(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn table(this: &Fields) -> Option<Array>;
}

impl Request<'_> {
    /// The worker's name, and the message for it.
    fn message(self) -> (&'static str, Object) {
        match self {
            Self::Optimum { link, is_patient } => {
                ("solver", object(&[("link", link.into()), ("patient", is_patient.into())]))
            }
            Self::WorstCases { algorithm, seed } => {
                let fields = [
                    ("algorithm", algorithm.to_string().into()),
                    ("items", CHALLENGE_ITEMS.into()),
                    ("seed", seed.into()),
                ];
                ("solver", object(&fields))
            }
            Self::Study(Study { size, classes }) => {
                ("solver", object(&[("size", size.into()), ("classes", classes.into())]))
            }
            Self::Proof { link, best } => {
                let best = Uint32Array::from(&Report::Optimum(best).encode()[..]);
                ("solver", object(&[("toProve", link.into()), ("best", best.into())]))
            }
            Self::ReadFile { file, options } => (
                "files",
                object(&[("file", file.into()), ("options", options), ("maxItems", MAX_ITEMS.into())]),
            ),
            Self::Export { link, known, format, look } => {
                let look = object(&[
                    ("blackAndWhite", look.black_and_white.into()),
                    ("everyBin", look.every_bin.into()),
                    ("generalSize", look.general_size.into()),
                    ("width", look.width.map(|width| width.to_string()).into()),
                ]);
                let reports: Array =
                    Report::all(known).map(|report| Uint32Array::from(&report.encode()[..])).collect();
                let fields = [
                    ("link", link.into()),
                    ("format", format.id().into()),
                    ("look", look.into()),
                    ("reports", reports.into()),
                ];
                ("files", object(&fields))
            }
            Self::DeckHandout { link } => {
                ("files", object(&[("deck", link.into()), ("site", shared_address("").into())]))
            }
            Self::Mark { homework, answers, columns } => {
                let columns: Array = columns.iter().map(|column| JsValue::from_str(column)).collect();
                let answers: Array = answers.into_iter().collect();
                (
                    "files",
                    object(&[
                        ("homework", homework.into()),
                        ("answers", answers.into()),
                        ("columns", columns.into()),
                    ]),
                )
            }
        }
    }
}

impl From<Fields> for Reply {
    fn from(fields: Fields) -> Self {
        if let Some(error) = fields.error() {
            Self::Failed(error)
        } else if let Some(reports) = fields.reports() {
            let reports =
                reports.iter().map(|words| words.unchecked_into::<Uint32Array>().to_vec()).collect();
            Self::Reports { reports, is_last: fields.done() == Some(true) }
        } else if let Some(link) = fields.record() {
            Self::WorstCase { link }
        } else if let Some(words) = fields.average() {
            Self::Average(Average::decode(&words.to_vec()))
        } else if let Some(bytes) = fields.proof() {
            Self::Proof(ProofCheck::decode(&bytes.to_vec()))
        } else if let Some(link) = fields.deck() {
            Self::Deck { link }
        } else if let Some(preview) = fields.preview() {
            Self::Preview(preview.into())
        } else if let Some(text) = fields.text() {
            Self::File { text, warnings: fields.notices().unwrap_or_default() }
        } else if fields.table().is_some() {
            Self::Marks(fields.into())
        } else {
            Self::Done
        }
    }
}

/// A request that is under way. Dropping it stops the worker, and no reply comes after that.
pub(in crate::ui) struct Job {
    cancel: Function,
    _on_reply: Closure<dyn Fn(JsValue)>,
}

impl Job {
    pub(in crate::ui) fn start(request: Request, on_reply: impl Fn(Reply) + 'static) -> Self {
        let on_reply = Closure::<dyn Fn(JsValue)>::new(move |reply: JsValue| {
            on_reply(reply.unchecked_into::<Fields>().into())
        });
        let (worker, message) = request.message();
        Self { cancel: host().work(worker, &message, &on_reply), _on_reply: on_reply }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.cancel.call0(&JsValue::NULL).expect("cancelling does not throw");
    }
}
