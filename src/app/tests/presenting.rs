use super::*;
use crate::examples::Example;
use crate::heuristics::MergeOrder;
use crate::state::Deck;
use crate::teach::ratio_plot;

impl Browser {
    /// What the room sees: the slide, the size, the step or the question, and whether the answer shows.
    fn seen(&self) -> (Option<Page>, Option<u32>, usize, bool) {
        let stage = self.stage();
        let size = stage.shared.worst_case().map(|family| family.size);
        (
            self.app().place.deck().map(|(_, page)| page),
            size,
            stage.lead().step + stage.attempt.quiz.answered,
            stage.is_concluded(),
        )
    }

    fn click(&mut self, key: &str, times: usize) {
        for _ in 0..times {
            self.press(key);
            self.finish_search();
        }
    }
}

#[test]
fn page_up_takes_back_each_page_down_of_the_lecture() {
    let mut browser = Browser::at("#deck=lecture&page=1&v=1");
    let mut seen = vec![browser.seen()];
    loop {
        browser.click("PageDown", 1);
        if seen.last() == Some(&browser.seen()) {
            break;
        }
        seen.push(browser.seen());
    }
    assert_eq!(browser.seen().0, Some(Page::Slide(Deck::lecture().slides.len() - 1)));
    assert!(seen.contains(&(Some(Page::Slide(3)), Some(60), 60, true)));
    for expected in seen.iter().rev() {
        assert_eq!(browser.seen(), *expected);
        browser.click("PageUp", 1);
    }
}

#[test]
fn going_back_meets_an_unseen_slide_at_its_end_and_a_seen_one_as_it_was_left() {
    let mut browser = Browser::at("#deck=lecture&page=5&v=1");
    browser.click("PageUp", 1);
    assert_eq!(browser.seen(), (Some(Page::Slide(3)), Some(60), 60, true));
    browser.click("PageUp", 3 + 5);
    browser.send(DeckAction::TurnSlide { forward: true });
    browser.click("PageUp", 1);
    assert_eq!(browser.seen(), (Some(Page::Slide(3)), Some(12), 7, true));
    browser.press("Escape");
    browser.send(DeckAction::Turn(Page::Slide(3)));
    assert_eq!(browser.seen().2, 0);
}

#[test]
fn a_worst_case_is_presented_from_its_first_step_beside_the_optimum() {
    for view in ["explore", "compare"] {
        let mut browser = Browser::at(&format!("#example=proposition-1&view={view}&v=1"));
        browser.send(Action::Present(true));
        assert_eq!((browser.seen().2, browser.stage().comparison.is_some()), (0, true));
        browser.click("PageDown", 13);
        assert_eq!(browser.seen().1, Some(24));
    }
}

#[test]
fn escape_in_full_screen_closes_the_qr_code_and_the_next_click_returns_to_full_screen() {
    let mut browser = Browser::at("#deck=lecture&page=3&v=1");
    browser.press("q");
    browser.send(Action::LeftFullscreen);
    assert_eq!((browser.app().session.dialog, browser.app().place.is_presenting()), (None, true));
    let effects = browser.app().clone().update(Action::Advance { forward: true }, 0);
    assert!(effects.contains(&Effect::Fullscreen(true)));
    browser.send(Action::LeftFullscreen);
    assert!(!browser.app().place.is_presenting());
}

#[test]
fn merge_order_matters_opens_in_compare_with_both_orders() {
    let mut browser = Browser::at("#example=tight&view=compare&v=1");
    browser.open_example(Kind::MergeOrder);
    let bins = |browser: &Browser| {
        browser.stage().comparison.as_ref().unwrap().sides.each_ref().map(|side| side.cost.bins)
    };
    assert_eq!(bins(&browser), [4, 3]);
    browser.send(StageAction::SetMergeOrder(MergeOrder::InOrder));
    assert_eq!(bins(&browser), [4, 4]);
    browser.send(StageAction::SetMergeOrder(MergeOrder::LargestFirst));
    assert_eq!(bins(&browser), [4, 3]);
}

#[test]
fn a_point_opens_its_instance_and_back_returns_to_the_finished_plot() {
    let mut browser = Browser::at("#example=random&size=8&classes=2&view=compare&plot=1&v=1");
    let study = browser.app().study_request().unwrap();
    for setups in crate::teach::Study::SETUPS {
        browser.send(StageAction::AverageFound(study.average(setups, std::time::Duration::MAX)));
    }
    let curve = ratio_plot(&browser.stage().shared, &browser.stage().known).unwrap().curves.remove(1);
    let example: Example = curve.points[4].example;
    browser.send(StageAction::OpenPoint(curve.contender, example));
    let shared = &browser.stage().shared;
    assert_eq!(
        (shared.example, shared.algorithm, shared.shows_plot),
        (Some(example), curve.contender.algorithm, false)
    );
    browser.travel(-1);
    assert_eq!((browser.stage().shared.shows_plot, browser.app().study_request()), (true, None));
}

#[test]
fn a_visit_to_the_worst_cases_is_remembered() {
    let mut browser = Browser::at("");
    assert!(!browser.library().progress.has_seen_worst_cases);
    browser.open_example(Kind::NextFitWorst);
    browser.open_example(Kind::TwoMerges);
    browser.reopen();
    assert!(browser.library().progress.has_seen_worst_cases);
}
