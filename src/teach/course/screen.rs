use super::Ladder;
use crate::examples::Example;
use crate::figure::markup::{counted, literal};
use crate::figure::{Caption, Figure, Labels, Panel, Plot};
use crate::formats::Learner;
use crate::solver::Snapshot;
use crate::state::{HomeworkTask, Mode, SharedState, TaskKind, View};
use crate::teach::{Facts, Task, comparison};

/// A part of a conclusion. Its texts are markup, in which `*` also stands around a term that is being named.
pub(crate) enum Block {
    Text(String),
    /// A caveat about this instance.
    Aside(String),
    /// What some symbols mean, in small type. A `*` in it is just that sign.
    Legend(&'static str),
    /// A general statement, and the same in the numbers of the figure.
    Formula {
        rule: &'static str,
        here: String,
    },
    Plot(Plot),
    /// A button that leads to Challenge and its machine.
    Challenge,
}

#[derive(Clone, Copy)]
pub(crate) enum Source {
    Fixed(fn() -> Task),
    /// Each draw has another instance.
    Drawn(TaskKind),
    /// The same, for a task that no homework has.
    Seeded(fn(u32) -> Task),
}

/// What the key over the figure says of each class.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Key {
    None,
    Setups,
    SetupCosts,
    SetupsAndCosts,
}

/// The learner reads the intro, does the task, and is then told the conclusion.
pub(crate) struct Screen {
    /// Its name in links and in stored progress. It never changes.
    pub id: &'static str,
    /// The names of released screens that were merged into this one. Their links and their progress lead here.
    pub former_ids: &'static [&'static str],
    pub title: &'static str,
    /// Markup, as in a [`Block`].
    pub intro: &'static str,
    pub source: Source,
    pub key: Key,
    /// For a task without moves of its own.
    pub figure: fn(&Facts) -> Figure,
    pub conclusion: fn(&Facts) -> Vec<Block>,
    /// The chain of a proof, as far as this screen takes it.
    pub ladder: Option<fn(&Facts) -> Ladder>,
    /// Whether it is a step of a proof, so that its figure and its conclusion hold for any instance.
    pub is_general: bool,
    /// Whether its conclusion has the button “Why?”.
    pub offers_why: bool,
}

impl Screen {
    /// To be completed with `..`.
    pub(super) const fn setting(task: fn() -> Task) -> Self {
        Self::from_source(Source::Fixed(task))
    }

    pub(super) const fn from_source(source: Source) -> Self {
        Self {
            id: "",
            former_ids: &[],
            title: "",
            intro: "",
            source,
            key: Key::None,
            figure: |facts| comparison(facts.shared, facts.known),
            conclusion: |_| Vec::new(),
            ladder: None,
            is_general: false,
            offers_why: false,
        }
    }

    pub(super) const fn drawn(task_kind: TaskKind) -> Self {
        let key = match task_kind {
            TaskKind::Pack => Key::SetupsAndCosts,
            TaskKind::Merge | TaskKind::SpoilNextFit | TaskKind::SpoilFirstFit => Key::None,
            _ => Key::Setups,
        };
        Self { key, ..Self::from_source(Source::Drawn(task_kind)) }
    }

    /// It keeps the optimum's packing out of sight.
    pub(crate) fn of_homework(task: &HomeworkTask) -> Self {
        // Only the key and the figure are used, and a task of the lecturer's own has those of its mode.
        let like = match (task, task.mode()) {
            (HomeworkTask::Drawn(task_kind), _) => *task_kind,
            (HomeworkTask::Own(_), Mode::Pack) => TaskKind::Pack,
            (HomeworkTask::Own(_), _) => TaskKind::PredictFirstFit,
        };
        Self { figure: |facts| facts.single(), ..Self::drawn(like) }
    }

    pub(crate) fn is_test(&self) -> bool {
        !matches!(self.source, Source::Fixed(_))
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = &'static str> {
        [self.id].into_iter().chain(self.former_ids.iter().copied())
    }

    pub(crate) fn is_done(&self, progress: &Learner) -> bool {
        self.ids().any(|id| progress.has_done(id))
    }

    pub(crate) fn is_seen(&self, progress: &Learner) -> bool {
        self.ids().any(|id| progress.has_seen(id))
    }

    /// Its task, which starts on this screen.
    pub(crate) fn task(&self, draw: u32) -> Task {
        let (mut task, draw) = match self.source {
            Source::Fixed(task) => (task(), 0),
            Source::Drawn(task_kind) => (task_kind.task(draw), draw),
            Source::Seeded(task) => (task(draw), draw),
        };
        // A bare weight needs no explaining, where w₁ would.
        let labels = Labels::Weights;
        task.start =
            SharedState { view: View::Lessons, screen: Some(self.id.into()), draw, labels, ..task.start };
        task
    }

    /// Whether a state that is not the task's can be shown with the conclusion worked out on it.
    /// A link that names no instance has the default example, and is meant for the task.
    pub(super) fn can_work_out(&self, shared: &SharedState) -> bool {
        self.is_general
            && shared.algorithm.two_phase
            && (shared.mode, shared.step) == (Mode::Watch, None)
            && shared.example != Some(Example::default())
    }
}

impl Facts<'_> {
    /// The algorithm's packing alone.
    pub(super) fn single(&self) -> Figure {
        self.shared.figure(vec![self.replay_step.snapshot.clone().into()])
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
        let total = literal(&self.instance().money(cost.total).grouped());
        (snapshot, title, format!("{}, cost {total}", counted(cost.bins, "bin")))
    }
}

/// Paragraphs that need no numbers.
pub(super) fn paragraphs(texts: &[&str]) -> Vec<Block> {
    texts.iter().map(|&text| Block::Text(text.to_owned())).collect()
}

/// A paragraph from a format string.
macro_rules! say {
    ($($text:tt)+) => {
        $crate::teach::course::Block::Text(format!($($text)+))
    };
}
pub(super) use say;
