use super::*;
use crate::state::Deck;

fn shown(browser: &Browser) -> (&ShownDeck, Page) {
    browser.app().place.deck().unwrap()
}

/// In the editor of a deck with one slide.
fn with_own_deck() -> Browser {
    let mut browser = Browser::at("");
    browser.send(SlidesAction::AddView);
    browser.send(SlidesAction::OpenEditor(None));
    browser.send(SlidesAction::Edit(DeckEdit::Title("Mine".to_owned())));
    browser
}

#[test]
fn back_shows_the_user_s_deck_as_it_is_now() {
    let mut browser = with_own_deck();
    browser.send(Action::Show(View::Explore));
    browser.send(SlidesAction::AddView);
    browser.travel(-1);
    let (deck, page) = shown(&browser);
    assert_eq!((page, deck.deck.name(), deck.deck.slides.len()), (Page::Edit, "Mine", 2));
}

#[test]
fn two_tabs_work_on_one_deck() {
    let mut browser = with_own_deck();
    browser.send(DeckAction::Turn(Page::Cover));
    browser.open_tab("");
    browser.send(SlidesAction::AddView);
    browser.switch_to(0);
    for _ in 0..2 {
        let (deck, _) = shown(&browser);
        assert_eq!((deck.document.is_some(), deck.deck.slides.len()), (true, 2));
        browser.reload();
    }
}

#[test]
fn a_caption_is_one_step_of_undo_and_of_redo() {
    let mut browser = with_own_deck();
    for caption in ["a", "ab"] {
        browser.send(SlidesAction::Edit(DeckEdit::Caption(0, caption.to_owned())));
    }
    for (action, caption) in [(UNDO, ""), (REDO, "ab")] {
        browser.send(action);
        assert_eq!(shown(&browser).0.deck.slides[0].caption, caption);
    }
}

#[test]
fn a_deleted_deck_comes_back_after_a_reload() {
    for is_by_undo in [false, true] {
        let mut browser = with_own_deck();
        browser.send(SlidesAction::Delete);
        browser.reload();
        assert_eq!((&*shown(&browser).0.deck, shown(&browser).1), (&Deck::default(), Page::Edit));
        let id = browser.library().decks(true)[0].id;
        browser.send(if is_by_undo { UNDO } else { SlidesAction::BringBack(id).into() });
        assert_eq!(shown(&browser).0.deck.name(), "Mine");
    }
}

#[test]
fn what_is_done_to_a_slide_changes_neither_the_deck_nor_the_user_s_instance() {
    let mut browser = Browser::at("");
    browser.fill(CAPACITY, "15");
    browser.send(SlidesAction::AddView);
    browser.send(SlidesAction::OpenEditor(None));
    let stored = browser.storage.clone();
    browser.send(DeckAction::Turn(Page::Slide(0)));
    browser.send(StageAction::Nudge(Part::Capacity, 1));
    assert_eq!(browser.capacity(), 16);
    browser.press("Escape");
    browser.press("Escape");
    assert_eq!((shown(&browser).1, &browser.storage), (Page::Edit, &stored));
}
