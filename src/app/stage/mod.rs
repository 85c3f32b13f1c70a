//! One figure, with all that is needed to work with it. Each place that shows a figure owns a stage.

mod action;
mod chips;
mod deriving;
mod editing;
mod stepping;
mod trying;

use std::rc::Rc;

pub(crate) use self::action::{ChipKey, Gesture, Seek, StageAction};
pub(crate) use self::chips::chip_runs;
use self::editing::OpenGesture;
use super::Message;
use crate::model::{Instance, Part, Placement};
use crate::state::{Mode, SharedState, View};
use crate::teach::course::ScreenIndex;
use crate::teach::homework::Work;
use crate::teach::{
    Attempt, Comparison, EditableParts, Facts, KnownOptima, MoveInProgress, ReplayStep, Task,
    challenge_score, normalised,
};

/// Where a stage stands. It decides what may be changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Workspace,
    /// A deck's slide with a view of the workspace.
    Slide,
    /// The same, in a deck that is homework.
    HomeworkSlide,
    Lesson,
    Homework,
    Embedded,
}

/// Who made the instance. Only the user's own can score in Challenge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Author {
    /// It is an example, or came with a link.
    Given,
    User,
    /// The search for worst cases.
    Search,
}

/// Whether the exact solver is at work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Search {
    /// It gives up after some seconds, unless it `is_patient`.
    Running {
        is_patient: bool,
    },
    Idle,
    /// It had all the time that it wanted, and ended without a proof.
    Exhausted,
}

impl Search {
    fn unless_known(known: &KnownOptima) -> Self {
        if known.is_complete() { Self::Idle } else { Self::Running { is_patient: false } }
    }
}

/// Challenge's search, which puts ever worse instances on the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct WorstCaseRun {
    pub is_running: bool,
    /// Of the run under way, or of the last. Each run has the next.
    pub seed: u32,
}

#[derive(Clone)]
pub(crate) struct Stage {
    /// All that a link restores.
    pub shared: SharedState,
    pub setting: Setting,
    pub author: Author,
    /// These follow from `shared`.
    pub replay_step: Rc<ReplayStep>,
    pub comparison: Option<Rc<Comparison>>,
    pub known: Rc<KnownOptima>,
    pub task: Option<Rc<Task>>,

    pub search: Search,
    pub worst_cases: WorstCaseRun,
    pub in_progress: MoveInProgress,
    pub attempt: Attempt,
    /// Answers that came before the optimum, on which they depend.
    waiting: Vec<StageAction>,
    pub is_playing: bool,
    /// The size and the step that a worst case had before each time that a clicker grew it.
    before_growing: Vec<(u32, Option<usize>)>,
    /// The size that the figure's handle and the arrow keys change.
    pub picked: Option<Part>,
    /// For a class, the position of the chip that the keyboard is at while none of its items is picked.
    chip_cursors: Vec<(u32, usize)>,
    gesture: Option<Rc<OpenGesture>>,
    /// It changes whenever the numbers of items and classes come to mean others.
    pub numbering: u32,
}

/// Each action makes a new stage, so its identity tells a component when to redraw.
impl PartialEq for Stage {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Stage {
    pub(super) fn new(shared: SharedState, setting: Setting) -> Self {
        let shared = normalised(shared);
        let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
        let [left, right] = shared.contenders();
        let replay = known.replay(right.algorithm, right.merge);
        let comparison = shared.is_comparison().then(|| {
            Rc::new(Comparison::of(
                &[known.replay(left.algorithm, left.merge), replay.clone()],
                shared.position(),
            ))
        });
        Self {
            setting,
            author: Author::Given,
            replay_step: Rc::new(replay.at(shared.step)),
            comparison,
            search: Search::unless_known(&known),
            known: Rc::new(known),
            task: trying::task_at(&shared),
            shared,
            worst_cases: WorstCaseRun::default(),
            in_progress: MoveInProgress::default(),
            attempt: Attempt::default(),
            waiting: Vec::new(),
            is_playing: false,
            before_growing: Vec::new(),
            picked: None,
            chip_cursors: Vec::new(),
            gesture: None,
            numbering: 0,
        }
    }

    pub(super) fn of_homework(work: Work) -> Self {
        Self { task: Some(Rc::new(work.task)), ..Self::new(work.shared, Setting::Homework) }
    }

