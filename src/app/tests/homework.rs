use super::*;

fn begin(browser: &mut Browser, name: &str) {
    browser.send(DeckAction::TakeName(name.to_owned()));
    browser.send(DeckAction::Turn(Page::Slide(0)));
}

/// The student at the task on show, and their points for it.
fn standing(browser: &Browser) -> (&str, u32) {
    let Place::Homework(homework) = &browser.app().place else { panic!("this is not a task") };
    (&homework.answer.name, homework.work().unwrap().points)
}

#[test]
fn a_task_waits_for_a_name_and_each_name_keeps_its_own_work() {
    let mut browser = Browser::at("#deck=homework&page=3&v=1");
    assert_eq!(browser.app().place.deck().unwrap().1, Page::Cover);
    begin(&mut browser, "First");
    browser.pick_bins(&[0]);
    for (name, points) in [("Second", 0), ("FIRST", 1)] {
        browser.send(DeckAction::Turn(Page::Cover));
        begin(&mut browser, name);
        assert_eq!(standing(&browser), (name, points));
    }
}

#[test]
fn a_name_in_another_tab_does_not_take_this_tab_s_moves() {
    let mut browser = Browser::at("#deck=homework&v=1");
    begin(&mut browser, "First");
    browser.open_tab("#deck=homework&v=1");
    begin(&mut browser, "Second");
    browser.switch_to(0);
    browser.reload();
    browser.pick_bins(&[0]);
    assert_eq!(standing(&browser), ("First", 1));
    browser.switch_to(1);
    assert_eq!(standing(&browser), ("Second", 0));
}

#[test]
fn no_key_and_no_action_shows_the_answer() {
    let mut browser = Browser::at("#deck=homework&v=1");
    begin(&mut browser, "First");
    let start = browser.stage().shared.clone();
    browser.send(StageAction::ShowAnswer);
    browser.send(Action::Advance { forward: true });
    ["End", "ArrowRight", "PageDown"].into_iter().for_each(|key| browser.press(key));
    assert_eq!(browser.stage().shared, start);
}
