//! The page's one state. `shared` is all that a link restores; the rest follows from it or passes.

mod action;
mod editing;
mod homework;
mod machine;
mod message;
mod reducer;
mod shelf;
mod showing;
mod stepping;
mod trying;
mod undo;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::action::{Action, Seek};
use self::machine::Machine;
pub(super) use self::message::Message;
use self::shelf::Shelf;
pub(super) use self::shelf::ShelfEdit;
use self::showing::Show;
use self::undo::UndoStack;
use super::decks::Marks;
use super::import::Import;
use crate::formats::Learner;
use crate::model::{Part, Random};
use crate::state::{Answer, Mode, SharedState, View};
use crate::teach::{
    Attempt, EditableParts, Facts, KnownOptima, MoveInProgress, ReplayStep, Task, challenge_score, normalised,
};

/// Names a run of changes that Undo takes back as one: typing in a field, or one drag.
pub(super) type Gesture = Option<AttrValue>;
/// The gesture of dragging a size on the figure.
pub(super) const DRAG: &str = "drag";

#[derive(Clone)]
pub(super) struct State {
    pub shared: SharedState,
    pub replay_step: Rc<ReplayStep>,
    pub known: Rc<KnownOptima>,
    pub search: Search,
    pub in_progress: MoveInProgress,
    pub picked: Option<Part>,
    pub machine: Machine,
    pub task: Option<Rc<Task>>,
    pub attempt: Attempt,
    /// The seeds of the final test's instances.
    pub draws: Random,
    pub learner: Rc<Learner>,
    pub undo: UndoStack,
    gesture: Gesture,
    /// Counts the instances, views and screens opened. Each gets an entry in the browser's history.
    pub visit: u32,
    /// Changes whenever the numbers of items and classes come to mean others.
    pub numbering: u32,
    /// The user's own instance that something they opened took the place of.
    pub set_aside: Option<SharedState>,
    /// While in the lessons: what the user left in Explore.
    pub left_behind: Option<SharedState>,
    pub show: Option<Show>,
    pub shelf: Rc<Shelf>,
    /// The homework done in this browser, with the latest student last.
    pub answers: Rc<Vec<Answer>>,
    pub marks: Option<Rc<Marks>>,
    pub playing: bool,
    /// Steps per second, roughly.
    pub speed: f32,
    pub message: Option<Message>,
    pub shows_qr_code: bool,
    pub import: Option<Import>,
    /// Whether this is a stepper in someone else's page.
    pub is_embedded: bool,
}

/// Whether the exact solver is at work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Search {
    /// It gives up after some seconds unless `patient`.
    Running {
        patient: bool,
    },
    Idle,
    /// Given all the time it wanted, it ended.
    Exhausted,
}

impl Search {
    fn unless_known(known: &KnownOptima) -> Self {
        if known.is_complete() { Self::Idle } else { Self::Running { patient: false } }
    }
}

impl State {
    pub(super) fn new(shared: SharedState, learner: Learner) -> Self {
        let shared = normalised(shared);
        let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
        let mut state = Self {
            replay_step: Rc::new(known.replay(shared.algorithm, shared.merge).at(shared.step)),
            search: Search::unless_known(&known),
            known: Rc::new(known),
            task: trying::task_at(&shared),
            shared,
            in_progress: MoveInProgress::default(),
            picked: None,
            machine: Machine::default(),
            attempt: Attempt::default(),
            draws: Random::new(0),
            learner: Rc::new(learner),
            undo: UndoStack::default(),
            gesture: None,
            visit: 0,
            numbering: 0,
            set_aside: None,
            left_behind: None,
            show: None,
            shelf: Rc::default(),
            answers: Rc::default(),
            marks: None,
            playing: false,
            speed: 1.0,
            message: None,
            shows_qr_code: false,
            import: None,
            is_embedded: false,
        };
        state.note_progress();
        state
    }

    pub(super) fn embedded(self) -> Self {
        Self { is_embedded: true, ..self }
    }

    pub(super) fn facts(&self) -> Facts<'_> {
        Facts { shared: &self.shared, replay_step: &self.replay_step, known: &self.known }
    }

    /// The mode of the stage, if a stage is on show.
    pub(super) fn stage(&self) -> Option<Mode> {
        let staged = match self.shared.view {
            View::Explore => true,
            View::Compare => false,
            View::Lessons => self.shared.mode != Mode::Watch,
        };
        staged.then_some(self.shared.mode)
    }

    /// Whether the instance is the user's to change.
    pub(super) fn is_editable(&self) -> bool {
        self.shared.view != View::Lessons && !self.is_embedded
    }

    /// Whether Undo keeps track. It is for the user's own work, which lessons and slides leave alone.
    fn is_at_own_work(&self) -> bool {
        self.shared.view != View::Lessons && self.show.is_none()
    }

    /// Whether the editor and the cards stand around the stage.
    pub(super) fn is_workspace(&self) -> bool {
        self.is_editable() && !self.shared.presenting
    }

    /// Whether a press on the figure picks a size. In an exercise it is a move.
    pub(super) fn is_resizable(&self) -> bool {
        match self.is_editable() {
            true => matches!(self.stage(), None | Some(Mode::Watch | Mode::Challenge)),
            false => self.editable().has_handles(),
        }
    }

    /// The sizes that the user may change, unless that is all of them.
    pub(super) fn size_limits(&self) -> Option<EditableParts> {
        (!self.is_editable()).then(|| self.editable())
    }

    pub(super) fn challenge_score(&self) -> Option<u64> {
        (self.stage() == Some(Mode::Challenge) && !self.shows_machines_find())
            .then(|| challenge_score(&self.shared, &self.replay_step.replay, &self.known))?
    }

    fn note_progress(&mut self) {
        if let Some(screen) = self.shared.screen.as_deref().filter(|screen| !self.learner.has_seen(screen)) {
            Rc::make_mut(&mut self.learner).see(screen);
        }
        if let Some(score) = self.challenge_score() {
            Rc::make_mut(&mut self.learner).reach(&self.shared.algorithm.to_string(), score);
        }
    }
}

/// Each action makes a new state, so identity tells components when to redraw.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub(super) type Store = UseReducerHandle<State>;
pub(super) type Dispatch = UseReducerDispatcher<State>;

#[derive(Properties, PartialEq)]
pub(super) struct StoreProps {
    pub store: Store,
}

/// A callback that dispatches what `action` makes of its argument.
pub(super) fn on<Input>(dispatch: &Dispatch, action: impl Fn(Input) -> Action + 'static) -> Callback<Input> {
    let dispatch = dispatch.clone();
    Callback::from(move |input| dispatch.dispatch(action(input)))
}

/// A callback that dispatches one action.
pub(super) fn on_click(dispatch: &Dispatch, action: Action) -> Callback<MouseEvent> {
    on(dispatch, move |_| action.clone())
}
