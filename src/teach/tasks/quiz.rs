//! Questions that are answered in turn: with a number, with some bins, or with an order. None has a few choices to try.

use super::Feedback;
use crate::figure::Figure;
use crate::model::plain_decimal;
use crate::teach::course::{Ladder, Reason};
use crate::teach::run::Fraction;

/// A typed number may be cut off after two decimals, or rounded there.
const TOLERANCE: f64 = 0.0099;

pub(crate) enum Expected {
    Number {
        value: Fraction,
        /// For a link of a proof, the reason must be given too.
        reason: Option<Reason>,
        /// Likely wrong answers, each with what is said of it.
        mistakes: Vec<(Fraction, &'static str)>,
    },
    /// Some bins of the figure, in any order. The text is said of any others.
    Bins(Vec<usize>, &'static str),
    /// The sentences as they are shown, and their positions in the right order.
    Order(Vec<&'static str>, Vec<usize>),
}

/// All its texts are markup.
pub(crate) struct Question {
    pub ask: String,
    pub hint: &'static str,
    pub expected: Expected,
    /// The answer, and how it comes about.
    pub reply: String,
    /// These two take the place of the screen's own while the question is asked.
    pub figure: Option<Figure>,
    pub ladder: Option<Ladder>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Response {
    Number(String, Option<Reason>),
    /// Picks a bin or a sentence, or takes it back.
    Pick(usize),
}

impl Question {
    pub(in crate::teach) fn new(
        ask: impl Into<String>,
        hint: &'static str,
        expected: Expected,
        reply: impl Into<String>,
    ) -> Self {
        Self { ask: ask.into(), hint, expected, reply: reply.into(), figure: None, ladder: None }
    }

    pub(in crate::teach) fn showing(self, figure: Figure) -> Self {
        Self { figure: Some(figure), ..self }
    }

    pub(in crate::teach) fn beside(self, ladder: Ladder) -> Self {
        Self { ladder: Some(ladder), ..self }
    }
}

impl Expected {
    pub(in crate::teach) fn number(value: impl Into<Fraction>) -> Self {
        Self::Number { value: value.into(), reason: None, mistakes: Vec::new() }
    }

    pub(in crate::teach) fn but_not(mut self, mistake: impl Into<Fraction>, words: &'static str) -> Self {
        if let Self::Number { mistakes, .. } = &mut self {
            mistakes.push((mistake.into(), words));
        }
        self
    }

    /// What is wrong with a typed number and its reason, if anything is.
    fn fault_in_number(&self, text: &str, given: Option<Reason>) -> Option<Feedback> {
        let Self::Number { value, reason, mistakes } = self else {
            return Some(Feedback::neutral(String::new()));
        };
        let readings = readings(text);
        let is =
            |number: Fraction| readings.iter().any(|reading| (reading - number.as_float()).abs() < TOLERANCE);
        match (*reason, given) {
            _ if readings.is_empty() => {
                Some(Feedback::neutral("Type a number, such as 12 or 1.5.".to_owned()))
            }
            (Some(_), None) => Some(Feedback::neutral("Choose a reason too.".to_owned())),
            _ if !is(*value) => {
                let known = mistakes.iter().find(|(mistake, _)| is(*mistake));
                Some(Feedback::wrong(
                    known.map_or("That is not the right number.", |(_, words)| words).to_owned(),
                ))
            }
            (Some(reason), Some(given)) if reason != given => Some(Feedback::wrong(format!(
                "The number is right, but the reason is not. {}",
                given.objection()
            ))),
            _ => None,
        }
    }

    /// What is wrong with these picks. Nothing is said until there are enough of them.
    fn fault_in_picks(&self, picks: &[usize]) -> Option<Feedback> {
        match self {
            Self::Bins(right, words) if picks.len() == right.len() => {
                (!picks.iter().all(|bin| right.contains(bin))).then(|| Feedback::wrong((*words).to_owned()))
            }
            Self::Order(_, right) if picks.len() == right.len() => (picks != right)
                .then(|| Feedback::wrong("That is not the order of the chain. Try again.".to_owned())),
            Self::Number { .. } | Self::Bins(..) | Self::Order(..) => Some(Feedback::neutral(String::new())),
        }
    }
}

/// The numbers that a text may mean. A comma is a decimal mark in some countries, and groups digits in others.
fn readings(text: &str) -> Vec<f64> {
    let text: String = text.split_whitespace().collect();
    let has_groups = text.split(',').skip(1).all(|group| group.len() == 3);
    let grouped = has_groups.then(|| text.replace(',', ""));
    [text.replace(',', ".")].into_iter().chain(grouped).filter_map(|text| plain_decimal(&text)).collect()
}

/// How far a learner has come.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct QuizProgress {
    pub answered: usize,
    pub picks: Vec<usize>,
    /// What is said of the last response. It is the reply to the question before, until there is one.
    pub feedback: Option<Feedback>,
    /// Whether `feedback` is that reply.
    pub has_just_answered: bool,
}

impl QuizProgress {
    pub(crate) fn respond(&mut self, questions: &[Question], response: &Response) {
        let Some(question) = questions.get(self.answered) else { return };
        let fault = match response {
            Response::Number(text, reason) => question.expected.fault_in_number(text, *reason),
            Response::Pick(pick) if self.picks.contains(pick) => {
                return self.picks.retain(|other| other != pick);
            }
            Response::Pick(pick) => {
                self.picks.push(*pick);
                question.expected.fault_in_picks(&self.picks)
            }
        };
        match fault {
            None => self.go_on(Feedback::right(question.reply.clone())),
            // The words stay still under the learner's finger while they pick.
            Some(fault) if fault.text.is_empty() => self.feedback.iter_mut().for_each(|feedback| {
                feedback.right = feedback.right.filter(|&is_right| is_right);
            }),
            Some(fault) => *self = Self { answered: self.answered, feedback: Some(fault), ..Self::default() },
        }
    }

    /// Shows the answer to one question.
    pub(super) fn reveal(&mut self, questions: &[Question]) {
        if let Some(question) = questions.get(self.answered) {
            self.go_on(Feedback::neutral(question.reply.clone()));
        }
    }

    pub(crate) fn go_back(&mut self, questions: &[Question]) {
        let earlier = std::mem::take(self).answered.saturating_sub(1);
        (0..earlier).for_each(|_| self.reveal(questions));
    }

    fn go_on(&mut self, reply: Feedback) {
        *self = Self {
            answered: self.answered + 1,
            picks: Vec::new(),
            feedback: Some(reply),
            has_just_answered: true,
        };
    }

    pub(super) fn verdict(&self, questions: &[Question]) -> Feedback {
        match (questions.get(self.answered), &self.feedback) {
            (None, Some(reply)) => Feedback::right(reply.text.clone()),
            (Some(_), Some(fault)) if fault.right == Some(false) => fault.clone(),
            _ => Feedback::neutral(String::new()),
        }
    }
}
