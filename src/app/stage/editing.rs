//! Changing the instance.

use std::rc::Rc;

use super::{Author, Gesture, Stage};
use crate::app::MAX_ITEMS;
use crate::examples::Example;
use crate::model::{Edit, Instance, Item, Part, Placement};
use crate::state::{Mode, SharedState};
use crate::teach::Attempt;

/// A new item takes about this part of the room beside its setup, so that it has a label and an edge to drag.
const NEW_ITEMS_TO_A_BIN: u32 = 4;

/// A gesture that is under way, and how things stood before it.
pub(super) struct OpenGesture {
    kind: Gesture,
    start: SharedState,
    author: Author,
    attempt: Attempt,
}

/// The step that stands for `step` once the items number `new` and not `old`: the same, or in Phase 2 the same merge.
fn kept_step(step: usize, old: usize, new: usize) -> usize {
    if step >= old && old > 0 { step - old + new } else { step.min(new) }
}

/// The step and the packing of `start`, as far as they suit another instance.
fn carried_over(start: &SharedState, instance: &Instance) -> (Option<usize>, Placement) {
    if instance.has_numbers_of(&start.instance) {
        return (start.step, start.placement.clone());
    }
    let (old, new) = (start.instance.items().len(), instance.items().len());
    let step = match start.mode {
        Mode::Watch => start.step.map(|step| kept_step(step, old, new)),
        mode => mode.first_step(),
    };
    // Merges start from Phase 1, which the edit may have changed. Fewer items have new numbers.
    if start.placement.is_blank() || start.mode != Mode::Pack || new < old {
        return (step, Placement::default());
    }
    let bins = (0..new as u32).map(|item| start.placement.bin_of(item)).collect();
    (step, Placement::new(instance, bins).unwrap_or_default())
}

impl Stage {
    pub(in crate::app) fn gesture(&self) -> Option<Gesture> {
        self.gesture.as_ref().map(|open| open.kind)
    }

    pub(in crate::app) fn continues_gesture_of(&self, before: &Self) -> bool {
        self.gesture.as_ref().zip(before.gesture.as_ref()).is_some_and(|(now, then)| Rc::ptr_eq(now, then))
    }

    pub(super) fn may_change(&self, part: Part) -> bool {
        self.shared.instance.has(part) && self.size_limits().is_none_or(|limits| limits.allows(part))
    }

    fn may_make(&self, edit: &Edit) -> bool {
        let is_allowed = match (self.size_limits(), edit) {
            (None, _) => true,
            (Some(limits), Edit::Set(part, _)) => limits.allows(*part),
            (Some(limits), Edit::MoveItem { .. }) => limits.order,
            (Some(_), _) => false,
        };
        is_allowed && edit.has_its_parts_in(&self.shared.instance)
    }

    /// The step and the packing are carried over from the start of the gesture. So a packing outlasts
    /// the "10" that is typed on the way to "100".
    fn change(
        &mut self,
        instance: Instance,
        example: Option<Example>,
        author: Author,
        gesture: Option<Gesture>,
    ) {
        if gesture != self.gesture() {
            let (start, attempt) = (self.shared.clone(), self.attempt.clone());
            self.gesture =
                gesture.map(|kind| Rc::new(OpenGesture { kind, start, author: self.author, attempt }));
        }
        let start = self.gesture.as_ref().map_or(&self.shared, |open| &open.start);
        let (step, placement) = carried_over(start, &instance);
        let (old, new) = (start.instance.items().len(), instance.items().len());
        let compare_step = start.compare_step.map(|step| kept_step(step, old, new));
        let instance = Rc::new(instance);
        self.shared = SharedState { instance, example, step, compare_step, placement, ..self.shared.clone() };
        self.before_growing.clear();
        self.author = author;
        self.worst_cases.is_running &= author == Author::Search;
    }