    /// Shows something else, but keeps what is known if the instance is the same.
    pub(super) fn replace(&mut self, shared: SharedState, author: Author) {
        let before = self.clone();
        if shared.instance != before.shared.instance {
            self.renumber();
        }
        self.shared = shared;
        self.author = author;
        self.picked = None;
        self.gesture = None;
        self.before_growing.clear();
        self.in_progress = MoveInProgress::default();
        self.is_playing = false;
        self.worst_cases.is_running = false;
        self.derive(&before);
    }

    pub(crate) fn facts(&self) -> Facts<'_> {
        Facts { shared: &self.shared, replay_step: &self.replay_step, known: &self.known }
    }

    pub(crate) fn screen(&self) -> Option<ScreenIndex> {
        ScreenIndex::of(&self.shared)
    }

    /// `None` in Compare, and for a lesson's figure that has no moves.
    pub(crate) fn mode(&self) -> Option<Mode> {
        let has_mode = match self.shared.view {
            View::Explore => true,
            View::Compare => false,
            View::Lessons => self.shared.mode != Mode::Watch,
        };
        has_mode.then_some(self.shared.mode)
    }

    /// Whether every part of the instance may be changed.
    pub(crate) fn is_editable(&self) -> bool {
        match self.setting {
            Setting::Workspace | Setting::Slide | Setting::HomeworkSlide => true,
            Setting::Lesson | Setting::Homework | Setting::Embedded => false,
        }
    }

    /// Whether the editor and the cards stand around the stage.
    pub(crate) fn has_editor(&self) -> bool {
        self.setting == Setting::Workspace && !self.shared.presenting
    }

    /// Whether the user may ask why the optimum is optimal. That would give away a task.
    pub(crate) fn offers_why(&self) -> bool {
        match self.setting {
            Setting::Workspace | Setting::Slide => {
                matches!(self.mode(), None | Some(Mode::Watch | Mode::Challenge))
            }
            Setting::Lesson => {
                self.screen().is_some_and(|index| index.screen().offers_why) && self.is_concluded()
            }
            Setting::HomeworkSlide | Setting::Homework | Setting::Embedded => false,
        }
    }

    /// Whether a press on the figure picks a size. In Predict, Pack and Merge it is a move.
    pub(crate) fn is_resizable(&self) -> bool {
        match self.size_limits() {
            None => matches!(self.mode(), None | Some(Mode::Watch | Mode::Challenge)),
            Some(limits) => limits.has_handles(),
        }
    }

    /// The parts that the user may change, unless that is all of them.
    pub(crate) fn size_limits(&self) -> Option<EditableParts> {
        (!self.is_editable()).then(|| self.editable_parts())
    }

    pub(crate) fn challenge_score(&self) -> Option<u64> {
        if self.mode() != Some(Mode::Challenge) || self.author != Author::User {
            return None;
        }
        challenge_score(&self.shared, &self.replay_step.replay, &self.known)
    }

    /// Like [`Self::update`], with the error as a message.
    pub(super) fn act(&mut self, action: StageAction, message: &mut Option<Message>) {
        if let Err(error) = self.update(action) {
            *message = Some(Message::Error(error));
        }
    }

    /// Fails, with the reason, if an edit is refused or the solver has failed.
    pub(super) fn update(&mut self, action: StageAction) -> Result<(), String> {
        if self.must_wait_for_search(&action) {
            self.waiting.push(action);
            return Ok(());
        }
        let before = self.clone();
        let kind_of_try = action.kind_of_try();
        self.apply(action)?;
        self.derive(&before);
        if kind_of_try.is_some_and(|kind| self.count_try(&before, kind)) {
            self.update(StageAction::ShowAnswer)?;
        }
        std::mem::take(&mut self.waiting).into_iter().try_for_each(|action| self.update(action))
    }

