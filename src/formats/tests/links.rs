use proptest::prelude::*;

use super::*;
use crate::examples::{Example, Kind};
use crate::figure::Labels;
use crate::model::{MAX_ITEMS, Random};
use crate::solver::Named;
use crate::state::{Mode, SharedState, View};
use crate::{Algorithm, MergeOrder};

fn decode(text: &str) -> Result<SharedState, String> {
    SharedState::decode(text, MAX_ITEMS).map_err(|error| error.to_string())
}

fn any_of<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
    prop::sample::select(T::choices()).prop_map(|(choice, _)| choice)
}

fn links() -> impl Strategy<Value = SharedState> {
    let own = (instances(40, 6), any::<String>()).prop_map(|(instance, name)| {
        SharedState::from(instance.with_item_names([(0, name.clone())].into()).named(name))
    });
    let example = (any_of::<Kind>(), 1..9_u32, any::<u32>()).prop_map(|(kind, size, seed)| {
        SharedState::from(
            Example { kind, size: 6 * size, classes: size, seed, setups: seed % 41 }
                .validate(MAX_ITEMS)
                .unwrap(),
        )
    });
    let choices = (any_of::<View>(), any_of::<Algorithm>(), any_of::<MergeOrder>(), any_of::<Labels>());
    let compare = (any_of::<Algorithm>(), prop::option::of(any_of::<MergeOrder>()), any::<[bool; 2]>());
    (prop_oneof![own, example], choices, prop::array::uniform2(prop::option::of(0..99_usize)), compare)
        .prop_map(
            |(
                base,
                (view, algorithm, merge, labels),
                [step, compare_step],
                (against, against_merge, [shows_plot, grows]),
            )| SharedState {
                compare_step,
                against_merge,
                shows_plot,
                grows,
                view,
                algorithm,
                merge,
                labels,
                step,
                against,
                ..base
            },
        )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn links_round_trip_in_characters_that_chat_leaves_alone(link in links()) {
        let text = link.encode();
        prop_assert!(text[1..].chars().all(|c| c.is_ascii_alphanumeric() || "=&-".contains(c)));
        prop_assert!(text.ends_with(|c: char| c.is_ascii_alphanumeric()));
        prop_assert_eq!(decode(&format!("https://example.org/bpps/?from=mail{text}")), Ok(link.clone()));
        prop_assert_eq!(decode(&text.replace('&', "%26").replace('=', "%3D")), Ok(link));
    }

    #[test]
    fn a_link_cut_anywhere_says_so(link in links()) {
        let text = link.encode();
        for length in 1..text.len() {
            prop_assert!(decode(&text[..length]).unwrap_err().contains("cut short"));
        }
    }
}

#[test]
fn a_changed_character_is_noticed() {
    let link = SharedState::from(sketch());
    let text = link.encode();
    for position in "#instance=".len()..text.find('&').unwrap() {
        let mut damaged = text.clone();
        damaged.replace_range(position..=position, if &text[position..=position] == "k" { "K" } else { "k" });
        assert!(decode(&damaged).ok().is_none_or(|decoded| decoded == link), "{damaged}");
    }
}

#[test]
fn a_learners_packing_and_place_travel_in_the_link() {
    let placement = crate::model::Placement::default().with(&sketch(), &[0, 2], Some(3));
    let link = SharedState {
        mode: Mode::Pack,
        placement,
        view: View::Lessons,
        screen: Some("by-hand".into()),
        presenting: true,
        ..sketch().into()
    };
    assert_eq!(decode(&link.encode()), Ok(link.clone()));
    let overfull = SharedState { placement: link.placement.with(&sketch(), &[1], Some(3)), ..link };
    assert!(decode(&overfull.encode()).unwrap_err().contains("overfills"));
}

#[test]
fn a_later_version_says_so() {
    assert!(decode("#anything=new&v=2").unwrap_err().contains("later version"));
}

#[test]
fn an_example_is_spelled_readably() {
    let link =
        SharedState { step: Some(7), ..Example::with(Kind::FirstFitWorst, Some(60), None, None).into() };
    assert_eq!(link.encode(), "#example=proposition-2&size=60&algorithm=ff&step=7&v=1");
}

#[test]
fn awkward_names_survive() {
    for name in AWKWARD_NAMES {
        let link = SharedState::from(awkwardly_named(name));
        assert_eq!(decode(&link.encode()), Ok(link));
    }
}

#[test]
fn two_thousand_random_items_fit_in_a_link() {
    let mut random = Random::new(7);
    let items: Vec<_> = (0..2000).map(|_| (random.between(1, 10), random.between(1, 900))).collect();
    let link = SharedState::from(instance(1000, 10, &[(50, 2); 10], &items));
    assert!(link.encode().len() < 7800);
    assert_eq!(decode(&link.encode()), Ok(link));
}
