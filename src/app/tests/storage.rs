//! Storage that is full, and storage that other versions have written.

use super::*;
use crate::state::Deck;
use crate::tests::classical;

const DAY_MS: u64 = 24 * 60 * 60 * 1000;

fn with_storage(samples: &[&serde_json::Value]) -> Browser {
    let mut browser = Browser::default();
    for (key, text) in samples.iter().flat_map(|sample| sample.as_object().unwrap()) {
        browser.storage.insert(key.clone(), text.as_str().unwrap().to_owned());
    }
    browser.open_tab("");
    browser
}

fn json(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn all_that_version_1_stored_opens_and_is_left_as_it_was() {
    let (work, decks) = (
        include_str!("../../../tests/samples/v1/storage.json"),
        include_str!("../../../tests/samples/decks-v1/stored.json"),
    );
    let mut browser = with_storage(&[&json(work), &json(decks)["storage"]]);
    let released = browser.storage.clone();
    assert_eq!((browser.stage().shared.example.unwrap().size, browser.stage().shared.step), (5, Some(3)));
    assert_eq!(browser.library().progress.record("tp-ffd"), Some(150));
    assert_eq!(browser.library().decks(false)[0].name, "Café 第3週");
    browser.go_to("#deck=homework&v=1");
    assert_eq!(browser.app().session.answer_to(&Deck::homework()).unwrap().1.name, "Student Öne");

    browser.send(Action::Show(View::Explore));
    browser.open_own(0);
    assert_eq!(browser.stage().shared.instance.class(0).name, "Café");
    browser.fill(Field::InstanceName, "Renamed");
    browser.reopen();
    assert_eq!(browser.names(), ["Renamed"]);
    browser.send(WorkspaceAction::Delete);
    browser.now += 40 * DAY_MS;
    (0..2).for_each(|_| browser.reopen());
    assert!(browser.names().is_empty());
    assert!(released.iter().all(|(key, text)| browser.storage[key] == *text));
}

#[test]
fn all_that_version_2_stored_opens() {
    let stored = include_str!("../../../tests/samples/storage-v2/storage.json");
    // Each key ends with the site's folder, which the browser's part takes off.
    let mut browser = with_storage(&[&json(&stored.replace("/\":", "\":"))]);
    let shared = &browser.stage().shared;
    assert_eq!((shared.instance.name(), CAPACITY.value(shared).as_str()), ("Week 3 第3週", "12.5"));
    assert_eq!((shared.mode, shared.placement.bins().len()), (Mode::Pack, 2));
    assert!(browser.library().progress.has_seen("setups"));

    browser.send(WorkspaceAction::BringBack(browser.library().instances(true)[0].id));
    assert_eq!((browser.capacity(), browser.names().len()), (13, 2));
    browser.send(SlidesAction::OpenEditor(None));
    assert_eq!(browser.app().place.deck().unwrap().0.deck.slides.len(), 1);
    browser.go_to("#deck=homework&page=3&v=1");
    let Place::Homework(homework) = &browser.app().place else { panic!("the student is not known") };
    assert_eq!(
        (homework.answer.name.as_str(), homework.stage.shared.placement.bins().len()),
        ("Student Öne", 1)
    );
}

#[test]
fn what_a_later_version_has_stored_is_left_alone() {
    let later = json(
        r##"{"bpps.progress": "v=9", "bpps.document.00000000000000aa": "changed=1&v=9#instance=x&v=9"}"##,
    );
    let mut browser = with_storage(&[&later]);
    browser.fill(CAPACITY, "77");
    browser.go_to("#screen=setups&v=1");
    assert!(
        later.as_object().unwrap().iter().all(|(key, text)| browser.storage[key] == text.as_str().unwrap())
    );
}

#[test]
fn work_that_the_storage_refuses_is_marked_and_outlasts_a_reload() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "77");
    browser.quota = Some(0);
    browser.fill(CAPACITY, "88");
    for _ in 0..2 {
        assert_eq!((browser.capacity(), browser.library().has_unsaved_work()), (88, true));
        browser.reload();
    }
    browser.go_to("#deck=homework&v=1");
    assert!(browser.library().has_unsaved_work());
}

#[test]
fn deleting_makes_room_for_work_that_did_not_fit() {
    let weights: Vec<u32> = (1..400).map(|number| number * number % 997 + 1).collect();
    let mut browser = Browser::at("");
    browser.send(Action::Import(classical(1000, &weights).named("old")));
    browser.quota = Some(browser.storage.values().map(String::len).sum::<usize>() + 200);
    browser.send(Action::Import(classical(1001, &weights).named("new")));
    assert!(browser.library().has_unsaved_work());
    browser.open_own(1);
    browser.send(WorkspaceAction::Delete);
    assert!(!browser.library().has_unsaved_work());
    browser.reopen();
    assert_eq!(browser.names(), ["new"]);
}

#[test]
fn a_deleted_document_is_kept_for_thirty_days() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "77");
    browser.send(WorkspaceAction::Delete);
    for (days, deleted) in [(29, 1), (2, 0)] {
        browser.now += days * DAY_MS;
        browser.reopen();
        assert_eq!(browser.library().instances(true).len(), deleted);
    }
}
