//! Fields, keys and gestures.

use super::*;
use crate::model::Edit;

fn error_of(browser: &Browser, field: Field) -> Option<&str> {
    browser.workspace().draft(field)?.error.as_deref()
}

#[test]
fn typing_in_one_field_is_one_undo() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "123");
    browser.send(UNDO);
    assert_eq!((browser.capacity(), browser.names().len()), (12, 0));
    browser.send(REDO);
    assert_eq!((browser.capacity(), browser.names().len()), (123, 1));
}

#[test]
fn an_invalid_entry_stays_until_another_edit_makes_it_valid() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "7");
    assert!(error_of(&browser, CAPACITY).unwrap().contains("6 + 2 > 7"));
    assert_eq!(browser.capacity(), 12);
    browser.fill(Field::Number(Part::SetupWeight(0)), "1");
    assert_eq!((error_of(&browser, CAPACITY), browser.capacity()), (None, 7));
}

#[test]
fn a_refused_entry_is_not_applied_to_the_class_that_takes_its_place() {
    let mut browser = Browser::at("");
    let field = Field::Number(Part::SetupWeight(1));
    browser.fill(field, "8");
    assert!(error_of(&browser, field).is_some());
    browser.send(StageAction::Edit(Edit::RemoveClass(1), None));
    assert_eq!((error_of(&browser, field), field.value(&browser.stage().shared)), (None, "3".to_owned()));
}

#[test]
fn weights_are_added_when_their_field_is_left_or_stay_with_the_reason() {
    let mut browser = Browser::at("");
    browser.fill(Field::NewWeights(0), "4 11");
    assert!(error_of(&browser, Field::NewWeights(0)).unwrap().contains("11 + 2 > 12"));
    browser.fill(Field::NewWeights(0), "0.5 2×3");
    let shared = &browser.stage().shared;
    assert_eq!([9, 11].map(|item| Field::Number(Part::Weight(item)).value(shared)), ["0.5", "3"]);
    assert_eq!(CAPACITY.value(shared), "12");
}

#[test]
fn a_packing_outlasts_the_values_that_typing_passes_through() {
    let mut browser = Browser::at("#example=two-merges&mode=pack&v=1");
    browser.send(StageAction::ShowAnswer);
    let packing = browser.stage().shared.placement.clone();
    browser.fill(CAPACITY, "100");
    assert_eq!((&browser.stage().shared.placement, &browser.app().session.message), (&packing, &None));

    browser.fill(CAPACITY, "10");
    assert!(browser.stage().shared.placement.is_blank() && browser.app().session.message.is_some());
    browser.send(UNDO);
    assert_eq!(browser.stage().shared.placement, packing);
}

#[test]
fn a_packing_of_an_example_outlasts_the_link_that_it_started_from() {
    let link = "#example=split-pays&mode=pack&v=1";
    let mut browser = Browser::at(link);
    browser.pick_bins(&[0, 1]);
    browser.open_tab(link);
    browser.send(UNDO);
    assert_eq!(browser.stage().shared.placement.bins().len(), 2);
}

#[test]
fn keys_on_chips_act_on_the_item_that_the_keys_before_them_have_reached() {
    let mut browser = Browser::at("");
    browser.send(StageAction::Pick(Some(Part::Weight(0))));
    for key in [ChipKey::Next, ChipKey::Nudge(1), ChipKey::Next, ChipKey::Remove] {
        browser.send(StageAction::Chips(0, key));
    }
    let items = browser.stage().shared.instance.items().iter().filter(|item| item.class == 0);
    assert_eq!(items.map(|item| item.weight).collect::<Vec<_>>(), [6, 5]);
}

#[test]
fn a_drag_that_is_cancelled_leaves_no_trace() {
    for link in ["#example=two-merges&v=1", "#screen=next-fit&v=1"] {
        let mut browser = Browser::at(link);
        let before = browser.stage().clone();
        let part = Part::SetupWeight(0);
        let instance = &before.shared.instance;
        browser
            .send(StageAction::Edit(instance.setting(part, instance.stepped(part, 1)), Some(Gesture::Drag)));
        assert_ne!(browser.stage().shared, before.shared);
        browser.send(StageAction::CancelGesture);
        assert_eq!((&browser.stage().shared, &browser.stage().attempt), (&before.shared, &before.attempt));
        assert!(
            browser.library().documents().is_empty()
                && !browser.app().session.instance_undo.can(Direction::Undo)
        );
    }
}

#[test]
fn merging_by_hand_does_not_change_what_compare_can_show() {
    let mut browser = Browser::at("#example=two-merges&mode=merge&v=1");
    browser.send(Action::Show(View::Compare));
    browser.send(StageAction::Choose("nf".parse().unwrap()));
    assert_eq!(browser.stage().shared.algorithm.to_string(), "nf");
}

#[test]
fn a_run_of_equal_chips_folds_apart_from_the_one_that_is_picked() {
    let instance = crate::tests::classical(10, &[[3, 3].as_slice(), &[1; 12]].concat());
    let items: Vec<u32> = (0..14).collect();
    assert_eq!(chip_runs(&instance, &items, None), [0..1, 1..2, 2..14]);
    assert_eq!(chip_runs(&instance, &items, Some(Part::Weight(7))), [0..1, 1..2, 2..7, 7..8, 8..14]);
}
