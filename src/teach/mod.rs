//! What is said about a packing: narration, pseudo-code and captions. All text is [markup](crate::figure::markup).

mod compare;
mod knowledge;
mod merging;
mod narration;
mod placing;
mod pseudo_code;
mod story;

pub(crate) use compare::{comparison, ratio};
pub(crate) use knowledge::Knowledge;
pub(crate) use pseudo_code::pseudo_code;
pub(crate) use story::{Moment, Story};