    fn apply(&mut self, action: StageAction) -> Result<(), String> {
        if action.ends_gesture() {
            self.gesture = None;
        }
        match action {
            StageAction::Edit(edit, gesture) => self.edit(&edit, gesture)?,
            StageAction::SetExample(example, gesture) => self.set_example(example, gesture)?,
            StageAction::Nudge(part, steps) => self.nudge(part, steps)?,
            StageAction::AddItem(class) => self.add_item_to(class)?,
            StageAction::DuplicateItem(item) => self.duplicate_item(item)?,
            StageAction::Pick(part) => self.pick(part),
            StageAction::Chips(class, key) => self.press_on_chips(class, key)?,
            StageAction::EndGesture => self.gesture = None,
            StageAction::CancelGesture => self.cancel_gesture(),

            StageAction::Choose(algorithm) => {
                self.shared.algorithm = algorithm;
                self.shared.step = self.shared.mode.first_step();
                // Merging by hand starts from this algorithm's Phase 1.
                if self.shared.mode == Mode::Merge {
                    self.shared.placement = Placement::default();
                }
            }
            StageAction::SetMergeOrder(merge) => {
                if self.shared.view == View::Compare && self.shared.against.two_phase {
                    self.shared.against_merge.get_or_insert(self.shared.merge);
                }
                self.shared.merge = merge;
            }
            StageAction::SetAgainstMergeOrder(merge) => self.shared.against_merge = Some(merge),
            StageAction::ShowPlot(shows_plot) => self.shared.shows_plot = shows_plot,
            StageAction::OpenPoint(curve, example) => self.open_point(curve, example)?,
            StageAction::LetClickerGrow(grows) => self.shared.grows = grows,
            StageAction::CompareAgainst(algorithm) => self.shared.against = algorithm,
            StageAction::SetLabels(labels) => self.shared.labels = labels,
            StageAction::Present(is_presenting) => self.present(is_presenting),
            StageAction::Enter(mode) if mode == self.shared.mode => {}
            StageAction::Enter(mode) => {
                self.shared.mode = mode;
                self.shared.step = mode.first_step();
                self.shared.placement = Placement::default();
            }

            StageAction::Seek(seek) => {
                self.is_playing = false;
                self.in_progress = MoveInProgress::default();
                self.seek(seek);
            }
            StageAction::Grow { forward } => self.grow(forward)?,
            StageAction::TogglePlay => self.toggle_play(),
            StageAction::Pause => self.is_playing = false,
            StageAction::Tick if self.is_playing => self.seek(Seek::Next),
            StageAction::Tick => {}

            StageAction::Play(the_move) => self.play(the_move),
            StageAction::Answer(response) => self.answer(&response),
            StageAction::ClaimImpossible => self.attempt.claim(),
            StageAction::Hint => self.attempt.ask_for_hint(),
            StageAction::ShowAnswer => self.show_answer(),
            StageAction::HideAnswer => {
                let questions = self.questions();
                self.attempt.quiz.go_back(&questions);
            }
            StageAction::StartAgain => self.start_again(),

            StageAction::SearchWorstCases(is_running) => self.search_worst_cases(is_running),
            StageAction::WorstCaseFound(instance) => self.show_worst_case(instance),
            StageAction::SetSearch(search) => self.search = search,
            StageAction::SolverProgress(instance, report) if instance == self.shared.instance => {
                report.teach(Rc::make_mut(&mut self.known));
            }
            StageAction::SolverEnded(instance, error) if instance == self.shared.instance => {
                self.end_search(error)?
            }
            StageAction::ProofChecked(instance, check) if instance == self.shared.instance => {
                Rc::make_mut(&mut self.known).learn_proof(check);
            }
            StageAction::AverageFound(average) => Rc::make_mut(&mut self.known).learn_average(average),
            StageAction::SolverProgress(..)
            | StageAction::SolverEnded(..)
            | StageAction::ProofChecked(..) => {}
        }
        Ok(())
    }

    fn end_search(&mut self, error: Option<String>) -> Result<(), String> {
        let was_patient = self.search == Search::Running { is_patient: true };
        self.search = if was_patient && error.is_none() { Search::Exhausted } else { Search::Idle };
        self.watch_try();
        error.map_or(Ok(()), |error| {
            Err(format!("{error} Your work is safe. Press “Keep trying” to start it again."))
        })
    }

    /// Gives the instance another name, which outdates nothing else.
    pub(super) fn rename(&mut self, name: String) {
        let before = self.clone();
        self.shared.instance = Rc::new(Instance::clone(&self.shared.instance).named(name));
        self.derive(&before);
    }
}
