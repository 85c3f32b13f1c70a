//! What makes a state valid. A link may be written by hand, so its parts need not agree.
//! A lesson's screen has further rules, which are those of its task.

use super::{Mode, SharedState, View};

impl SharedState {
    /// Merging by hand starts from a Phase 1. A setting that has no effect here is dropped.
    pub(crate) fn with_settings_agreed(mut self) -> Self {
        self.algorithm.two_phase |= self.mode == Mode::Merge && self.view != View::Compare;
        self.against_merge.take_if(|merge| *merge == self.merge);
        self.shows_plot &= self.view == View::Compare && self.has_plot();
        self.grows &= self.worst_case().is_some();
        self
    }

    /// Without what only a lesson's screen has. The contents are no slide.
    pub(crate) fn off_screen(self) -> Self {
        Self { screen: None, draw: 0, presenting: self.presenting && self.view != View::Lessons, ..self }
    }
}
