//! What the keys do. They are resolved against the state as it is now, and not as it was last drawn.

use super::{Action, App, ChipKey, DeckAction, Dialog, Direction, Place, Seek, StageAction};
use crate::model::{Edit, Part};
use crate::state::Page;

/// The steps that Page Up and Page Down make, and an arrow with Shift.
const LONG_NUDGE: i64 = 10;

/// What has the focus, as far as it has its own use for keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Focus {
    /// A field whose text is not part of any document, so the browser's own Undo works in it.
    PrivateText,
    /// Any other field, a menu or a dialog.
    Field,
    Button,
    #[default]
    Other,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct KeyPress {
    /// As the browser names it.
    pub key: String,
    /// Ctrl, or ⌘ on a Mac.
    pub has_command: bool,
    pub has_alt: bool,
    pub has_shift: bool,
    /// Whether a control has used it already.
    pub is_taken: bool,
    pub focus: Focus,
}

impl KeyPress {
    /// The key's name, unless it is part of a shortcut or has been used.
    pub(crate) fn plain(&self) -> Option<&str> {
        (!(self.has_command || self.has_alt || self.is_taken)).then_some(&self.key)
    }

    /// The same, unless a field needs it.
    pub(crate) fn outside_fields(&self) -> Option<&str> {
        if matches!(self.focus, Focus::PrivateText | Focus::Field) { None } else { self.plain() }
    }

    fn nudge(&self) -> Option<i64> {
        let steps = if self.has_shift { LONG_NUDGE } else { 1 };
        match self.plain()? {
            "ArrowUp" => Some(steps),
            "ArrowDown" => Some(-steps),
            _ => None,
        }
    }

    fn removes(&self) -> bool {
        matches!(self.plain(), Some("Delete" | "Backspace"))
    }

    /// What it does to a size that is picked.
    fn on_size(&self, part: Part) -> Option<StageAction> {
        match part {
            Part::Weight(item) if self.removes() => {
                Some(StageAction::Edit(Edit::RemoveItem(item as u32), None))
            }
            _ => self.nudge().map(|steps| StageAction::Nudge(part, steps)),
        }
    }

    /// A size's handle has a slider's keys too. While presenting, Page Up and Page Down come from a clicker.
    pub(crate) fn on_handle(&self, part: Part, is_presenting: bool) -> Option<StageAction> {
        let steps = match self.plain()? {
            "ArrowRight" => 1,
            "ArrowLeft" => -1,
            "PageUp" if !is_presenting => LONG_NUDGE,
            "PageDown" if !is_presenting => -LONG_NUDGE,
            "Home" => i64::MIN,
            "End" if part != Part::Capacity => i64::MAX,
            _ => return self.on_size(part),
        };
        Some(StageAction::Nudge(part, steps))
    }

    pub(crate) fn on_chips(&self) -> Option<ChipKey> {
        match self.plain()? {
            "ArrowLeft" => Some(ChipKey::Previous),
            "ArrowRight" => Some(ChipKey::Next),
            "Home" => Some(ChipKey::First),
            "End" => Some(ChipKey::Last),
            _ if self.removes() => Some(ChipKey::Remove),
            _ => self.nudge().map(ChipKey::Nudge),
        }
    }

    fn travel(&self) -> Option<Action> {
        if !self.has_command || self.has_alt || self.focus == Focus::PrivateText {
            return None;
        }
        match (self.key.to_ascii_lowercase().as_str(), self.has_shift) {
            ("z", false) => Some(Action::Travel(Direction::Undo)),
            ("z", true) | ("y", _) => Some(Action::Travel(Direction::Redo)),
            _ => None,
        }
    }

    fn step(&self) -> Option<StageAction> {
        let seek = match self.outside_fields()? {
            "ArrowRight" if self.has_shift => Seek::Stride { forward: true },
            "ArrowLeft" if self.has_shift => Seek::Stride { forward: false },
            "ArrowRight" => Seek::Next,
            "ArrowLeft" => Seek::Previous,
            "Home" => Seek::To(0),
            "End" => Seek::Last,
            "m" | "M" => Seek::PhaseTwo,
            " " if self.focus != Focus::Button => return Some(StageAction::TogglePlay),
            _ => return None,
        };
        Some(StageAction::Seek(seek))
    }
}

impl App {
    /// What a key does when no control has used it.
    pub(crate) fn action_for(&self, press: &KeyPress) -> Option<Action> {
        match self.session.dialog {
            Some(Dialog::PreviewImport(_)) => return None,
            // A lecturer may hold nothing but a clicker.
            Some(Dialog::QrCode) => {
                let closes = matches!(press.key.as_str(), "Escape" | "q" | "Q" | "PageDown" | "PageUp");
                return closes.then_some(Action::ShowDialog(None));
            }
            Some(Dialog::Why) => {
                let closes = matches!(press.key.as_str(), "Escape" | "PageDown" | "PageUp");
                return closes.then_some(Action::ShowDialog(None));
            }
            None => {}
        }
        let step = || if self.place.stage()?.is_watched() { press.step().map(Action::Stage) } else { None };
        if let Place::Embedded(_) = self.place {
            return step();
        }
        press
            .travel()
            .or_else(|| self.key_on_picked(press))
            .or_else(|| self.key_of_clicker(press))
            .or_else(step)
    }

    fn key_on_picked(&self, press: &KeyPress) -> Option<Action> {
        let part = self.place.stage()?.picked?;
        match press.outside_fields()? {
            "Escape" => Some(StageAction::Pick(None).into()),
            // Some clickers send the up and down arrows.
            _ if self.place.is_presenting() => None,
            _ => press.on_size(part).map(Action::Stage),
        }
    }

    /// Clickers send Page Up and Page Down, which work wherever the focus is.
    fn key_of_clicker(&self, press: &KeyPress) -> Option<Action> {
        let deck = self.place.deck();
        if let Some((shown, Page::Cover)) = &deck {
            let starts = !shown.deck.is_homework() && matches!(press.key.as_str(), "PageDown" | "ArrowRight");
            return starts.then(|| DeckAction::TurnSlide { forward: true }.into());
        }
        if !self.place.is_presenting() {
            return None;
        }
        let forward = match (press.key.as_str(), press.outside_fields()) {
            ("Escape", _) => return Some(Action::Present(false)),
            (_, Some("q" | "Q")) => return Some(Action::ShowDialog(Some(Dialog::QrCode))),
            ("PageDown", _) | (_, Some("ArrowRight" | "ArrowDown")) => true,
            ("PageUp", _) | (_, Some("ArrowLeft" | "ArrowUp")) => false,
            (_, Some(" ")) if press.focus != Focus::Button => true,
            _ => return None,
        };
        Some(if press.has_shift && deck.is_some() {
            DeckAction::TurnSlide { forward }.into()
        } else {
            Action::Advance { forward }
        })
    }
}
