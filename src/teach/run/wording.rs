//! How a sentence names things: by the paper's symbols, or as a lesson's figure shows them.

use crate::figure::Target;
use crate::figure::markup::{pointing, shortened};
use crate::model::{Instance, Item};
use crate::state::{SharedState, View};

/// Longer names are cut, so that a sentence keeps to its lines.
const LONGEST_NAME: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wording {
    Symbols,
    Plain,
    /// Items by their numbers alone, for a room or where two runs share the words.
    Brief,
}

impl Wording {
    pub(crate) fn of(shared: &SharedState) -> Self {
        match shared.view {
            View::Lessons => Self::Plain,
            View::Explore | View::Compare if shared.presenting => Self::Brief,
            View::Explore | View::Compare => Self::Symbols,
        }
    }

    /// "Item 3 (Lid, Class 1, w₃ = 4)", or "The 4 of class 1", to start a sentence.
    pub(in crate::teach) fn capital_item(self, instance: &Instance, item: u32) -> String {
        self.name_item(instance, item, if self == Self::Plain { "The" } else { "Item" })
    }

    pub(in crate::teach) fn item(self, instance: &Instance, item: u32) -> String {
        self.name_item(instance, item, if self == Self::Plain { "the" } else { "item" })
    }

    fn name_item(self, instance: &Instance, item: u32, first_word: &str) -> String {
        let Item { class, weight } = instance.item(item);
        let (weight, number) = (instance.size(weight), item + 1);
        let item_words = |words: String| pointing(&[Target::Item(item)], words);
        let class_words = |words: String| pointing(&[Target::Class(class)], words);
        if self == Self::Plain {
            let subject = item_words(format!("{first_word} {weight}"));
            return match instance.classes().len() {
                1 => subject,
                _ => format!("{subject} of {}", class_words(format!("class {}", class + 1))),
            };
        }
        if self == Self::Brief {
            return item_words(format!("{first_word} {number}"));
        }
        let name = instance.item_name(item).map(|name| format!("{}, ", shortened(name, LONGEST_NAME)));
        format!(
            "{} ({}{}, $w_{{{number}}} = {weight}$)",
            item_words(format!("{first_word} {number}")),
            name.unwrap_or_default(),
            class_words(shortened(&instance.class_label(class), LONGEST_NAME)),
        )
    }
}
