//! The page's logic, played in a browser that is only a few maps and lists.

mod browser;
mod course_site;
mod decks;
mod editing;
mod homework;
mod instances;
mod presenting;
mod random_walk;
mod storage;
mod tasks;
mod why;

use self::browser::Browser;
use super::*;
use crate::examples::Kind;
use crate::model::Part;
use crate::teach::Move;

const CAPACITY: Field = Field::Number(Part::Capacity);
const UNDO: Action = Action::Travel(Direction::Undo);
const REDO: Action = Action::Travel(Direction::Redo);

/// What the tests ask of the tab that is in front.
impl Browser {
    fn stage(&self) -> &Stage {
        self.app().place.stage().unwrap()
    }

    fn capacity(&self) -> u32 {
        self.stage().shared.instance.capacity()
    }

    fn workspace(&self) -> &Workspace {
        let Place::Workspace(workspace) = &self.app().place else { panic!("this is not the workspace") };
        workspace
    }

    fn library(&self) -> &Library {
        &self.app().session.library
    }

    /// The entries under "My instances".
    fn names(&self) -> Vec<String> {
        self.library().instances(false).into_iter().map(|listed| listed.name).collect()
    }

    /// Types one letter at a time over a field's text, and leaves the field.
    fn fill(&mut self, field: Field, text: &str) {
        self.send(WorkspaceAction::EnterField);
        for (at, letter) in text.char_indices() {
            self.send(WorkspaceAction::Type(field, text[..at + letter.len_utf8()].to_owned()));
        }
        self.send(WorkspaceAction::LeaveField(field));
    }

    fn open_example(&mut self, kind: Kind) {
        self.send(WorkspaceAction::Open(Source::Example(kind)));
    }

    /// Chooses an entry of "My instances", counted from the top.
    fn open_own(&mut self, position: usize) {
        let id = self.library().instances(false)[position].id;
        self.send(WorkspaceAction::Open(Source::Own(id)));
    }

    fn pick_bins(&mut self, bins: &[u32]) {
        bins.iter().for_each(|&bin| self.send(StageAction::Play(Move::PickBin(bin))));
    }

    fn press(&mut self, key: &str) {
        if let Some(action) = self.app().action_for(&KeyPress { key: key.to_owned(), ..KeyPress::default() })
        {
            self.send(action);
        }
    }
}
