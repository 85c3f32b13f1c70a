//! The course: its contents, or one screen. A deck's slide may show a screen too.

use std::rc::Rc;

use super::{App, Place, Setting, Stage, StageAction};
use crate::model::Placement;
use crate::solver::Algorithm;
use crate::state::{Mode, SharedState, View};
use crate::teach::course::ScreenIndex;

#[derive(Clone)]
pub(crate) struct Lesson {
    pub stage: Rc<Stage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LessonAction {
    /// Starts the task again. A test gets a new instance.
    StartAgain,
    /// Works out the screen's step of the proof on the instance of the workspace.
    UseOwnInstance,
    OpenInExplore,
}

impl Lesson {
    pub(super) fn new(shared: SharedState) -> Self {
        Self { stage: Rc::new(Stage::new(shared, Setting::Lesson)) }
    }

    pub(super) fn contents() -> Self {
        Self::new(SharedState { view: View::Lessons, ..SharedState::opening() })
    }

    /// `None` at the contents.
    pub(crate) fn screen(&self) -> Option<ScreenIndex> {
        self.stage.screen()
    }
}

impl App {
    /// Goes to the start of a screen. A test gets an instance that the learner has not had.
    pub(super) fn visit(&mut self, index: ScreenIndex) {
        let start = index.screen().task(self.session.draws.next() as u32).start;
        let presenting = self.place.is_presenting();
        self.go(Place::Lesson(Lesson::new(SharedState { presenting, ..start })));
    }

    /// Whether the screen on show could be worked out on an instance of the user's own.
    pub(crate) fn offers_own_instance(&self) -> bool {
        let Place::Lesson(lesson) = &self.place else { return false };
        let own = &self.session.last_opened.shared;
        lesson.screen().is_some_and(|index| index.screen().is_general)
            && own.example.is_none()
            && own.instance != lesson.stage.shared.instance
    }

    pub(super) fn act_on_lesson(&mut self, action: LessonAction) {
        let Some(stage) = self.place.stage().cloned() else { return };
        let Some(index) = stage.screen() else { return };
        match action {
            LessonAction::StartAgain if stage.task.is_some() && !index.screen().is_test() => {
                self.place.act_on_stage(StageAction::StartAgain, &mut self.session);
            }
            LessonAction::StartAgain => self.visit(index),
            LessonAction::UseOwnInstance => {
                let own = self.session.last_opened.shared.clone();
                self.go(Place::Lesson(Lesson::new(SharedState {
                    instance: own.instance,
                    example: own.example,
                    algorithm: Algorithm { two_phase: true, ..own.algorithm },
                    mode: Mode::Watch,
                    placement: Placement::default(),
                    ..stage.shared.clone()
                })));
            }
            LessonAction::OpenInExplore => {
                self.open_in_workspace(
                    SharedState { view: View::Explore, screen: None, ..stage.shared.clone() }.into(),
                );
                self.session.visit += 1;
            }
        }
    }
}
