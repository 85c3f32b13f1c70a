//! The page's state as a URL fragment: `#example=tight&size=3&algorithm=tp-ffd&step=4&v=1`.
//! The version comes last, so that any link that is cut short shows it.

use std::rc::Rc;

use percent_encoding::percent_decode_str;

use super::error::quoted;
use super::payload::{self, damaged};
use super::{MAX_BYTES, ParseError};
use crate::examples::{Example, Kind};
use crate::figure::Labels;
use crate::heuristics::MergeOrder;
use crate::model::Instance;
use crate::solver::{Algorithm, Named, named};

const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum View {
    #[default]
    Explore,
    Compare,
}

named!(View, "view", Explore = "explore", Compare = "compare");

/// All that a link restores.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub instance: Rc<Instance>,
    /// What the instance was made from, for as long as it is unchanged.
    pub example: Option<Example>,
    pub view: View,
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
    /// `None` is the last step, however many there are.
    pub step: Option<usize>,
    pub labels: Labels,
    /// Compare's left panel.
    pub against: Algorithm,
}

impl From<Instance> for Link {
    fn from(instance: Instance) -> Self {
        Self {
            instance: Rc::new(instance),
            example: None,
            view: View::default(),
            algorithm: Algorithm::default(),
            merge: MergeOrder::default(),
            step: None,
            labels: Labels::default(),
            against: Algorithm::EXACT,
        }
    }
}

impl From<Example> for Link {
    fn from(example: Example) -> Self {
        Self { example: Some(example), algorithm: example.kind.algorithm(), ..example.instance().into() }
    }
}

/// `key=value&`, or nothing if the value is the default.
fn choice<T: Named + Default>(key: &str, value: T) -> String {
    if value == T::default() { String::new() } else { format!("{key}={}&", value.id()) }
}

impl Link {
    /// The fragment, with its `#`.
    pub(crate) fn encode(&self) -> String {
        self.encode_instance() + &self.encode_settings()
    }

    /// The first part of the fragment: the costly one, which a step leaves as it is.
    pub(crate) fn encode_instance(&self) -> String {
        let Some(Example { kind, size, classes, seed }) = self.example else {
            return format!("#instance={}&", payload::encode(&self.instance));
        };
        let parameters = match kind {
            Kind::Random => format!("size={size}&classes={classes}&seed={seed}&"),
            _ => kind.sizes().map(|_| format!("size={size}&")).unwrap_or_default(),
        };
        format!("#example={}&{parameters}", kind.id())
    }

    pub(crate) fn encode_settings(&self) -> String {
        [
            choice("view", self.view),
            format!("algorithm={}&", self.algorithm),
            choice("merge", self.merge),
            if self.against == Algorithm::EXACT {
                String::new()
            } else {
                format!("against={}&", self.against)
            },
            choice("labels", self.labels),
            self.step.map(|step| format!("step={step}&")).unwrap_or_default(),
            format!("v={VERSION}"),
        ]
        .concat()
    }

    /// Reads a whole address or just its fragment.
    pub(crate) fn decode(address: &str, max_items: usize) -> Result<Self, ParseError> {
        if address.len() > MAX_BYTES {
            return Err(ParseError::new("The link is past the limit of 64 MB."));
        }
        let address = percent_decode_str(address.trim()).decode_utf8_lossy();
        let fields = Fields(address.rsplit('#').next().unwrap_or(""));
        match fields.number("v").ok().flatten() {
            Some(VERSION) => {}
            Some(later @ 2..) => {
                return Err(ParseError::new(format!(
                    "The link is from a later version of this page (format {later}). Reload the page to update it."
                )));
            }
            _ => return Err(damaged()),
        }
        let base = match (fields.choice::<Kind>("example")?, fields.text("instance")) {
            (Some(kind), None) => {
                let example = Example::with(
                    kind,
                    fields.number("size")?,
                    fields.number("classes")?,
                    fields.number("seed")?,
                );
                Self::from(example.validate(max_items).map_err(ParseError::new)?)
            }
            (None, Some(text)) => payload::decode(text, max_items)?.into(),
            _ => return Err(damaged()),
        };
        Ok(Self {
            view: fields.choice("view")?.unwrap_or_default(),
            algorithm: fields.choice("algorithm")?.unwrap_or(base.algorithm),
            merge: fields.choice("merge")?.unwrap_or_default(),
            step: fields.number("step")?.map(|step| step as usize),
            labels: fields.choice("labels")?.unwrap_or_default(),
            against: fields.choice("against")?.unwrap_or(base.against),
            ..base
        })
    }
}

/// Unknown keys are passed over: mail and chat programs append their own.
struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    fn text(&self, key: &str) -> Option<&'a str> {
        self.0.split('&').find_map(|field| {
            field.strip_prefix("amp;").unwrap_or(field).strip_prefix(key)?.strip_prefix('=')
        })
    }

    fn number(&self, key: &str) -> Result<Option<u32>, ParseError> {
        let wrong = |text| {
            ParseError::new(format!(
                "The link's {key} is {}, not a whole number of at most 4,294,967,295.",
                quoted(text)
            ))
        };
        self.text(key).map(|text| text.parse().map_err(|_| wrong(text))).transpose()
    }

    fn choice<T: Named>(&self, key: &str) -> Result<Option<T>, ParseError> {
        self.text(key).map(|text| T::from_id(text).map_err(ParseError::new)).transpose()
    }
}
