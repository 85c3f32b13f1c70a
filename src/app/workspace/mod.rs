//! Explore and Compare, where the user's instances are made.

mod typing;

use std::rc::Rc;

pub(crate) use self::typing::{Draft, Field};
use super::session::Session;
use super::{Author, Direction, Gesture, Library, Message, Setting, Stage, StageAction};
use crate::examples::{self, Example, Kind};
use crate::model::Instance;
use crate::solver::Algorithm;
use crate::state::{Body, DocumentId, SharedState, View};
use crate::teach::{KnownOptima, telling_rival};

const PACKING_LOST: &str = "Your packing starts again. Undo brings it back.";

/// What the workspace can have open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Opened {
    /// An example or a link has none, until it is edited.
    pub document: Option<DocumentId>,
    pub shared: SharedState,
}

impl From<SharedState> for Opened {
    fn from(shared: SharedState) -> Self {
        Self { document: None, shared }
    }
}

impl Opened {
    /// With the document's present content, if that has changed since. A copy of a deleted one is like any link.
    pub(super) fn up_to_date(self, library: &Library) -> Self {
        let Self { document, shared } = self;
        match document.and_then(|id| library.get(id)?.instance()) {
            None => shared.into(),
            Some(saved) if saved.instance == shared.instance && saved.placement == shared.placement => {
                Self { document, shared: SharedState { instance: saved.instance.clone(), ..shared } }
            }
            Some(saved) => Self {
                document,
                shared: SharedState { view: shared.view, presenting: shared.presenting, ..saved.clone() },
            },
        }
    }

    /// Whether opening `next` takes this instance, or its packing, out of sight.
    pub(super) fn is_lost_in(&self, next: &Self) -> bool {
        if self.document.is_some() {
            self.document != next.document
        } else {
            self.shared.is_lost_in(&next.shared)
        }
    }

    fn author(&self) -> Author {
        if self.document.is_some() { Author::User } else { Author::Given }
    }
}

