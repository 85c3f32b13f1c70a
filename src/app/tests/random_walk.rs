//! Random sequences of actions, reloads, Back and other tabs. Nothing may be lost on the way.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::examples::Example;
use crate::model::{Edit, Random};
use crate::solver::{Algorithm, Named};
use crate::state::{Body, Content, Deck, DocumentId, TaskKind};
use crate::teach::course::ScreenIndex;
use crate::tests::{classical, seeded};

const STEPS: usize = 40;
const MOST_TABS: usize = 3;

/// What a step may do to the documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Licence {
    Nothing,
    /// To change one that is on show, or to add one.
    Change,
    /// To delete the one on show.
    Delete,
    /// Undo and Redo may change, add or delete any one.
    Travel,
}

type Documents = BTreeMap<DocumentId, Body>;

fn one_of<T: Clone>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())].clone()
}

fn any_link(random: &mut Random) -> String {
    let shared = SharedState::from(classical(20 + random.between(0, 2), &[7, 8, 9])).encode();
    let others = [
        "#example=tight&size=3&mode=pack&v=1",
        "#example=greedy-miss&mode=challenge&v=1",
        "#screen=setups&v=1",
        "#deck=lecture&page=2&v=1",
        "#deck=homework&v=1",
        "#deck=homework&page=3&v=1",
        "#example=cut-short",
    ];
    if random.below(3) == 0 { shared } else { one_of(random, &others).to_owned() }
}

fn any_change(random: &mut Random) -> Action {
    let (index, number) = (random.between(0, 3), random.between(5, 30));
    let part = Part::Weight(index as usize);
    let gesture = one_of(random, &[None, Some(Gesture::Drag)]);
    let choices: [Action; 21] = [
        WorkspaceAction::Type(CAPACITY, number.to_string()).into(),
        WorkspaceAction::Type(Field::Number(Part::SetupWeight(index as usize)), index.to_string()).into(),
        WorkspaceAction::Type(Field::InstanceName, format!("Name {index}")).into(),
        WorkspaceAction::Type(Field::ExampleSize, number.to_string()).into(),
        WorkspaceAction::AddWeights(index, "2 3".to_owned()).into(),
        StageAction::Edit(Edit::Set(part, i64::from(index + 1).into()), gesture).into(),
        StageAction::Edit(Edit::RemoveClass(index), None).into(),
        StageAction::Edit(Edit::MoveItem { from: index, to: 0 }, None).into(),
        StageAction::Chips(index, one_of(random, &[ChipKey::Next, ChipKey::Nudge(1), ChipKey::Remove]))
            .into(),
        StageAction::Play(Move::PickBin(index)).into(),
        StageAction::Play(Move::PickBin(0)).into(),
        StageAction::Enter(one_of(random, &Mode::choices()).0).into(),
        StageAction::Choose(one_of(random, &[Algorithm::default(), Algorithm::EXACT])).into(),
        one_of(random, &[StageAction::ShowAnswer, StageAction::StartAgain]).into(),
        Action::Import(classical(number, &[1, 2]).named("orders")),
        one_of(random, &[SlidesAction::AddView, SlidesAction::UseView]).into(),
        SlidesAction::StartFrom(Rc::new(one_of(random, &[Deck::default(), Deck::homework()]))).into(),
        SlidesAction::Edit(DeckEdit::Title(format!("Week {number}"))).into(),
        SlidesAction::Edit(one_of(
            random,
            &[DeckEdit::Remove(0), DeckEdit::Add(Content::Task(TaskKind::Pack.into()))],
        ))
        .into(),
        DeckAction::TakeName(format!("Student {index}")).into(),
        DeckAction::TakeName("Student 0".to_owned()).into(),
    ];
    one_of(random, &choices)
}

fn any_look(random: &mut Random, library: &Library) -> Action {
    let mut any_id = |listed: Vec<Listed>| (!listed.is_empty()).then(|| one_of(random, &listed).id);
    let (instance, deck) = (any_id(library.instances(false)), any_id(library.decks(false)));
    let screens: Vec<ScreenIndex> = ScreenIndex::all().collect();
    let forward = random.below(3) > 0;
    let choices: [Action; 18] = [
        WorkspaceAction::Open(instance.map_or(Source::Empty, Source::Own)).into(),
        WorkspaceAction::Open(Source::Example(one_of(random, &[Kind::GreedyMiss, Kind::Tight]))).into(),
        WorkspaceAction::Open(Source::Empty).into(),
        Action::Show(one_of(random, &View::choices()).0),
        Action::Show(View::Explore),
        Action::Visit(one_of(random, &screens)),
        one_of(random, &[LessonAction::OpenInExplore, LessonAction::UseOwnInstance]).into(),
        Action::Present(forward),
        StageAction::ShowPlot(forward).into(),
        StageAction::Grow { forward }.into(),
        StageAction::Seek(Seek::Previous).into(),
        StageAction::SearchWorstCases(forward).into(),
        StageAction::WorstCaseFound(classical(random.between(10, 99), &[6, 6, 4])).into(),
        StageAction::SetExample(Example::with(Kind::Tight, Some(4), None, None), None).into(),
        SlidesAction::OpenEditor(deck).into(),
        SlidesAction::ChangeView(0).into(),
        DeckAction::TurnSlide { forward }.into(),
        DeckAction::Turn(one_of(random, &[Page::Cover, Page::Edit, Page::Marks, Page::Slide(2)])).into(),
    ];
    one_of(random, &choices)
}

