//! A lecturer's slides, and a student's answer to those that are homework.

use std::rc::Rc;

use super::Mode;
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

/// A Predict, Pack or Merge view of the lecturer's, as a marked task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OwnTask {
    /// The fragment of a link, with its `#`.
    pub link: String,
    pub mode: Mode,
    /// The cost to reach in Pack, or the number of bins in Merge. It was fixed when the task was added.
    pub target: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum HomeworkTask {
    /// Each student gets an instance of their own.
    Drawn(TaskKind),
    Own(Rc<OwnTask>),
}

impl From<TaskKind> for HomeworkTask {
    fn from(task_kind: TaskKind) -> Self {
        Self::Drawn(task_kind)
    }
}

impl HomeworkTask {
    /// A task that changes the order of arrival is played in Watch.
    pub(crate) fn mode(&self) -> Mode {
        use TaskKind::{
            Merge, Pack, PredictBestFit, PredictFirstFit, PredictNextFit, PredictTwoPhase, SpoilFirstFit,
            SpoilNextFit,
        };
        match self {
            Self::Own(own) => own.mode,
            Self::Drawn(PredictNextFit | PredictFirstFit | PredictBestFit | PredictTwoPhase) => Mode::Predict,
            Self::Drawn(Pack) => Mode::Pack,
            Self::Drawn(Merge) => Mode::Merge,
            Self::Drawn(SpoilNextFit | SpoilFirstFit) => Mode::Watch,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    /// The fragment of a link, with its `#`.
    View(String),
    Task(HomeworkTask),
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
    pub(crate) fn task(&self) -> Option<&HomeworkTask> {
        if let Content::Task(task) = &self.content { Some(task) } else { None }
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

    pub(crate) fn tasks(&self) -> impl Iterator<Item = &HomeworkTask> {
        self.slides.iter().filter_map(Slide::task)
    }

    pub(crate) fn is_homework(&self) -> bool {
        self.tasks().next().is_some()
    }

    /// A slide's position among the tasks, if it is one.
    pub(crate) fn task_number(&self, slide: usize) -> Option<usize> {
        self.slides.get(slide)?.task()?;
        Some(self.slides[..slide].iter().filter_map(Slide::task).count())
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
    pub(crate) fn from_numbers(task: &HomeworkTask, numbers: Vec<u32>) -> Self {
        match task.mode() {
            Mode::Predict => Self::Guesses(numbers),
            Mode::Pack | Mode::Merge => Self::Bins(numbers.iter().map(|bin| bin.checked_sub(1)).collect()),
            Mode::Watch | Mode::Challenge => Self::Order(numbers),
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
    pub tasks: Vec<(HomeworkTask, Moves)>,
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
                .tasks()
                .map(|task| (task.clone(), Moves::from_numbers(task, Vec::new())))
                .collect(),
        }
    }

    /// The title and the tasks make a homework what it is, so captions can be mended once it is set.
    pub(crate) fn is_for(&self, homework: &Deck) -> bool {
        self.title == homework.title && self.tasks.iter().map(|(task, _)| task).eq(homework.tasks())
    }

    /// As much of its homework as it knows.
    pub(crate) fn homework(&self) -> Deck {
        let slides = self.tasks.iter().map(|(task, _)| Content::Task(task.clone()).into()).collect();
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
