//! Progress in the course.

use super::*;

const SCREEN: &str = "#screen=by-hand&v=1";

#[test]
fn a_task_is_done_only_by_the_learner_s_own_moves() {
    let mut browser = Browser::at(SCREEN);
    browser.finish_search();
    browser.send(StageAction::ShowAnswer);
    assert!(browser.stage().is_concluded() && !browser.library().progress.has_done("by-hand"));

    let answer: Vec<u32> = browser.stage().shared.placement.entries().flatten().collect();
    browser.send(LessonAction::StartAgain);
    browser.pick_bins(&answer);
    browser.reopen();
    assert!(browser.library().progress.has_done("by-hand"));
    assert_eq!(browser.stage().shared.screen.as_deref(), Some("by-hand"));
}

#[test]
fn the_progress_of_two_tabs_is_joined() {
    let mut browser = Browser::at("");
    browser.open_tab(SCREEN);
    browser.switch_to(0);
    browser.go_to("#screen=setups&v=1");
    browser.reopen();
    assert!(["by-hand", "setups"].iter().all(|screen| browser.library().progress.has_seen(screen)));
}

#[test]
fn an_answer_that_comes_before_the_optimum_is_judged_after_it() {
    let mut browser = Browser::at("#screen=optimum&v=1");
    browser.send(StageAction::Answer(crate::teach::Response::Number("1.26".into(), None)));
    assert_eq!(browser.stage().verdict().unwrap().right, None);
    browser.finish_search();
    assert!(browser.library().progress.has_done("optimum"));
}
