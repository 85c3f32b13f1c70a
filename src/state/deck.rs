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
pub(crate) enum Drill {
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
    Drill,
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
    Task(Drill),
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
    pub(crate) fn drill(&self) -> Option<Drill> {
        if let Content::Task(drill) = self.content { Some(drill) } else { None }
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

    pub(crate) fn drills(&self) -> impl Iterator<Item = Drill> {
        self.slides.iter().filter_map(Slide::drill)
    }

    pub(crate) fn is_homework(&self) -> bool {
        self.drills().next().is_some()
    }

    /// A slide's position among the tasks, if it is one.
    pub(crate) fn task_number(&self, slide: usize) -> Option<usize> {
        self.slides.get(slide)?.drill()?;
        Some(self.slides[..slide].iter().filter_map(Slide::drill).count())
    }
}

/// All that a student hands in. It holds no marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    /// The homework's.
    pub title: String,
    pub name: String,
    /// Each task with the student's moves, as `docs/formats.md` describes them.
    pub tasks: Vec<(Drill, Vec<u32>)>,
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
            tasks: homework.drills().map(|drill| (drill, Vec::new())).collect(),
        }
    }

    /// The title and the tasks make a homework what it is, so captions can be mended once it is set.
    pub(crate) fn is_for(&self, homework: &Deck) -> bool {
        self.title == homework.title && self.tasks.iter().map(|&(drill, _)| drill).eq(homework.drills())
    }

    /// As much of its homework as it knows.
    pub(crate) fn homework(&self) -> Deck {
        let slides = self.tasks.iter().map(|&(drill, _)| Content::Task(drill).into()).collect();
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
