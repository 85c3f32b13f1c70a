use std::rc::Rc;

use yew::Reducible;

use super::undo::UndoStack;
use super::{Action, Message, Search, Seek, State};
use crate::examples::Example;
use crate::model::Placement;
use crate::solver::Algorithm;
use crate::state::{Mode, Page, SharedState, View};
use crate::teach::{KnownOptima, MoveInProgress, normalised, telling_rival};
use crate::ui::links::Destination;

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        // Points that are earned cannot be played away.
        if action.is_try() && self.task_number().is_some() && self.is_concluded() {
            return self;
        }
        let mut next = (*self).clone();
        let (is_try, is_answer) = (action.is_try(), matches!(action, Action::Answer(_) | Action::Claim));
        next.apply(action);
        next.record_moves();
        next.derive(&self);
        if is_try && next.count_try(&self, is_answer) {
            return Rc::new(next).reduce(Action::ShowAnswer);
        }
        next.give_credit();
        Rc::new(next)
    }
}

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        let was_playing = self.playing;
        self.playing &= !matches!(action, Action::Seek(_) | Action::Advance { .. } | Action::TogglePlay);
        match action {
            Action::Open(shared) => {
                self.end_show();
                let SharedState { view, labels, mode, .. } = self.shared;
                let (view, mode) =
                    if view == View::Lessons { (View::Explore, Mode::Watch) } else { (view, mode) };
                self.go(SharedState { view, labels, mode, step: mode.first_step(), ..shared });
            }
            Action::Review(import) => self.import = import,
            Action::Arrive(destination) => self.arrive(destination),
            Action::Follow(destination) => {
                self.arrive(destination);
                self.visit += 1;
            }
            Action::Edit(instance, gesture) => self.edit(instance, gesture),
            Action::Resize(example, gesture) => self.change(example.instance(), Some(example), gesture),
            Action::EndGesture => self.gesture = None,
            Action::CancelGesture => self.cancel_gesture(),
            Action::Pick(part) => self.picked = part,
            Action::Nudge(part, steps) => self.nudge(part, steps),
            Action::RemoveItem(item) => self.remove_item(item),
            Action::Renumber => self.renumber(),
            Action::Undo if self.is_at(&Page::Edit) => Rc::make_mut(&mut self.shelf).undo(),
            Action::Undo => self.travel(UndoStack::undo),
            Action::Redo => self.travel(UndoStack::redo),

            Action::Show(view) => self.show(view),
            Action::Visit(stop) => self.visit(stop),
            Action::Study(SharedState { instance, example, algorithm, .. }) => {
                let algorithm = Algorithm { two_phase: true, ..algorithm };
                let (mode, placement) = Default::default();
                self.go(SharedState { instance, example, algorithm, mode, placement, ..self.shared.clone() })
            }
            Action::TakeAway => {
                self.go(SharedState { view: View::Explore, screen: None, ..self.shared.clone() })
            }
            Action::Answer(choice) => self.attempt.choice = Some(choice),
            Action::Claim => self.attempt.claim(),
            Action::Hint => self.attempt.ask_for_hint(),
            Action::ShowAnswer => self.show_answer(),
            Action::StartAgain => self.start_again(),
            Action::Present(false) if self.show.is_some() => self.go_home(),
            Action::Present(presenting) => self.shared.presenting = presenting,
            Action::ShowQrCode(shown) => {
                self.shows_qr_code = shown;
                // Each step would draw another code under the phones that are reading it.
                self.playing = false;
            }
            Action::Advance { forward } => self.advance(forward),

            Action::Turn(page) => self.turn_to(page),
            Action::TurnSlide { forward } => self.turn_slide(forward),
            Action::Shelve(edit) => self.shelve(edit),
            Action::ChangeView(slide, link) => self.change_view(slide, &link),
            Action::TakeName(name) => self.take_name(&name),
            Action::ShowMarks(marks) => (self.marks, self.message) = (Some(marks), None),
            Action::Adopt(decks, answers) => self.adopt(decks, answers),

            Action::Choose(algorithm) => {
                self.shared.algorithm = algorithm;
                self.restart_unless_packing();
            }
            Action::Order(merge) => self.shared.merge = merge,
            Action::Against(algorithm) => self.shared.against = algorithm,
            Action::Label(labels) => self.shared.labels = labels,
            Action::Enter(mode) if mode == self.shared.mode => {}
            Action::Enter(mode) => {
                self.remember_packing();
                (self.shared.mode, self.shared.step, self.shared.placement) =
                    (mode, mode.first_step(), Placement::default());
            }
            Action::Play(the_move) => {
                let before = self.shared.clone();
                self.in_progress.play(&mut self.shared, &self.replay_step, the_move);
                self.picked = None;
                if before.placement != self.shared.placement {
                    self.remember(before);
                }
            }
            Action::Seek(seek) => self.seek(seek),
            Action::TogglePlay if was_playing => {}
            Action::TogglePlay => {
                self.seek(if self.replay_step.is_last() { Seek::To(0) } else { Seek::Next });
                self.playing = true;
            }
            Action::Tick if was_playing => self.seek(Seek::Next),
            Action::Tick => {}
            Action::Speed(speed) => self.speed = speed,

            Action::RunMachine(is_running) => self.run_machine(is_running),
            Action::ShowFind(instance) => self.show_find(instance),

            Action::Say(message) => self.message = message,
            Action::Search(search) => self.search = search,
            Action::Learn(instance, _) | Action::SearchEnded(instance, _)
                if instance != self.shared.instance => {}
            Action::Learn(_, report) => report.teach(Rc::make_mut(&mut self.known)),
            Action::SearchEnded(_, error) => {
                let was_patient = self.search == Search::Running { patient: true };
                self.search = if was_patient && error.is_none() { Search::Exhausted } else { Search::Idle };
                let message = error.map(|error| {
                    Message::Error(format!("{error} Your work is safe; Keep trying starts it again."))
                });
                self.message = message.or(self.message.take());
            }
        }
    }

    pub(super) fn remember(&mut self, shared: SharedState) {
        if self.is_at_own_work() {
            self.undo.remember(shared);
        }
    }

    pub(super) fn remember_packing(&mut self) {
        if !self.shared.placement.is_blank() {
            self.remember(self.shared.clone());
        }
    }

    fn restart_unless_packing(&mut self) {
        self.shared.step = self.shared.mode.first_step();
        if self.stage() == Some(Mode::Merge) {
            self.remember_packing();
            self.shared.placement = Placement::default();
        }
    }

    /// Opens something, as a new entry in the history.
    pub(super) fn go(&mut self, shared: SharedState) {
        self.replace(shared);
        self.visit += 1;
    }

    fn arrive(&mut self, destination: Destination) {
        match destination {
            Destination::State(shared) => self.replace(shared),
            Destination::Deck(open) => self.open_deck(open),
        }
    }

    fn replace(&mut self, shared: SharedState) {
        self.end_show();
        let old = self.shared.clone();
        if old.view != View::Lessons && shared.view == View::Lessons {
            self.left_behind = Some(old.clone());
        }
        let own = match (old.view, shared.view) {
            (View::Lessons, View::Lessons) => None,
            (View::Lessons, _) => self.left_behind.take(),
            _ => Some(old),
        };
        if let Some(own) = own.filter(|own| shared.view == View::Lessons || own.is_lost_in(&shared)) {
            self.set_aside = Some(own.clone()).filter(SharedState::is_own_work).or(self.set_aside.take());
            if shared.view != View::Lessons {
                self.undo.remember(own);
            }
        }
        self.restore(shared);
    }

    pub(super) fn restore(&mut self, shared: SharedState) {
        self.shared = shared;
        self.numbering += 1;
        self.gesture = None;
        self.message = None;
        self.import = None;
    }

    fn travel(&mut self, direction: fn(&mut UndoStack, &SharedState) -> Option<SharedState>) {
        if let Some(shared) = self.is_at_own_work().then(|| direction(&mut self.undo, &self.shared)).flatten()
        {
            self.restore(SharedState {
                view: self.shared.view,
                presenting: self.shared.presenting,
                ..shared
            });
        }
    }

    fn show(&mut self, view: View) {
        let was_at_deck = self.show.is_some();
        self.end_show();
        let from = match (self.shared.view, view) {
            (View::Lessons, View::Explore | View::Compare) => {
                self.left_behind.clone().unwrap_or_else(SharedState::opening)
            }
            _ => self.shared.clone(),
        };
        let mut shared = SharedState { view, screen: None, presenting: false, ..from };
        let opens_compare = (self.shared.view, view) == (View::Explore, View::Compare);
        if opens_compare && shared.example == Some(Example::default()) && shared.against == Algorithm::EXACT {
            shared.against = telling_rival(&shared, &self.known);
        }
        if !was_at_deck && (view, &shared.screen) == (self.shared.view, &self.shared.screen) {
            return;
        }
        let numbering = self.numbering;
        self.go(shared);
        // What is typed in the editor stays, as the instance is the same.
        self.numbering = numbering;
    }

    /// Recomputes only what the change from `before` has outdated.
    fn derive(&mut self, before: &Self) {
        if self.shared != before.shared {
            self.shared = normalised(self.shared.clone());
        }
        let (shared, earlier) = (&self.shared, &before.shared);
        let same_instance = shared.instance == earlier.instance;
        if !same_instance && shared.example.is_none() && shared.instance.has_numbers_of(&earlier.instance) {
            Rc::make_mut(&mut self.known).instance = shared.instance.clone();
        } else if !same_instance {
            self.known = Rc::new(KnownOptima::without_search(shared.instance.clone(), shared.example));
            self.search = Search::unless_known(&self.known);
        }
        let same_run = same_instance
            && (shared.algorithm, shared.merge) == (earlier.algorithm, earlier.merge)
            && (shared.algorithm.rule.is_some()
                || self.known.found(shared.algorithm) == before.known.found(shared.algorithm));
        if !same_run {
            self.replay_step = Rc::new(self.known.replay(shared.algorithm, shared.merge).at(shared.step));
        } else if shared.step != earlier.step {
            self.replay_step = Rc::new(self.replay_step.replay.at(shared.step));
        }
        if !same_run
            || (shared.mode, self.numbering, self.visit) != (earlier.mode, before.numbering, before.visit)
        {
            (self.in_progress, self.playing) = (MoveInProgress::default(), false);
        }
        let is_same_setting = (self.visit, shared.mode) == (before.visit, earlier.mode);
        self.picked = self.picked.filter(|&part| is_same_setting && shared.instance.has(part));
        self.follow_task(before);
        self.follow_shelf();
        let limits = self.size_limits();
        self.picked = self.picked.filter(|&part| limits.is_none_or(|limits| limits.allows(part)));
        self.playing &= !self.replay_step.is_last();
        self.yield_machine(before);
        self.note_progress();
    }
}
