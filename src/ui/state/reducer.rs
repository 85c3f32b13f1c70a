use std::rc::Rc;

use yew::Reducible;

use super::undo::UndoStack;
use super::{Action, Gesture, Message, Search, Seek, State};
use crate::examples::Example;
use crate::formats::{Link, Mode, View};
use crate::model::{Instance, Placement};
use crate::teach::lessons::Stop;
use crate::teach::{Exercise, Knowledge, Move, coherent};

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        next.apply(action);
        next.derive(&self);
        Rc::new(next)
    }
}

impl State {
    fn apply(&mut self, action: Action) {
        let was_playing = self.playing;
        self.playing &= !matches!(action, Action::Seek(_) | Action::Advance { .. } | Action::TogglePlay);
        match action {
            Action::Open(link) => {
                let Link { view, labels, mode, .. } = self.link;
                let (view, mode) =
                    if view == View::Lessons { (View::Explore, Mode::Watch) } else { (view, mode) };
                self.go(Link { view, labels, mode, step: mode.first_step(), ..link });
            }
            Action::Review(import) => self.import = import,
            Action::Arrive(link) => self.replace(link),
            Action::Follow(link) => self.go(link),
            Action::Edit(instance, _) if instance == *self.link.instance => {}
            // An example's title no longer describes it once it is changed.
            Action::Edit(instance, gesture) if self.link.example.is_some() => {
                self.change(instance.named(""), None, gesture)
            }
            Action::Edit(instance, gesture) => self.change(instance, None, gesture),
            Action::Resize(example, gesture) => self.change(example.instance(), Some(example), gesture),
            Action::EndGesture => self.gesture = None,
            Action::Renumber => self.edition += 1,
            Action::Undo => self.travel(UndoStack::undo),
            Action::Redo => self.travel(UndoStack::redo),

            Action::Show(view) => self.show(view),
            Action::Visit(stop) => self.go(stop.link(&self.link)),
            Action::Study(Link { instance, example, .. }) => {
                self.go(Link { instance, example, ..self.link.clone() })
            }
            Action::TakeAway => self.go(Link { view: View::Explore, screen: None, ..self.link.clone() }),
            Action::Answer(choice) => self.answer = Some(choice),
            Action::Present(presenting) => self.link.presenting = presenting,
            Action::ShowQrCode(shown) => {
                self.shows_qr_code = shown;
                // Each step would draw another code under the phones that are reading it.
                self.playing = false;
            }
            Action::Advance { forward } => self.advance(forward),

            Action::Choose(algorithm) => {
                self.link.algorithm = algorithm;
                self.restart_unless_packing();
            }
            Action::Order(merge) => self.link.merge = merge,
            Action::Against(algorithm) => self.link.against = algorithm,
            Action::Label(labels) => self.link.labels = labels,
            Action::Enter(mode) if mode == self.link.mode => {}
            Action::Enter(mode) => {
                self.remember_packing();
                (self.link.mode, self.link.step, self.link.placement) =
                    (mode, mode.first_step(), Placement::default());
            }
            Action::Play(the_move) => {
                let before = self.link.clone();
                self.exercise.play(&mut self.link, &self.moment, the_move);
                if before.placement != self.link.placement {
                    self.remember(before);
                }
            }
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
            Action::Learn(_, report) => report.teach(Rc::make_mut(&mut self.knowledge)),
            Action::SearchEnded(_, error) => {
                self.search = Search::Idle;
                let message = error.map(|error| {
                    Message::Error(format!("{error} Your work is safe; Keep trying starts it again."))
                });
                self.message = message.or(self.message.take());
            }
        }
    }

    /// Undo is for the user's own work, which the lessons leave alone.
    fn remember(&mut self, link: Link) {
        if link.view != View::Lessons {
            self.undo.remember(link);
        }
    }

    fn remember_packing(&mut self) {
        if !self.link.placement.is_blank() {
            self.remember(self.link.clone());
        }
    }

    fn restart_unless_packing(&mut self) {
        self.link.step = self.link.mode.first_step();
        if self.stage() == Some(Mode::Merge) {
            self.remember_packing();
            self.link.placement = Placement::default();
        }
    }

    /// Opens something, as a new entry in the history.
    fn go(&mut self, link: Link) {
        self.replace(link);
        self.visit += 1;
    }

