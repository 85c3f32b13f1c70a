//! A lecturer's slides, and a student's answer to those that are homework.

use std::rc::Rc;

use crate::solver::named;

pub(crate) const MOST_SLIDES: usize = 100;
/// In characters. The title and the name are in every answer's link, which must stay short.
pub(crate) const LONGEST_TITLE: usize = 80;
pub(crate) const LONGEST_NAME: usize = 60;
/// In characters. More would leave no room for the figure.
pub(crate) const LONGEST_CAPTION: usize = 500;

/// A kind of task whose instance is drawn from a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TaskKind {
    PredictNextFit,
    PredictFirstFit,
    PredictBestFit,
    PredictTwoPhase,
    Pack,
    Merge,
    SpoilNextFit,
    SpoilFirstFit,
}

named!(
    TaskKind,
    "task",
    PredictNextFit = "predict-nf",
    PredictFirstFit = "predict-ff",
    PredictBestFit = "predict-bf",
    PredictTwoPhase = "predict-tp-ffd",
    Pack = "pack",
    Merge = "merge",
    SpoilNextFit = "ratio-nf",
    SpoilFirstFit = "ratio-ff"
);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    /// The fragment of a link, with its `#`.
    View(String),
    /// Each student gets an instance of their own.
    Task(TaskKind),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Slide {
    /// The user's text, with TeX between dollar signs.
    pub caption: String,
    pub content: Content,
}

impl From<Content> for Slide {
    fn from(content: Content) -> Self {
        Self { caption: String::new(), content }
    }
}

impl Slide {
    pub(crate) fn task_kind(&self) -> Option<TaskKind> {
        if let Content::Task(task_kind) = self.content { Some(task_kind) } else { None }
    }
}

/// A titled list of slides. With a task among them it is homework.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deck {
    pub(crate) title: String,
    pub(crate) slides: Vec<Slide>,
}

impl Deck {
    pub(crate) fn name(&self) -> &str {
        if self.title.trim().is_empty() { "My slides" } else { &self.title }
    }

    pub(crate) fn task_kinds(&self) -> impl Iterator<Item = TaskKind> {
        self.slides.iter().filter_map(Slide::task_kind)
    }

    pub(crate) fn is_homework(&self) -> bool {
        self.task_kinds().next().is_some()
    }

    /// A slide's position among the tasks, if it is one.
    pub(crate) fn task_number(&self, slide: usize) -> Option<usize> {
        self.slides.get(slide)?.task_kind()?;
        Some(self.slides[..slide].iter().filter_map(Slide::task_kind).count())
    }
}

/// What a student has done at one task. Each list is empty until the task is begun.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Moves {
    /// The bins of the first guess at each move: one for an item, and two for a merge.
    Guesses(Vec<u32>),
    /// Each item's bin, if it has one.
    Bins(Vec<Option<u32>>),
    /// For each item in its new order, its position at the start.
    Order(Vec<u32>),
}

impl Moves {
    /// From the numbers in a link, where bins count from 1 and 0 is no bin.
    pub(crate) fn from_numbers(kind: TaskKind, numbers: Vec<u32>) -> Self {
        match kind {
            TaskKind::PredictNextFit
            | TaskKind::PredictFirstFit
            | TaskKind::PredictBestFit
            | TaskKind::PredictTwoPhase => Self::Guesses(numbers),
            TaskKind::Pack | TaskKind::Merge => {
                Self::Bins(numbers.iter().map(|bin| bin.checked_sub(1)).collect())
            }
            TaskKind::SpoilNextFit | TaskKind::SpoilFirstFit => Self::Order(numbers),
        }
    }

    pub(crate) fn numbers(&self) -> Vec<u32> {
        match self {
            Self::Guesses(numbers) | Self::Order(numbers) => numbers.clone(),
            Self::Bins(bins) => bins.iter().map(|bin| bin.map_or(0, |bin| bin + 1)).collect(),
        }
    }

    pub(crate) fn is_begun(&self) -> bool {
        !self.numbers().is_empty()
    }
}

/// All that a student hands in. It holds no marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    /// The homework's.
    pub title: String,
    pub name: String,
    pub tasks: Vec<(TaskKind, Moves)>,
}

impl Answer {
    pub(crate) fn blank(homework: &Deck, name: &str) -> Self {
        let words: Vec<&str> = name
            .split(|c: char| c.is_whitespace() || c.is_control())
            .filter(|word| !word.is_empty())
            .collect();
        Self {
            title: homework.title.clone(),
            name: words.join(" ").chars().take(LONGEST_NAME).collect(),
            tasks: homework
                .task_kinds()
                .map(|task_kind| (task_kind, Moves::from_numbers(task_kind, Vec::new())))
                .collect(),
        }
    }

    /// The title and the tasks make a homework what it is, so captions can be mended once it is set.
    pub(crate) fn is_for(&self, homework: &Deck) -> bool {
        self.title == homework.title
            && self.tasks.iter().map(|&(task_kind, _)| task_kind).eq(homework.task_kinds())
    }

    /// As much of its homework as it knows.
    pub(crate) fn homework(&self) -> Deck {
        let slides = self.tasks.iter().map(|&(task_kind, _)| Content::Task(task_kind).into()).collect();
        Deck { title: self.title.clone(), slides }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Cover,
    Slide(usize),
    Edit,
    Marks,
    /// What one student handed in.
    Work(Rc<Answer>),
}

/// All that a link to a deck restores.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OpenDeck {
    pub deck: Rc<Deck>,
    pub page: Page,
}

impl OpenDeck {
    pub(crate) fn at_cover(deck: Rc<Deck>) -> Self {
        Self { deck, page: Page::Cover }
    }
}
