//! A [`SharedState`] as a URL fragment: `#example=tight&size=3&algorithm=tp-ffd&step=4&v=1`.
//! The version comes last, so that any link that is cut short shows it.

use std::rc::Rc;

use percent_encoding::percent_decode_str;

use super::error::quoted;
use super::payload::{self, damaged};
use super::{MAX_BYTES, ParseError};
use crate::examples::{Example, Kind, USUAL_SETUPS};
use crate::model::{Instance, Scale, Scales, Unit};
use crate::solver::{Algorithm, Named};
use crate::state::{OpenDeck, SharedState, View};

pub(super) const VERSION: u32 = 1;
/// Mail and chat programs tend to cut longer links.
pub const LONGEST_LINK: usize = 8000;

/// `key=value&`, or nothing if the value is the default.
fn choice<T: Named + Default>(key: &str, value: T) -> String {
    if value == T::default() { String::new() } else { format!("{key}={}&", value.id()) }
}

/// `key=value&`, or nothing without a value.
fn optional(key: &str, value: Option<impl std::fmt::Display>) -> String {
    value.map(|value| format!("{key}={value}&")).unwrap_or_default()
}

/// `key=1&`, or nothing if it is off.
fn switch(key: &str, is_on: bool) -> String {
    optional(key, is_on.then_some(1))
}

/// `key=10-mm&`, or nothing for plain numbers. A page that does not know the key still opens the whole numbers.
fn scale(key: &str, scale: Scale) -> String {
    let unit = scale.unit.map(|unit| format!("-{}", unit.id())).unwrap_or_default();
    if scale.is_plain() { String::new() } else { format!("{key}={}{unit}&", scale.factor) }
}

/// What follows the `#` of a whole address or of a fragment, if it is of this version.
pub(super) fn checked_fields(address: &str) -> Result<String, ParseError> {
    if address.len() > MAX_BYTES {
        return Err(ParseError::new("The link is past the limit of 64 MB."));
    }
    let address = percent_decode_str(address.trim()).decode_utf8_lossy();
    let fields = Fields(address.rsplit('#').next().unwrap_or(""));
    match fields.number("v").ok().flatten() {
        Some(VERSION) => Ok(fields.0.to_owned()),
        Some(later @ 2..) => Err(ParseError::new(format!(
            "The link is from a later version of this page (format {later}). Reload the page to update it."
        ))),
        _ => Err(ParseError::new(format!("{} A whole link ends in &v={VERSION}.", damaged()))),
    }
}

impl SharedState {
    /// The fragment, with its `#`.
    pub fn encode(&self) -> String {
        self.encode_instance() + &self.encode_settings()
    }

    /// The first part of the fragment: the costly one, which a step leaves as it is.
    fn encode_instance(&self) -> String {
        let Some(Example { kind, size, classes, seed, setups }) = self.example else {
            let Scales { size, cost } = self.instance.scales();
            let payload = payload::encode(&self.instance);
            return format!("#instance={payload}&{}{}", scale("sizes", size), scale("costs", cost));
        };
        let parameters = match kind {
            Kind::Random => {
                let setups = optional("setups", (setups != USUAL_SETUPS).then_some(setups));
                format!("size={size}&classes={classes}&seed={seed}&{setups}")
            }
            _ => kind.sizes().map(|_| format!("size={size}&")).unwrap_or_default(),
        };
        format!("#example={}&{parameters}", kind.id())
    }

    pub(crate) fn encode_settings(&self) -> String {
        [
            choice("view", self.view),
            optional("screen", self.screen.as_ref()),
            optional("draw", (self.draw != 0).then_some(self.draw)),
            choice("mode", self.mode),
            optional(
                "packing",
                (!self.placement.is_blank()).then(|| payload::encode_placement(&self.placement)),
            ),
            switch("present", self.presenting),
            format!("algorithm={}&", self.algorithm),
            choice("merge", self.merge),
            optional("against", (self.against != Algorithm::EXACT).then_some(self.against)),
            optional("against-merge", self.against_merge.map(Named::id)),
            choice("labels", self.labels),
            optional("step", self.step),
            optional("compare-step", self.compare_step),
            switch("plot", self.shows_plot),
            switch("grow", self.grows),
            format!("v={VERSION}"),
        ]
        .concat()
    }

    pub(crate) fn screen_id(text: &str) -> Result<Rc<str>, ParseError> {
        let plain = (1..=40).contains(&text.len())
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        if plain {
            Ok(text.into())
        } else {
            Err(ParseError::new(format!("{} is not the name of a lesson's screen.", quoted(text))))
        }
    }

