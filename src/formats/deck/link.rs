//! `#deck=…&page=3&v=1` and `#answer=…&v=1`.

use std::rc::Rc;

use super::LARGEST_DECK;
use crate::formats::ParseError;
use crate::formats::error::quoted;
use crate::formats::link::{Fields, VERSION, checked_fields};
use crate::formats::payload::{Reader, Writer, damaged};
use crate::solver::Named;
use crate::state::{
    Answer, Content, Deck, HomeworkTask, LONGEST_NAME, LONGEST_TITLE, MOST_SLIDES, Mode, Moves, OpenDeck,
    OwnTask, Page, Slide, TaskKind,
};

/// In bytes, once unpacked. It is more than a hundred tasks take.
const LARGEST_ANSWER: usize = 1 << 17;

type MakeDeck = fn() -> Deck;

/// The decks that come with the page, by their names in a link.
const SHIPPED: [(&str, MakeDeck); 2] = [("lecture", Deck::lecture), ("homework", Deck::homework)];

impl HomeworkTask {
    /// As in `predict-ff`, or `pack:31:#example=split-pays&v=1`.
    fn id(&self) -> String {
        match self {
            Self::Drawn(task_kind) => task_kind.id(),
            Self::Own(own) => format!("{}:{}:{}", own.mode.id(), own.target, own.link),
        }
    }

    fn from_id(id: &str) -> Result<Self, ParseError> {
        let own = || {
            let (mode, rest) = id.split_once(':')?;
            let (target, link) = rest.split_once(':')?;
            Self::own(mode, target.parse().ok()?, link.to_owned())
        };
        TaskKind::from_id(id).ok().map(Self::Drawn).or_else(own).ok_or_else(|| {
            ParseError::new(format!(
                "The link has the task {}, which is from a later version. Reload the page to update it.",
                quoted(id)
            ))
        })
    }

    /// `None` unless the mode is one that has tasks.
    pub(super) fn own(mode: &str, target: u64, link: String) -> Option<Self> {
        let mode = Mode::from_id(mode)
            .ok()
            .filter(|mode| matches!(mode, Mode::Predict | Mode::Pack | Mode::Merge))?;
        Some(Self::Own(Rc::new(OwnTask { link, mode, target })))
    }
}

impl Deck {
    /// A link that holds the slides themselves, since a later release may change a deck that it ships.
    pub(crate) fn stored_link(&self) -> String {
        format!("#deck={}&v={VERSION}", self.payload())
    }

    fn payload(&self) -> String {
        let mut out = Writer::default();
        out.text(&self.title);
        out.number(self.slides.len() as u32);
        for Slide { caption, content } in &self.slides {
            out.text(caption);
            match content {
                Content::View(link) => out.text(link),
                Content::Task(task) => out.text(&task.id()),
            }
        }
        out.finish()
    }

    fn from_payload(payload: &str) -> Result<Self, ParseError> {
        let mut input = Reader::within(payload, LARGEST_DECK)?;
        let mut deck = Self { title: input.text()?, slides: Vec::new() };
        for _ in 0..input.count("slides", MOST_SLIDES)? {
            let (caption, content) = (input.text()?, input.text()?);
            let content = if content.starts_with('#') {
                Content::View(content)
            } else {
                Content::Task(HomeworkTask::from_id(&content)?)
            };
            deck.slides.push(Slide { caption, content });
        }
        input.end()?;
        deck.within_limits()
    }
}

impl Answer {
    pub(crate) fn encode(&self) -> String {
        let mut out = Writer::default();
        out.text(&self.title);
        out.text(&self.name);
        out.number(self.tasks.len() as u32);
        for (task, moves) in &self.tasks {
            out.text(&task.id());
            let numbers = moves.numbers();
            out.number(numbers.len() as u32);
            numbers.iter().for_each(|&number| out.number(number));
        }
        format!("#answer={}&v={VERSION}", out.finish())
    }

    pub(crate) fn decode(address: &str) -> Result<Self, ParseError> {
        let fields = checked_fields(address)?;
        let mut input = Reader::within(Fields(&fields).text("answer").ok_or_else(damaged)?, LARGEST_ANSWER)?;
        let mut answer = Self { title: input.text()?, name: input.text()?, tasks: Vec::new() };
        for _ in 0..input.count("tasks", MOST_SLIDES)? {
            let task = HomeworkTask::from_id(&input.text()?)?;
            let numbers = (0..input.number()?).map(|_| input.number()).collect::<Result<_, _>>()?;
            let moves = Moves::from_numbers(&task, numbers);
            answer.tasks.push((task, moves));
        }
        input.end()?;
        let is_as_typed = (1..=LONGEST_NAME).contains(&answer.name.chars().count())
            && !answer.name.contains(char::is_control)
            && answer.title.chars().count() <= LONGEST_TITLE;
        if is_as_typed { Ok(answer) } else { Err(damaged()) }
    }
}

impl OpenDeck {
    /// Whether an address is meant as a deck's or an answer's.
    pub(crate) fn is_address(text: &str) -> bool {
        let fields = text.trim().rsplit_once('#').filter(|(start, _)| !start.contains(char::is_whitespace));
        fields.is_some_and(|(_, fields)| fields.starts_with("deck") || fields.starts_with("answer"))
    }

    /// A deck that comes with the page keeps its short name, for as long as it is unchanged.
    pub(crate) fn encode(&self) -> String {
        let page = match &self.page {
            Page::Work(answer) => return answer.encode(),
            Page::Cover => String::new(),
            Page::Slide(index) => format!("page={}&", index + 1),
            Page::Edit => "page=edit&".to_owned(),
            Page::Marks => "page=marks&".to_owned(),
        };
        let shipped = SHIPPED.into_iter().find(|(_, deck)| deck() == *self.deck);
        let deck = shipped.map_or_else(|| self.deck.payload(), |(name, _)| name.to_owned());
        format!("#deck={deck}&{page}v={VERSION}")
    }

    pub(crate) fn decode(address: &str) -> Result<Self, ParseError> {
        let fields = checked_fields(address)?;
        let fields = Fields(&fields);
        let Some(text) = fields.text("deck") else {
            let answer = Answer::decode(address)?;
            return Ok(Self { deck: Rc::new(answer.homework()), page: Page::Work(Rc::new(answer)) });
        };
        let deck = match SHIPPED.into_iter().find(|&(name, _)| name == text) {
            Some((_, deck)) => deck(),
            None => Deck::from_payload(text)?,
        };
        let page = match fields.text("page") {
            None => Page::Cover,
            Some("edit") => Page::Edit,
            Some("marks") => Page::Marks,
            Some(page) => match page.parse::<usize>() {
                Ok(number @ 1..) if number <= deck.slides.len() => Page::Slide(number - 1),
                _ => return Err(ParseError::new(format!("The deck has no page {}.", quoted(page)))),
            },
        };
        Ok(Self { deck: Rc::new(deck), page })
    }
}
