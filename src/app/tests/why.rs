use super::*;
use crate::state::Mode;
use crate::teach::why::ProofCheck;

const ASK: Action = Action::ShowDialog(Some(Dialog::Why));

#[test]
fn a_proved_optimum_is_checked_unasked_and_an_edit_outdates_the_check() {
    let mut browser = Browser::at("#example=greedy-miss&v=1");
    assert_eq!(browser.app().proof_request(), None);
    browser.finish_search();
    let ProofRequest { instance, best, wants_words: false } = browser.app().proof_request().unwrap() else {
        panic!()
    };
    let checked =
        StageAction::ProofChecked(instance.clone(), ProofCheck::by_weight(&instance, &best.packing).unwrap());
    browser.send(checked.clone());
    assert_eq!(browser.app().proof_request(), None);
    browser.send(ASK);
    assert!(browser.app().proof_request().unwrap().wants_words);

    browser.press("Escape");
    browser.fill(CAPACITY, "11");
    browser.send(checked);
    assert_eq!(browser.stage().known.proof, ProofCheck::Awaited);
}

#[test]
fn a_task_does_not_reveal_the_proof() {
    for mode in [Mode::Predict, Mode::Pack, Mode::Merge] {
        let mut browser = Browser::at("");
        browser.send(StageAction::Enter(mode));
        browser.send(ASK);
        assert_eq!((browser.app().session.dialog, browser.app().proof_request()), (None, None));
    }
}
