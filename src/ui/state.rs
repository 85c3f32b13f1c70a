use std::rc::Rc;

use yew::prelude::*;

use super::message::Message;
use super::undo::UndoStack;
use crate::examples::Example;
use crate::figure::Labels;
use crate::formats::{Link, View};
use crate::heuristics::MergeOrder;
use crate::model::Instance;
use crate::solver::Algorithm;
use crate::teach::{Knowledge, Moment};
use crate::worker::Report;

/// Names a run of changes that Undo takes back as one: typing in a field, or one drag.
pub(super) type Gesture = Option<AttrValue>;

#[derive(Clone)]
pub(super) struct State {
    pub link: Link,
    /// Follows from `link` and `knowledge`.
    pub moment: Rc<Moment>,
    pub knowledge: Rc<Knowledge>,
    pub search: Search,
    pub undo: UndoStack,
    gesture: Gesture,
    /// Counts the instances and views opened. Each gets an entry in the browser's history.
    pub visit: u32,
    /// Counts the times the instance was replaced rather than edited.
    pub edition: u32,
    /// The user's own instance that something they opened took the place of.
    pub displaced: Option<Link>,
    pub playing: bool,
    /// Steps per second.
    pub speed: f32,
    pub message: Option<Message>,
}

/// Whether the exact solver is at work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Search {
    /// It gives up after some seconds unless `patient`.
    Running {
        patient: bool,
    },
    Idle,
}