    /// An edit of something that is gone, or that a task has fixed, does nothing.
    pub(super) fn edit(&mut self, edit: &Edit, gesture: Option<Gesture>) -> Result<(), String> {
        if !self.may_make(edit) {
            return Ok(());
        }
        let current = &self.shared.instance;
        let edited = current.edited(edit).and_then(|edited| edited.check_size(MAX_ITEMS).map(|()| edited));
        let edited = edited.map_err(|error| error.to_string())?;
        if edited == **current {
            return Ok(());
        }
        // An example's title no longer describes it once it is changed.
        let loses_title = self.shared.example.is_some() && edited.name() == current.name();
        self.change(if loses_title { edited.named("") } else { edited }, None, Author::User, gesture);
        if edit.renumbers() {
            self.renumber();
        }
        Ok(())
    }

    pub(super) fn set_example(&mut self, example: Example, gesture: Option<Gesture>) -> Result<(), String> {
        let is_on_show = self.shared.example.is_some_and(|shown| shown.kind == example.kind);
        if is_on_show && self.size_limits().is_none_or(|limits| limits.size) {
            let example = example.validate(MAX_ITEMS)?;
            if Some(example) != self.shared.example {
                self.change(example.instance(), Some(example), Author::Given, gesture);
            }
        }
        Ok(())
    }

    pub(super) fn cancel_gesture(&mut self) {
        let Some(open) = self.gesture.take() else { return };
        let SharedState { instance, example, step, compare_step, placement, .. } = open.start.clone();
        self.shared = SharedState { instance, example, step, compare_step, placement, ..self.shared.clone() };
        self.author = open.author;
        self.attempt = open.attempt.clone();
        self.worst_cases.is_running = false;
    }

    pub(super) fn renumber(&mut self) {
        self.numbering += 1;
        self.picked = None;
    }

    pub(super) fn pick(&mut self, part: Option<Part>) {
        self.picked = part;
        // The user takes over from the search.
        self.worst_cases.is_running &= part.is_none();
    }

    /// A run of nudges of one part is one Undo.
    pub(super) fn nudge(&mut self, part: Part, steps: i64) -> Result<(), String> {
        if !self.may_change(part) {
            return Ok(());
        }
        self.pick(Some(part));
        let instance = &self.shared.instance;
        self.edit(&instance.setting(part, instance.stepped(part, steps)), Some(Gesture::Nudge(part)))
    }

    fn add_item(&mut self, Item { class, weight }: Item) -> Result<(), String> {
        let instance = self.shared.instance.clone();
        self.edit(&Edit::AddItems { class, weights: vec![instance.size(weight).number] }, None)?;
        self.pick(Some(Part::Weight(instance.items().len())));
        Ok(())
    }

    pub(super) fn add_item_to(&mut self, class: u32) -> Result<(), String> {
        let instance = &self.shared.instance;
        let Some(setup) = instance.classes().get(class as usize) else { return Ok(()) };
        let (room, step) = (instance.capacity().saturating_sub(setup.setup_weight), instance.size_step());
        let weight = (room / NEW_ITEMS_TO_A_BIN / step * step).max(step.min(room));
        self.add_item(Item { class, weight })
    }

    pub(super) fn duplicate_item(&mut self, item: u32) -> Result<(), String> {
        self.shared.instance.items().get(item as usize).copied().map_or(Ok(()), |item| self.add_item(item))
    }

    pub(super) fn search_worst_cases(&mut self, is_wanted: bool) {
        if is_wanted || self.worst_cases.is_running {
            self.gesture = None;
        }
        self.worst_cases.is_running = is_wanted && self.is_editable();
        self.worst_cases.seed += u32::from(is_wanted);
    }

    /// All the finds of one run are one Undo.
    pub(super) fn show_worst_case(&mut self, instance: Instance) {
        if self.worst_cases.is_running && instance != *self.shared.instance {
            self.change(instance, None, Author::Search, Some(Gesture::WorstCaseSearch));
            self.renumber();
        }
    }
}
