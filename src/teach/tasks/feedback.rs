/// What a learner is told about a move, or about their answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Feedback {
    /// `None` if it is neither right nor wrong.
    pub right: Option<bool>,
    pub text: String,
}

impl Feedback {
    pub(in crate::teach) fn right(text: String) -> Self {
        Self { right: Some(true), text }
    }

    pub(in crate::teach) fn wrong(text: String) -> Self {
        Self { right: Some(false), text }
    }

    pub(in crate::teach) fn neutral(text: String) -> Self {
        Self { right: None, text }
    }
}