impl Search {
    fn unless_known(knowledge: &Knowledge) -> Self {
        if knowledge.is_complete() { Self::Idle } else { Self::Running { patient: false } }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Seek {
    To(usize),
    Previous,
    Next,
    PhaseTwo,
    Last,
}

pub(super) enum Action {
    /// The user chose an example or a file.
    Open(Link),
    /// The browser went to an address.
    Arrive(Link),
    Edit(Instance, Gesture),
    Resize(Example, Gesture),
    EndGesture,
    Undo,
    Redo,
    Show(View),
    Choose(Algorithm),
    Order(MergeOrder),
    Against(Algorithm),
    Label(Labels),
    Seek(Seek),
    TogglePlay,
    /// One beat of playing.
    Tick,
    Speed(f32),
    Say(Option<Message>),
    Search(Search),
    /// News about an instance, which counts only if that is still the one on show.
    Learn(Rc<Instance>, Report),
    /// With an error if the worker failed.
    SearchEnded(Rc<Instance>, Option<String>),
}

pub(super) type Store = UseReducerHandle<State>;
pub(super) type Dispatch = UseReducerDispatcher<State>;

/// A callback that dispatches what `action` makes of its argument.
pub(super) fn on<Input>(dispatch: &Dispatch, action: impl Fn(Input) -> Action + 'static) -> Callback<Input> {
    let dispatch = dispatch.clone();
    Callback::from(move |input| dispatch.dispatch(action(input)))
}

impl State {
    pub(super) fn new(link: Link) -> Self {
        let knowledge = Knowledge::at_first_sight(link.instance.clone(), link.example);
        Self {
            moment: Rc::new(knowledge.story(link.algorithm, link.merge).at(link.step)),
            search: Search::unless_known(&knowledge),
            knowledge: Rc::new(knowledge),
            link,
            undo: UndoStack::default(),
            gesture: None,
            visit: 0,
            edition: 0,
            displaced: None,
            playing: false,
            speed: 1.0,
            message: None,
        }
    }

    fn replace(&mut self, link: Link) {
        if link.instance != self.link.instance {
            self.undo.remember(self.link.clone());
            self.displaced = self.link.example.is_none().then(|| self.link.clone()).or(self.displaced.take());
        }
        self.restore(link);
    }

    fn restore(&mut self, link: Link) {
        self.link = link;
        self.edition += 1;
        self.gesture = None;
        self.message = None;
    }

    fn change(&mut self, instance: Instance, example: Option<Example>, gesture: Gesture) {
        if gesture.is_none() || gesture != self.gesture {
            self.undo.remember(self.link.clone());
        }
        self.gesture = gesture;
        self.link = Link { instance: Rc::new(instance), example, step: None, ..self.link.clone() };
    }

    fn seek(&mut self, seek: Seek) {
        let (step, story) = (self.moment.step, &self.moment.story);
        let target = match seek {
            Seek::To(step) => step,
            Seek::Previous => step.saturating_sub(1),
            Seek::Next => step + 1,
            Seek::PhaseTwo => story.trace.placements(),
            Seek::Last => story.last_step(),
        };
        self.link.step = (target < story.last_step()).then_some(target);
    }

    fn apply(&mut self, action: Action) {
        let was_playing = self.playing;
        self.playing &= !matches!(action, Action::Seek(_) | Action::Show(_) | Action::TogglePlay);
        match action {
            Action::Open(link) => {
                self.replace(Link { view: self.link.view, labels: self.link.labels, ..link });
                self.visit += 1;
            }
            Action::Arrive(link) => self.replace(link),
            Action::Edit(instance, _) if instance == *self.link.instance => {}
            // An example's title no longer describes it once it is changed.
            Action::Edit(instance, gesture) if self.link.example.is_some() => {
                self.change(instance.named(""), None, gesture)
            }
            Action::Edit(instance, gesture) => self.change(instance, None, gesture),
            Action::Resize(example, gesture) => self.change(example.instance(), Some(example), gesture),
            Action::EndGesture => self.gesture = None,
            Action::Undo | Action::Redo => {
                let travel = if matches!(action, Action::Undo) { UndoStack::undo } else { UndoStack::redo };
                if let Some(link) = travel(&mut self.undo, &self.link) {
                    self.restore(Link { view: self.link.view, ..link });
                }
            }
            Action::Show(view) => {
                self.visit += u32::from(view != self.link.view);
                self.link.view = view;
            }
            Action::Choose(algorithm) => (self.link.algorithm, self.link.step) = (algorithm, None),
            Action::Order(merge) => self.link.merge = merge,
            Action::Against(algorithm) => self.link.against = algorithm,
            Action::Label(labels) => self.link.labels = labels,
            Action::Seek(seek) => self.seek(seek),
            Action::TogglePlay if was_playing => {}
            Action::TogglePlay => {
                self.seek(if self.moment.is_last() { Seek::To(0) } else { Seek::Next });
                self.playing = true;
            }
            Action::Tick if was_playing => self.seek(Seek::Next),
            Action::Tick => {}
            Action::Speed(speed) => self.speed = speed,
            Action::Say(message) => self.message = message,
            Action::Search(search) => self.search = search,
            Action::Learn(instance, _) | Action::SearchEnded(instance, _)
                if instance != self.link.instance => {}
            Action::Learn(_, Report::Optimum(news)) => Rc::make_mut(&mut self.knowledge).learn(news),
            Action::Learn(_, Report::ByClass(news)) => Rc::make_mut(&mut self.knowledge).learn_by_class(news),
            Action::SearchEnded(_, error) => {
                self.search = Search::Idle;
                self.message = error
                    .map(|error| {
                        Message::Error(format!("{error} Your work is safe; Keep trying starts it again."))
                    })
                    .or(self.message.take());
            }
        }
    }

    /// Recomputes only what the change from `before` has outdated.
    fn derive(&mut self, before: &Self) {
        let link = &self.link;
        let same_instance = link.instance == before.link.instance;
        if !same_instance {
            self.knowledge = Rc::new(Knowledge::at_first_sight(link.instance.clone(), link.example));
            self.search = Search::unless_known(&self.knowledge);
        }
        let same_run = same_instance
            && (link.algorithm, link.merge) == (before.link.algorithm, before.link.merge)
            && (link.algorithm.rule.is_some()
                || self.knowledge.found(link.algorithm) == before.knowledge.found(link.algorithm));
        if !same_run {
            self.moment = Rc::new(self.knowledge.story(link.algorithm, link.merge).at(link.step));
            self.playing = false;
        } else if link.step != before.link.step {
            self.moment = Rc::new(self.moment.story.at(link.step));
        }
        self.playing &= !self.moment.is_last();
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        next.apply(action);
        next.derive(&self);
        Rc::new(next)
    }
}

/// Each action makes a new state, so identity tells components when to redraw.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct StoreProps {
    pub store: Store,
}
