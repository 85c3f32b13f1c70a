//! "My instances".

use super::*;
use crate::tests::classical;

fn with_own_instance() -> Browser {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "77");
    browser
}

#[test]
fn an_edited_instance_outlasts_examples_lessons_and_links() {
    let ways_out: [fn(&mut Browser); 3] = [
        |browser| {
            browser.send(WorkspaceAction::Open(Source::Empty));
            browser.open_example(Kind::Tight);
        },
        |browser| browser.send(Action::Show(View::Lessons)),
        |browser| {
            for capacity in [20, 21] {
                browser.go_to(&SharedState::from(classical(capacity, &[7, 8])).encode());
                browser.press("ArrowLeft");
            }
        },
    ];
    for leave in ways_out {
        let mut browser = with_own_instance();
        leave(&mut browser);
        browser.reopen();
        assert_eq!(browser.names(), ["My instance 1"]);
        browser.send(Action::Show(View::Explore));
        browser.open_own(0);
        assert_eq!(browser.capacity(), 77);
    }
}

#[test]
fn instances_are_listed_newest_first_under_the_names_that_they_are_given() {
    let mut browser = with_own_instance();
    for capacity in [9, 9, 8] {
        browser.send(Action::Import(classical(capacity, &[4]).named("orders")));
    }
    assert_eq!(browser.names(), ["orders (2)", "orders", "My instance 1"]);
    browser.open_own(2);
    assert_eq!(browser.names()[2], "My instance 1");
    browser.fill(Field::InstanceName, "Week 3");
    assert!(browser.title.starts_with("Week 3 · "));
    browser.reopen();
    assert_eq!(browser.names(), ["Week 3", "orders (2)", "orders"]);
    assert_eq!(browser.capacity(), 77);
}

#[test]
fn a_deleted_instance_comes_back_by_undo_or_from_the_menu_also_after_a_reload() {
    let mut browser = with_own_instance();
    browser.send(WorkspaceAction::Delete);
    browser.reload();
    assert!(browser.names().is_empty());
    browser.send(UNDO);
    assert_eq!((browser.capacity(), browser.names().len()), (77, 1));
    browser.send(REDO);
    let [Listed { id, .. }] = browser.library().instances(true)[..] else { panic!("one is deleted") };
    browser.send(WorkspaceAction::BringBack(id));
    assert_eq!((browser.capacity(), browser.names().len()), (77, 1));
}

#[test]
fn a_link_wins_and_undo_brings_the_edit_back() {
    for has_reload in [false, true] {
        let mut browser = with_own_instance();
        let link = "#example=tight&size=3&v=1";
        if has_reload {
            browser.open_tab(link)
        } else {
            browser.go_to(link)
        }
        assert_eq!(browser.capacity(), 6);
        browser.send(UNDO);
        assert_eq!(browser.capacity(), 77);
    }
}

#[test]
fn a_broken_link_says_why_and_leaves_the_work_on_show() {
    for (link, reason) in [
        ("#example=tight", "cut short"),
        ("#example=tight&v=9", "later version"),
        ("#screen=nowhere&v=1", "no lesson has"),
    ] {
        for has_reload in [false, true] {
            let mut browser = with_own_instance();
            if has_reload {
                browser.open_tab(link)
            } else {
                browser.go_to(link)
            }
            assert!(
                matches!(&browser.app().session.message, Some(Message::Error(error)) if error.contains(reason))
            );
            assert_eq!(browser.capacity(), 77);
        }
    }
}

#[test]
fn back_shows_an_instance_as_it_is_now() {
    let mut browser = with_own_instance();
    browser.send(Action::Show(View::Compare));
    browser.fill(CAPACITY, "88");
    browser.travel(-1);
    assert_eq!(
        (browser.stage().shared.view, browser.capacity(), browser.names().len()),
        (View::Explore, 88, 1)
    );
}

#[test]
fn undo_never_takes_back_what_another_tab_has_done() {
    let mut browser = with_own_instance();
    browser.open_tab("");
    browser.fill(CAPACITY, "88");
    browser.switch_to(0);
    browser.send(UNDO);
    assert_eq!(browser.capacity(), 88);
}

#[test]
fn a_worst_case_replaces_no_instance_and_never_scores() {
    let mut browser = with_own_instance();
    browser.send(StageAction::Enter(Mode::Challenge));
    browser.send(StageAction::SearchWorstCases(true));
    for capacity in [10, 11] {
        browser.send(StageAction::WorstCaseFound(classical(capacity, &[6, 6, 4])));
    }
    browser.send(StageAction::SearchWorstCases(false));
    browser.reload();
    assert!(browser.stage().known.optimum.is_proved());
    assert_eq!((browser.capacity(), browser.stage().challenge_score()), (11, None));
    browser.travel(-1);
    assert_eq!((browser.capacity(), browser.names().len()), (77, 1));
}

#[test]
fn entering_a_field_stops_the_search_for_worst_cases() {
    let mut browser = Browser::at("#example=greedy-miss&mode=challenge&v=1");
    browser.send(StageAction::SearchWorstCases(true));
    browser.send(WorkspaceAction::EnterField);
    browser.send(StageAction::WorstCaseFound(classical(21, &[6])));
    assert_eq!((browser.stage().worst_cases.is_running, browser.capacity()), (false, 10));
}

#[test]
fn an_instance_that_is_brought_back_gets_a_name_of_its_own() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "77");
    browser.send(WorkspaceAction::Delete);
    browser.fill(CAPACITY, "88");
    browser.send(WorkspaceAction::BringBack(browser.library().instances(true)[0].id));
    assert_eq!(browser.names(), ["My instance 1 (2)", "My instance 1"]);
}
