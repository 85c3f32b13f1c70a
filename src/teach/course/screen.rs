use crate::examples::Kind;
use crate::figure::markup::{counted, literal};
use crate::figure::{Caption, Figure, Panel, Plot};
use crate::model::Instance;
use crate::solver::{Algorithm, Snapshot};
use crate::state::{Mode, Setting, SharedState, Subject};
use crate::teach::Fraction;
use crate::teach::{KnownOptima, Moment, comparison};

/// What a screen's text is computed from.
pub(crate) struct Facts<'a> {
    pub shared: &'a SharedState,
    pub moment: &'a Moment,
    pub known: &'a KnownOptima,
}

pub(crate) enum Block {
    Text(String),
    /// What the learner is to do.
    Task(String),
    /// A caveat about this instance, or about whose result this is.
    Aside(String),
    /// For [`mathml`](crate::teach::course::mathml). It may break into lines at each `&`.
    Formula(String),
    Question(Question),
    Plot(Plot),
    /// Quantities that each bound the one before, and the ones that this screen is about.
    Chain(Vec<(&'static str, Fraction)>, std::ops::RangeInclusive<usize>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub text: String,
    /// Each choice, with what is said to the learner who picks it.
    pub choices: Vec<(String, String)>,
    pub right: usize,
}

#[derive(Clone, Copy)]
pub(crate) enum Exhibit {
    /// The stage, in this mode and at the first step.
    Stage(Mode),
    Figure(fn(&Facts) -> Figure),
}

pub(crate) struct Screen {
    /// Its name in links and in stored progress. It never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub example: Kind,
    pub subject: Subject,
    pub exhibit: Exhibit,
    pub text: fn(&Facts) -> Vec<Block>,
}

impl Screen {
    /// A screen with the optimum beside the example's algorithm, to be completed with `..`.
    pub(super) const fn on(example: Kind) -> Self {
        Self {
            id: "",
            title: "",
            example,
            subject: Subject::Example,
            exhibit: Exhibit::Figure(|facts| comparison(facts.shared, facts.known)),
            text: |_| Vec::new(),
        }
    }

    pub(crate) fn setting(&self) -> Setting {
        let stage = if let Exhibit::Stage(mode) = self.exhibit { Some(mode) } else { None };
        Setting { screen: self.id, example: self.example, subject: self.subject, stage }
    }

    /// The right choice, if the screen asks a question.
    pub(crate) fn answer(&self, facts: &Facts) -> Option<usize> {
        let right = |block| if let Block::Question(question) = block { Some(question.right) } else { None };
        (self.text)(facts).into_iter().find_map(right)
    }
}

impl Facts<'_> {
    pub(super) fn instance(&self) -> &Instance {
        &self.shared.instance
    }

    /// The cost of an algorithm's packing.
    pub(super) fn cost(&self, algorithm: Algorithm) -> u64 {
        self.known.packing(algorithm, self.shared.merge).cost(self.instance()).total
    }

    /// Two panels, each from its bins, its title and the line under that.
    pub(super) fn pair(&self, panels: [(Snapshot, &str, String); 2]) -> Figure {
        let panel = |((snapshot, title, detail), letter): ((Snapshot, &str, String), char)| Panel {
            caption: Some(Caption { title: format!("({letter}) {title}"), detail }),
            ..snapshot.into()
        };
        self.shared.figure(panels.into_iter().zip(['a', 'b']).map(panel).collect())
    }

    pub(super) fn bins_and_cost(
        &self,
        snapshot: Snapshot,
        title: &'static str,
    ) -> (Snapshot, &'static str, String) {
        let cost = snapshot.cost(self.instance());
        (
            snapshot,
            title,
            format!(
                "{}, cost {}",
                counted(cost.bins, "bin"),
                literal(&self.instance().money(cost.total).grouped())
            ),
        )
    }
}

/// A [`Block`] of one of the kinds that hold a string, from a format string.
macro_rules! say {
    ($kind:ident, $($text:tt)+) => {
        $crate::teach::course::Block::$kind(format!($($text)+))
    };
}
pub(super) use say;