    fn replace(&mut self, link: Link) {
        let old = self.link.clone();
        if old.view != View::Lessons && link.view == View::Lessons {
            self.left_behind = Some(old.clone());
        }
        let own = match (old.view, link.view) {
            (View::Lessons, View::Lessons) => None,
            (View::Lessons, _) => self.left_behind.take(),
            _ => Some(old),
        };
        if let Some(own) = own.filter(|own| link.view == View::Lessons || own.is_lost_in(&link)) {
            self.displaced = Some(own.clone()).filter(Link::is_own_work).or(self.displaced.take());
            if link.view != View::Lessons {
                self.undo.remember(own);
            }
        }
        self.restore(link);
    }

    fn restore(&mut self, link: Link) {
        self.link = link;
        self.edition += 1;
        self.gesture = None;
        self.message = None;
        self.import = None;
    }

    fn travel(&mut self, direction: fn(&mut UndoStack, &Link) -> Option<Link>) {
        if let Some(link) =
            (self.link.view != View::Lessons).then(|| direction(&mut self.undo, &self.link)).flatten()
        {
            self.restore(Link { view: self.link.view, presenting: self.link.presenting, ..link });
        }
    }

    fn change(&mut self, instance: Instance, example: Option<Example>, gesture: Gesture) {
        if gesture.is_none() || gesture != self.gesture {
            self.remember(self.link.clone());
        }
        self.gesture = gesture;
        if !instance.has_numbers_of(&self.link.instance) {
            (self.link.step, self.link.placement) = (self.link.mode.first_step(), Placement::default());
        }
        (self.link.instance, self.link.example) = (Rc::new(instance), example);
    }

    fn show(&mut self, view: View) {
        let from = match (self.link.view, view) {
            (View::Lessons, View::Explore | View::Compare) => {
                self.left_behind.clone().unwrap_or_else(Link::opening)
            }
            _ => self.link.clone(),
        };
        let link = Link { view, screen: None, presenting: false, ..from };
        if (view, &link.screen) == (self.link.view, &self.link.screen) {
            return;
        }
        let edition = self.edition;
        self.go(link);
        // What is typed in the editor stays, as the instance is the same.
        self.edition = edition;
    }

    fn advance(&mut self, forward: bool) {
        let (at_start, at_end) = (self.moment.step == 0, self.moment.is_last());
        match (self.stage(), forward) {
            (Some(Mode::Watch), true) if !at_end => self.seek(Seek::Next),
            (Some(Mode::Watch), false) if !at_start => self.seek(Seek::Previous),
            (Some(Mode::Predict), true) if !at_end => self.apply(Action::Play(Move::Reveal)),
            (Some(Mode::Predict), false) if !at_start => {
                self.seek(Seek::Previous);
                self.exercise = Exercise::default();
            }
            _ => self.turn_screen(forward),
        }
    }

    /// Going forward first shows the answer to the screen's question.
    fn turn_screen(&mut self, forward: bool) {
        let Some(stop) = Stop::of(&self.link) else { return };
        let answer = forward.then(|| stop.screen().answer(&self.facts())).flatten();
        if answer.is_some() && answer != self.answer {
            self.answer = answer;
        } else if let Some(stop) = if forward { stop.next() } else { stop.previous() } {
            self.apply(Action::Visit(stop));
        }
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

    /// Recomputes only what the change from `before` has outdated.
    fn derive(&mut self, before: &Self) {
        if self.link != before.link {
            self.link = coherent(self.link.clone());
        }
        let (link, earlier) = (&self.link, &before.link);
        let same_instance = link.instance == earlier.instance;
        if !same_instance && link.example.is_none() && link.instance.has_numbers_of(&earlier.instance) {
            Rc::make_mut(&mut self.knowledge).instance = link.instance.clone();
        } else if !same_instance {
            self.knowledge = Rc::new(Knowledge::at_first_sight(link.instance.clone(), link.example));
            self.search = Search::unless_known(&self.knowledge);
        }
        let same_run = same_instance
            && (link.algorithm, link.merge) == (earlier.algorithm, earlier.merge)
            && (link.algorithm.rule.is_some()
                || self.knowledge.found(link.algorithm) == before.knowledge.found(link.algorithm));
        if !same_run {
            self.moment = Rc::new(self.knowledge.story(link.algorithm, link.merge).at(link.step));
        } else if link.step != earlier.step {
            self.moment = Rc::new(self.moment.story.at(link.step));
        }
        if !same_run || (link.mode, self.edition, self.visit) != (earlier.mode, before.edition, before.visit)
        {
            (self.exercise, self.playing) = (Exercise::default(), false);
        }
        self.answer = self.answer.filter(|_| link.screen == earlier.screen);
        self.playing &= !self.moment.is_last();
        self.note_progress();
    }
}