/// An entry of the Example menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Own(DocumentId),
    Example(Kind),
    Empty,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum WorkspaceAction {
    Open(Source),
    /// Deletes the document on show.
    Delete,
    BringBack(DocumentId),

    EnterField,
    /// The field's whole text, after a key.
    Type(Field, String),
    /// The up or down arrow, in a field with a number.
    Step(Field, i64),
    /// Escape, which shows the instance's own value again.
    RevertField(Field),
    LeaveField(Field),
    /// Adds the weights of a text such as "4 7 3×2" to a class.
    AddWeights(u32, String),
    /// Enter after the last field. It starts a class, unless the last class is still empty.
    StartNextClass,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Workspace {
    pub stage: Rc<Stage>,
    pub document: Option<DocumentId>,
    /// What is typed in fields, where that differs from what the instance would show.
    pub drafts: Vec<Draft>,
}

fn empty_instance() -> Instance {
    examples::instance(10, 1, &[(1, 1)], &[])
}

/// An example that opens in Compare gets a rival, if the optimum would teach nothing.
fn with_rival(mut shared: SharedState) -> SharedState {
    if shared.view == View::Compare && shared.against == Algorithm::EXACT && shared.example.is_some() {
        let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
        if let Some(rival) = telling_rival(&shared, &known) {
            shared.against = rival.algorithm;
            shared.against_merge = rival.algorithm.two_phase.then_some(rival.merge);
        }
    }
    shared
}

impl Workspace {
    pub(super) fn new(opened: Opened, library: &Library) -> Self {
        let opened = opened.up_to_date(library);
        let mut stage = Stage::new(opened.shared.clone(), Setting::Workspace);
        stage.author = opened.author();
        Self { stage: Rc::new(stage), document: opened.document, drafts: Vec::new() }
    }

    pub(super) fn opened(&self) -> Opened {
        Opened { document: self.document, shared: self.stage.shared.clone() }
    }

    /// `None` for a link's instance, and for a worst case that the search has found.
    pub(crate) fn source(&self) -> Option<Source> {
        let shared = &self.stage.shared;
        match (self.document, shared.example) {
            (Some(id), _) => Some(Source::Own(id)),
            (None, Some(example)) => Some(Source::Example(example.kind)),
            (None, None) => (*shared.instance == empty_instance()).then_some(Source::Empty),
        }
    }

    /// Shows something else, without a step of Undo.
    fn replace(&mut self, opened: Opened, library: &Library) {
        let opened = opened.up_to_date(library);
        let is_same_instance = opened.shared.instance == self.stage.shared.instance;
        let author = if is_same_instance && opened.document == self.document {
            self.stage.author
        } else {
            opened.author()
        };
        Rc::make_mut(&mut self.stage).replace(opened.shared, author);
        self.document = opened.document;
        if !is_same_instance {
            self.drafts.clear();
        }
    }

    pub(super) fn open(&mut self, opened: Opened, session: &mut Session) {
        let left = self.opened();
        self.replace(opened, &session.library);
        if left.is_lost_in(&self.opened()) {
            session.instance_undo.remember_view(left);
        }
        session.message = None;
        session.dialog = None;
    }

    /// The view stays as it is. An example also keeps the mode and the labels.
    fn open_source(&mut self, source: Source, session: &mut Session) {
        let SharedState { view, labels, mode, .. } = self.stage.shared;
        let in_this_view = |shared| {
            Opened::from(with_rival(SharedState { view, labels, mode, step: mode.first_step(), ..shared }))
        };
        let opened = match source {
            Source::Example(kind) => in_this_view(Example::from(kind).into()),
            Source::Empty => in_this_view(empty_instance().into()),
            Source::Own(id) => {
                let Some(Body::Instance(saved)) = session.library.body(id) else { return };
                let shared = if saved.placement.is_blank() {
                    in_this_view(saved).shared
                } else {
                    SharedState { view, labels, ..saved }
                };
                Opened { document: Some(id), shared }
            }
        };
        self.open(opened, session);
        session.visit += 1;
    }

    /// Goes from Explore to Compare, or back.
    pub(super) fn show(&mut self, view: View, session: &mut Session) {
        if view == self.stage.shared.view {
            return;
        }
        let shared = with_rival(SharedState { view, ..self.stage.shared.clone() });
        self.open(Opened { document: self.document, shared }, session);
        session.visit += 1;
    }

    pub(super) fn travel(&mut self, direction: Direction, session: &mut Session) {
        if let Some(mut opened) = session.instance_undo.travel(direction, self.opened(), &mut session.library)
        {
            opened.shared.view = self.stage.shared.view;
            opened.shared.presenting = self.stage.shared.presenting;
            self.replace(opened, &session.library);
            self.drafts.clear();
            session.message = None;
        }
    }

    pub(super) fn follow_library(&mut self, library: &Library) {
        let opened = self.opened().up_to_date(library);
        if opened != self.opened() {
            self.replace(opened, library);
        }
    }

    fn delete(&mut self, session: &mut Session) {
        let Some(id) = self.document else { return };
        let message = format!(
            "“{}” was deleted. Undo or the File menu brings it back.",
            self.stage.shared.instance.name()
        );
        session.instance_undo.remember_document(self.opened(), id, &session.library);
        session.library.delete(id);
        self.replace(
            SharedState { view: self.stage.shared.view, ..SharedState::opening() }.into(),
            &session.library,
        );
        session.message = Some(Message::Notice(message));
        session.visit += 1;
    }

    /// Another instance may have taken its name since.
    fn bring_back(&mut self, id: DocumentId, session: &mut Session) {
        let Some(Body::Instance(shared)) = session.library.deleted(id) else { return };
        let name = session.library.free_name(shared.instance.name());
        let instance = Rc::new(Instance::clone(&shared.instance).named(name));
        session.library.save(id, Body::Instance(SharedState { instance, ..shared }));
        self.open_source(Source::Own(id), session);
    }

    pub(super) fn update(&mut self, action: WorkspaceAction, session: &mut Session) {
        match action {
            WorkspaceAction::Open(source) => self.open_source(source, session),
            WorkspaceAction::Delete => self.delete(session),
            WorkspaceAction::BringBack(id) => self.bring_back(id, session),
            // A new instance would change the text under the user's fingers.
            WorkspaceAction::EnterField => self.act(StageAction::SearchWorstCases(false), session),
            WorkspaceAction::Type(field, text) => self.type_text(field, text, session),
            WorkspaceAction::Step(field, steps) => self.step_field(field, steps, session),
            WorkspaceAction::RevertField(field) => self.drafts.retain(|draft| draft.field != field),
            WorkspaceAction::LeaveField(field) => self.leave_field(field, session),
            WorkspaceAction::AddWeights(class, text) => self.add_weights(class, text, session),
            WorkspaceAction::StartNextClass => self.start_next_class(session),
        }
    }

    pub(super) fn act(&mut self, action: StageAction, session: &mut Session) {
        let before = self.stage.clone();
        if let Err(error) = self.try_to_act(action, session) {
            session.message = Some(Message::Error(error));
        }
        // Back leads from a point's instance to its plot.
        if self.stage.shared.shows_plot != before.shared.shows_plot {
            session.visit += 1;
        }
        self.follow_with_drafts(&before, session);
    }

    /// Acts on the stage, and keeps the document and Undo in step with it.
    fn try_to_act(&mut self, action: StageAction, session: &mut Session) -> Result<(), String> {
        let before = self.stage.clone();
        if matches!(action, StageAction::CancelGesture) && before.gesture().is_some() {
            if let Some(opened) = session.instance_undo.take_back(&mut session.library) {
                self.document = opened.document;
            }
            return Rc::make_mut(&mut self.stage).update(action);
        }
        Rc::make_mut(&mut self.stage).update(action)?;
        let is_edited = self.stage.shared.instance != before.shared.instance;
        if is_edited || self.stage.shared.placement != before.shared.placement {
            self.keep_change(&before, session);
        }
        match (is_edited, before.shared.placement.is_blank(), self.stage.shared.placement.is_blank()) {
            (true, false, true) => session.message = Some(Message::Done(PACKING_LOST.to_owned())),
            // The text in a field has passed through a value that the packing did not fit.
            (true, true, false) => session.message = None,
            _ => {}
        }
        Ok(())
    }

    /// The first edit of an example or a link makes a document. A worst case never goes into one.
    fn keep_change(&mut self, before: &Stage, session: &mut Session) {
        let left = Opened { document: self.document, shared: before.shared.clone() };
        let is_new_step = !self.stage.continues_gesture_of(before);
        match self.stage.author {
            Author::User if self.document.is_none() => {
                let name = session.library.free_name(self.stage.shared.instance.name());
                Rc::make_mut(&mut self.stage).rename(name);
                self.document = Some(session.library.new_id());
            }
            Author::User => {}
            Author::Given => self.document = None,
            Author::Search => {
                self.document = None;
                // Back leads to the instance that the search has taken the place of.
                if is_new_step && self.stage.gesture() == Some(Gesture::WorstCaseSearch) {
                    session.visit += 1;
                }
            }
        }
        match (self.document, is_new_step) {
            (Some(id), true) => session.instance_undo.remember_document(left, id, &session.library),
            (None, true) => session.instance_undo.remember_view(left),
            (_, false) => {}
        }
        if let Some(id) = self.document {
            session.library.save(id, Body::Instance(self.stage.shared.unpresented()));
        }
    }
}
