//! The editor's fields. What is typed takes effect at once. If it is not valid, it stays as typed, with the reason.

use super::Workspace;
use crate::app::session::Session;
use crate::app::{Gesture, MAX_ITEMS, Stage, StageAction};
use crate::examples::Example;
use crate::formats::{typed_number, typed_weights};
use crate::model::{Edit, Number, Part};
use crate::state::SharedState;

/// In characters. It must fit a menu and a tab.
const LONGEST_INSTANCE_NAME: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Number(Part),
    /// The same number, in the bar of what is picked.
    PickedNumber(Part),
    InstanceName,
    ClassName(usize),
    ItemName(u32),
    /// Its text takes effect only at Enter, or when the field is left.
    NewWeights(u32),
    ExampleSize,
    ExampleClasses,
    ExampleSeed,
    ExampleSetups,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Draft {
    pub field: Field,
    pub text: String,
    pub error: Option<String>,
}

impl Field {
    /// What the field shows when nothing is typed in it.
    pub(crate) fn value(self, shared: &SharedState) -> String {
        let instance = &shared.instance;
        let example = shared.example.unwrap_or_default();
        match self {
            Self::Number(part) | Self::PickedNumber(part) if instance.has(part) => {
                instance.scale_of(part).amount(instance.value_of(part).into()).to_string()
            }
            Self::Number(_) | Self::PickedNumber(_) | Self::NewWeights(_) => String::new(),
            Self::InstanceName => instance.name().to_owned(),
            Self::ClassName(class) => {
                instance.classes().get(class).map(|class| class.name.clone()).unwrap_or_default()
            }
            Self::ItemName(item) => instance.item_name(item).unwrap_or_default().to_owned(),
            Self::ExampleSize => example.size.to_string(),
            Self::ExampleClasses => example.classes.to_string(),
            Self::ExampleSeed => example.seed.to_string(),
            Self::ExampleSetups => example.setups.to_string(),
        }
    }

    fn action(self, text: &str, shared: &SharedState) -> Result<StageAction, String> {
        let gesture = Some(Gesture::Typing(self));
        let edit = |edit| Ok(StageAction::Edit(edit, gesture));
        let set = |example| Ok(StageAction::SetExample(example, gesture));
        let example = shared.example.unwrap_or_default();
        match self {
            Self::Number(part) | Self::PickedNumber(part) => edit(Edit::Set(part, typed_number(text)?)),
            Self::InstanceName if text.trim().is_empty() => Err("Type a name.".to_owned()),
            Self::InstanceName => {
                edit(Edit::Rename(text.trim().chars().take(LONGEST_INSTANCE_NAME).collect()))
            }
            Self::ClassName(class) => edit(Edit::RenameClass(class, text.to_owned())),
            Self::ItemName(item) => edit(Edit::RenameItem(item, text.to_owned())),
            Self::NewWeights(class) => Ok(StageAction::Edit(
                Edit::AddItems { class, weights: typed_weights(text, MAX_ITEMS)? },
                None,
            )),
            Self::ExampleSize => set(Example { size: typed_count(text)?, ..example }),
            Self::ExampleClasses => set(Example { classes: typed_count(text)?, ..example }),
            Self::ExampleSeed => set(Example { seed: typed_count(text)?, ..example }),
            Self::ExampleSetups => set(Example { setups: typed_count(text)?, ..example }),
        }
    }

    fn is_in_picked_bar(self) -> bool {
        matches!(self, Self::PickedNumber(_) | Self::ItemName(_))
    }
}

fn typed_count(text: &str) -> Result<u32, String> {
    let count = typed_number(text)?.count().and_then(|count| u32::try_from(count).ok());
    count.ok_or_else(|| "Type a whole number from 0 to 4,294,967,295.".to_owned())
}

impl Workspace {
    pub(crate) fn draft(&self, field: Field) -> Option<&Draft> {
        self.drafts.iter().find(|draft| draft.field == field)
    }

    fn set_draft(&mut self, field: Field, text: String, error: Option<String>) {
        self.drafts.retain(|draft| draft.field != field);
        self.drafts.push(Draft { field, text, error });
    }

    fn submit(&mut self, field: Field, text: &str, session: &mut Session) -> Result<(), String> {
        self.try_to_act(field.action(text, &self.stage.shared)?, session)
    }

    pub(super) fn type_text(&mut self, field: Field, text: String, session: &mut Session) {
        self.act(StageAction::SearchWorstCases(false), session);
        if let Field::NewWeights(_) = field {
            return self.set_draft(field, text, None);
        }
        let before = self.stage.clone();
        let error = self.submit(field, &text, session).err();
        self.drafts.retain(|draft| draft.field != field);
        self.follow_with_drafts(&before, session);
        self.set_draft(field, text, error);
    }

    pub(super) fn step_field(&mut self, field: Field, steps: i64, session: &mut Session) {
        let stepped = field
            .value(&self.stage.shared)
            .parse::<Number>()
            .ok()
            .and_then(|number| number.plus(steps.into()));
        if let Some(number) = stepped {
            self.type_text(field, number.to_string(), session);
        }
    }

    pub(super) fn leave_field(&mut self, field: Field, session: &mut Session) {
        if let (Field::NewWeights(class), Some(draft)) = (field, self.draft(field)) {
            return self.add_weights(class, draft.text.clone(), session);
        }
        self.drafts.retain(|draft| draft.field != field || draft.error.is_some());
        if self.stage.gesture() == Some(Gesture::Typing(field)) {
            self.act(StageAction::EndGesture, session);
        }
    }

    pub(super) fn add_weights(&mut self, class: u32, text: String, session: &mut Session) {
        let (field, before) = (Field::NewWeights(class), self.stage.clone());
        self.drafts.retain(|draft| draft.field != field);
        if text.trim().is_empty() {
            return;
        }
        match self.submit(field, &text, session) {
            Ok(()) => self.follow_with_drafts(&before, session),
            Err(error) => self.set_draft(field, text, Some(error)),
        }
    }

    pub(super) fn start_next_class(&mut self, session: &mut Session) {
        let instance = &self.stage.shared.instance;
        let classes = instance.classes().len() as u32;
        if classes == 0 || instance.items().iter().any(|item| item.class + 1 == classes) {
            self.act(StageAction::Edit(Edit::AddClass, None), session);
        }
    }

    /// Drops the drafts whose fields now stand for something else. Tries again those that an edit may have made valid.
    pub(super) fn follow_with_drafts(&mut self, before: &Stage, session: &mut Session) {
        if self.stage.numbering != before.numbering {
            self.drafts.clear();
        }
        if self.stage.picked != before.picked {
            self.drafts.retain(|draft| !draft.field.is_in_picked_bar());
        }
        if self.stage.shared.instance == before.shared.instance {
            return;
        }
        for Draft { field, text, error } in std::mem::take(&mut self.drafts) {
            let error = match (field, error) {
                (Field::NewWeights(_), error) => error,
                // Something else has changed the instance, and the field should show that.
                (_, None) => continue,
                // A drag must stay one step of Undo.
                (_, error) if self.stage.gesture() == Some(Gesture::Drag) => error,
                (_, Some(_)) => match self.submit(field, &text, session) {
                    Ok(()) => continue,
                    Err(error) => Some(error),
                },
            };
            self.drafts.push(Draft { field, text, error });
        }
    }
}
