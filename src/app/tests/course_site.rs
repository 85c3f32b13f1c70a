//! The page in a course site's package, and tasks on the lecturer's own instance.

use super::*;
use crate::state::{Answer, Content, Deck, Mode, OpenDeck};
use crate::teach::homework::Work;

fn launched(link: &str, student: Option<(&str, &str)>) -> (App, Vec<Effect>) {
    let student =
        student.map(|(id, kept)| SiteStudent { name: "One, Ada".into(), id: id.into(), kept: kept.into() });
    let launch = Some(Launch { link: link.into(), student });
    App::start(Startup { entry: "#example=tight&v=1".into(), stored: Vec::new(), now: 1, seed: 1, launch })
}

fn first_move(app: &mut App) -> Vec<Effect> {
    app.update(DeckAction::Turn(Page::Slide(0)).into(), 2);
    app.update(StageAction::Play(Move::PickBin(0)).into(), 3)
}

fn report(effects: &[Effect]) -> Option<&SiteReport> {
    effects.iter().find_map(|effect| if let Effect::Report(report) = effect { Some(report) } else { None })
}

const HOMEWORK: &str = "#deck=homework&v=1";

#[test]
fn each_move_goes_to_the_site_and_nothing_to_the_browser() {
    let (mut app, mut effects) = launched(HOMEWORK, Some(("u1", "")));
    assert_eq!(report(&effects), None);
    effects.extend(first_move(&mut app));
    assert!(!effects.iter().any(|effect| matches!(effect, Effect::Store(_) | Effect::WriteAddress(..))));
    let sent = report(&effects).unwrap();
    assert_eq!((sent.points, sent.out_of, sent.is_complete), (1, 50, false));
    assert_eq!(Answer::decode(&sent.work).unwrap().name, "One, Ada (u1)");
    assert_eq!(launched(HOMEWORK, Some(("u1", &sent.work))).0.site_report().as_ref(), Some(sent));
}

#[test]
fn work_that_does_not_fit_the_package_is_not_replaced_in_silence() {
    let (app, effects) = launched(HOMEWORK, Some(("u1", "#answer=damaged&v=1")));
    assert!(matches!(app.session.message, Some(Message::Notice(_))) && report(&effects).is_none());
}

#[test]
fn without_its_site_a_package_asks_for_a_name() {
    let (mut app, _) = launched(HOMEWORK, None);
    assert!(report(&first_move(&mut app)).is_none() && app.place.stage().is_none());
    app.update(DeckAction::TakeName("Ada".into()).into(), 2);
    assert!(first_move(&mut app).iter().any(|effect| matches!(effect, Effect::Store(Record::Document(..)))));
}

#[test]
fn the_course_reports_the_screens_that_are_done() {
    let (app, _) = launched("#view=lessons&v=1", Some(("u1", "done=setups,chain&edition=2&v=1")));
    let sent = app.site_report().unwrap();
    assert_eq!((sent.points, sent.out_of), (2, 34));
}

/// A homework with one drawn task, to which these views have been added.
fn with_views(links: &[&str]) -> (Browser, Rc<Deck>) {
    let mut browser = Browser::at("");
    browser.send(SlidesAction::StartFrom(Rc::new(Deck {
        title: "Week 3".into(),
        slides: Deck::homework().slides[..1].to_vec(),
    })));
    for link in links {
        browser.go_to(link);
        browser.finish_search();
        browser.send(SlidesAction::AddView);
    }
    let deck = ShownDeck::own(browser.library().current_deck(), browser.library()).deck;
    (browser, deck)
}

#[test]
fn an_exercise_that_is_added_to_homework_is_marked_against_a_fixed_target() {
    let views = [
        "#example=split-pays&mode=pack&v=1",
        "#example=merge-order&mode=merge&v=1",
        "#example=greedy-miss&mode=predict&algorithm=ff&step=3&v=1",
    ];
    let (mut browser, deck) = with_views(&views);
    assert_eq!(Deck::read(deck.to_json().as_bytes()), Some(Ok(Deck::clone(&deck))));
    let asks: Vec<String> =
        Work::all(&Answer::blank(&deck, "a")).unwrap().into_iter().map(|work| work.task.ask).collect();
    assert!(asks[1].contains("31 or less") && asks[2].contains("at most 3 bins"), "{asks:?}");

    browser.go_to(&OpenDeck::at_cover(deck.clone()).encode());
    browser.send(DeckAction::TakeName("Student One".into()));
    for (slide, bins) in [(1, &[0, 1, 0, 0, 1, 1][..]), (2, &[0, 5, 1, 4, 2, 3]), (3, &[0, 1, 0, 1])] {
        browser.send(DeckAction::Turn(Page::Slide(slide)));
        browser.pick_bins(bins);
        browser.reload();
    }
    let answer = Answer::decode(&browser.app().session.answer_to(&deck).unwrap().1.encode()).unwrap();
    assert_eq!(Vec::from_iter(Work::all(&answer).unwrap().iter().map(|work| work.points)), [0, 10, 10, 3]);
    assert_eq!(browser.stage().shared.mode, Mode::Predict);
}

#[test]
fn a_view_that_cannot_be_marked_is_refused_with_the_reason() {
    for (link, reason) in [
        ("#example=two-merges&mode=predict&algorithm=exact&v=1", "cannot follow the exact search"),
        ("#example=tight&mode=merge&v=1", "no move"),
        ("#example=random&size=61&mode=pack&v=1", "from 1 to 60 items"),
    ] {
        let (browser, deck) = with_views(&[link]);
        assert!(
            matches!(&browser.app().session.message, Some(Message::Error(error)) if error.contains(reason)),
            "{link}"
        );
        assert_eq!(deck.slides.len(), 1);
    }
}

#[test]
fn a_homework_whose_answer_might_not_fit_gets_no_package() {
    let (_, deck) = with_views(&["#example=random&size=60&mode=pack&v=1"; 20]);
    assert!(deck.slides.iter().all(|slide| matches!(slide.content, Content::Task(_))));
    assert!(crate::app::course_site::package(Some(&deck)).unwrap_err().contains("too long"));
    assert!(crate::app::course_site::package(Some(&Rc::new(Deck::homework()))).is_ok());
}