    /// Reads a whole address or just its fragment.
    pub(crate) fn decode(address: &str, max_items: usize) -> Result<Self, ParseError> {
        let fields = checked_fields(address)?;
        let fields = Fields(&fields);
        let mut link = match (fields.choice::<Kind>("example")?, fields.text("instance")) {
            (Some(kind), None) => {
                let example = Example::with(
                    kind,
                    fields.number("size")?,
                    fields.number("classes")?,
                    fields.number("seed")?,
                );
                let setups = fields.number("setups")?.unwrap_or(example.setups);
                Self::from(Example { setups, ..example }.validate(max_items).map_err(ParseError::new)?)
            }
            (None, Some(text)) => {
                let scales = Scales { size: fields.scale("sizes")?, cost: fields.scale("costs")? };
                payload::decode(text, max_items)?.with_scales(scales).into()
            }
            // A lesson's screen brings its own instance.
            (None, None) if fields.text("screen").is_some() || fields.text("view").is_some() => {
                Example::default().into()
            }
            _ if OpenDeck::is_address(address) => {
                return Err(ParseError::new(
                    "The link holds slides or homework, but a link to one view is needed here.",
                ));
            }
            _ => return Err(damaged()),
        };
        link.adjust(fields.0)?;
        Ok(link)
    }

    /// Whether some text is meant as a link, rather than as the content of a file.
    pub fn is_address(text: &str) -> bool {
        let text = text.trim();
        if text.contains(char::is_whitespace) || text.starts_with('{') {
            return false;
        }
        text.rsplit_once('#').is_some_and(|(_, fields)| {
            ["example", "instance", "screen", "view"].iter().any(|key| fields.starts_with(key))
        })
    }

    /// Like [`Self::decode`], with the library's limit.
    pub fn open(address: &str) -> Result<Self, ParseError> {
        Self::decode(address, crate::model::MAX_ITEMS)
    }

    /// Takes the settings that `fields` has, as in `view=compare&labels=names`.
    pub fn adjust(&mut self, fields: &str) -> Result<(), ParseError> {
        let fields = Fields(fields);
        if let Some(screen) = fields.text("screen") {
            self.screen = Some(Self::screen_id(screen)?);
            self.view = View::Lessons;
        }
        if let Some(packing) = fields.text("packing") {
            self.placement = payload::decode_placement(packing, &self.instance)?;
        }
        self.draw = fields.number("draw")?.unwrap_or(self.draw);
        self.view = fields.choice("view")?.unwrap_or(self.view);
        self.mode = fields.choice("mode")?.unwrap_or(self.mode);
        self.algorithm = fields.choice("algorithm")?.unwrap_or(self.algorithm);
        self.merge = fields.choice("merge")?.unwrap_or(self.merge);
        self.against = fields.choice("against")?.unwrap_or(self.against);
        self.labels = fields.choice("labels")?.unwrap_or(self.labels);
        self.step = fields.number("step")?.map(|step| step as usize).or(self.step);
        self.against_merge = fields.choice("against-merge")?.or(self.against_merge);
        self.compare_step = fields.number("compare-step")?.map(|step| step as usize).or(self.compare_step);
        self.shows_plot |= fields.is_on("plot");
        self.grows |= fields.is_on("grow");
        self.presenting |= fields.is_on("present");
        Ok(())
    }
}

/// Keeps the costly part of the last link, with what it was made from.
#[derive(Default)]
pub(crate) struct LinkCache(Option<(Rc<Instance>, Option<Example>, String)>);

impl LinkCache {
    /// The same as [`SharedState::encode`].
    pub(crate) fn encode(&mut self, shared: &SharedState) -> String {
        self.0.take_if(|(instance, example, _)| *instance != shared.instance || *example != shared.example);
        let (.., start) =
            self.0.get_or_insert_with(|| (shared.instance.clone(), shared.example, shared.encode_instance()));
        format!("{start}{}", shared.encode_settings())
    }
}

/// Unknown keys are ignored: mail and chat programs append their own.
pub(super) struct Fields<'a>(pub &'a str);

impl<'a> Fields<'a> {
    pub(super) fn text(&self, key: &str) -> Option<&'a str> {
        self.0.split('&').find_map(|field| {
            field.strip_prefix("amp;").unwrap_or(field).strip_prefix(key)?.strip_prefix('=')
        })
    }

    pub(super) fn is_on(&self, key: &str) -> bool {
        self.text(key) == Some("1")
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

    /// A unit that a later release has added is left out, which changes no number.
    fn scale(&self, key: &str) -> Result<Scale, ParseError> {
        let Some(text) = self.text(key) else { return Ok(Scale::default()) };
        let (factor, unit) = text.split_once('-').unwrap_or((text, ""));
        let factor = factor.parse().ok().filter(|&factor| factor > 0).ok_or_else(damaged)?;
        Ok(Scale { factor, unit: Unit::spelled(unit) })
    }

    fn choice<T: Named>(&self, key: &str) -> Result<Option<T>, ParseError> {
        self.text(key).map(|text| T::from_id(text).map_err(ParseError::new)).transpose()
    }
}