/// Returns what the step was, and what it may have done.
fn take_step(browser: &mut Browser, random: &mut Random) -> (String, Licence) {
    let (action, licence) = match random.below(20) {
        0..8 => (any_change(random), Licence::Change),
        8..14 => (any_look(random, browser.library()), Licence::Nothing),
        14 | 15 => (one_of(random, &[UNDO, UNDO, REDO, StageAction::CancelGesture.into()]), Licence::Travel),
        16 => {
            (one_of(random, &[WorkspaceAction::Delete.into(), SlidesAction::Delete.into()]), Licence::Delete)
        }
        _ => {
            let step = one_of(random, &["reload", "back", "back", "forward", "link", "new tab", "other tab"]);
            match step {
                "reload" => browser.reload(),
                "back" => browser.travel(-1),
                "forward" => browser.travel(1),
                "link" => browser.go_to(&any_link(random)),
                "new tab" if browser.tab_count() < MOST_TABS => browser.open_tab(""),
                _ => browser.switch_to(random.below(browser.tab_count())),
            }
            return (step.to_owned(), Licence::Nothing);
        }
    };
    let description = format!("{action:?}").chars().take(100).collect();
    browser.send(action);
    (description, licence)
}

/// What a tab that is opened now would find. An instance counts with its packing, but not with its view.
fn stored_documents(browser: &Browser) -> Documents {
    let content = |body: &Body| match body {
        Body::Instance(shared) => Body::Instance(SharedState {
            placement: shared.placement.clone(),
            ..(*shared.instance).clone().into()
        }),
        other => other.clone(),
    };
    browser.library().kept().map(|document| (document.id, content(&document.body))).collect()
}

/// The documents that the user has before their eyes, or is adding a slide to.
fn in_use(browser: &Browser) -> [Option<DocumentId>; 4] {
    let ownership = browser.app().history_entry().ownership;
    let in_hand = browser.app().session.slide_in_hand.map(|(id, _)| id);
    [ownership.document, ownership.student, browser.library().current_deck(), in_hand]
}

fn check_licence(
    licence: Licence,
    before: &Documents,
    after: &Documents,
    in_use: &[Option<DocumentId>],
) -> Result<(), TestCaseError> {
    let added = after.keys().filter(|id| !before.contains_key(id)).count();
    let touched: Vec<&DocumentId> = before.keys().filter(|id| before.get(id) != after.get(id)).collect();
    prop_assert!(
        added + touched.len() <= usize::from(licence != Licence::Nothing),
        "{added} added, {touched:?} touched"
    );
    if let [id] = touched[..]
        && licence != Licence::Travel
    {
        prop_assert!(in_use.contains(&Some(*id)), "a document that was not in use has changed");
        prop_assert_eq!(after.contains_key(id), licence == Licence::Change);
    }
    Ok(())
}

/// `reloaded` is the same browser after a reload.
fn check_address(browser: &Browser, reloaded: &Browser) -> Result<(), TestCaseError> {
    let [shown, restored] = [browser, reloaded].map(|browser| browser.app().history_entry());
    // A reload may also find that another tab has saved a copy of the link on show.
    if shown.ownership.document.is_some() {
        prop_assert_eq!(shown.ownership.document, restored.ownership.document);
    }
    match (&browser.app().place, &reloaded.app().place) {
        (Place::Homework(shown), Place::Homework(restored)) => {
            prop_assert_eq!((&shown.answer, shown.slide), (&restored.answer, restored.slide))
        }
        // A slide that is being presented does not follow another tab's changes.
        (Place::Deck(DeckSession { stage: Some(_), .. }) | Place::Homework(_), _)
            if shown.ownership.document.is_some() => {}
        _ => prop_assert_eq!(shown.destination, restored.destination),
    }
    Ok(())
}

/// What the user has typed is a document, and each document opens from its menu.
fn check_reachable(browser: &Browser, reloaded: &mut Browser) -> Result<(), TestCaseError> {
    if let Place::Workspace(workspace) = &browser.app().place
        && workspace.stage.author == Author::User
    {
        let saved = workspace.document.and_then(|id| reloaded.library().get(id)?.instance());
        prop_assert_eq!(saved.map(|saved| &saved.instance), Some(&workspace.stage.shared.instance));
    }
    reloaded.send(Action::Show(View::Explore));
    for Listed { id, name } in reloaded.library().instances(false) {
        reloaded.send(WorkspaceAction::Open(Source::Own(id)));
        prop_assert_eq!(reloaded.stage().shared.instance.name(), name);
    }
    for Listed { id, name } in reloaded.library().decks(false) {
        reloaded.send(SlidesAction::OpenEditor(Some(id)));
        let (shown, page) = reloaded.app().place.deck().unwrap();
        prop_assert_eq!((shown.deck.name(), page), (name.as_str(), Page::Edit));
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(2000) })]

    #[test]
    fn no_document_is_lost_and_the_address_restores_what_is_on_show(seed: u64) {
        let mut random = Random::new(seed);
        let mut browser = Browser::at("");
        let mut documents = Documents::new();
        let mut steps = Vec::new();
        for _ in 0..STEPS {
            let in_use = in_use(&browser);
            let (step, licence) = take_step(&mut browser, &mut random);
            steps.push(step);
            let mut reloaded = browser.clone();
            reloaded.reload();
            let stored = stored_documents(&reloaded);
            let checked = check_licence(licence, &documents, &stored, &in_use)
                .and_then(|()| check_address(&browser, &reloaded))
                .and_then(|()| if steps.len() % 10 == 0 { check_reachable(&browser, &mut reloaded) } else { Ok(()) });
            prop_assert!(checked.is_ok(), "{steps:#?}\n{checked:?}");
            documents = stored;
        }
    }
}
