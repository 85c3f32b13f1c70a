use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::Algorithm;
use crate::examples::{Example, Kind};
use crate::figure::palette::Palette;
use crate::figure::{Anchor, Figure, Id, Labels, PAPER_WIDTH, Scene, Shape, Target, Viewpoint, markup};
use crate::state::SharedState;
use crate::teach::{KnownOptima, comparison, illustration};
use crate::tests::replay;
use crate::tests::*;

/// Each text with its box: left, top, right, bottom.
pub fn texts(scene: &Scene) -> Vec<(String, [f32; 4])> {
    let shapes = scene.groups.iter().flat_map(|group| group.shapes.iter().map(|shape| (group.at, shape)));
    let text = |(origin, shape): ((f32, f32), &Shape)| {
        let Shape::Text { at, size, anchor, markup: text, .. } = shape else { return None };
        let width = markup::width(text, *size);
        let before = match anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width / 2.0,
            Anchor::End => width,
        };
        let (left, baseline) = (origin.0 + at.0 - before, origin.1 + at.1);
        Some((markup::plain(text), [left, baseline - 0.65 * size, left + width, baseline + 0.15 * size]))
    };
    shapes.filter_map(text).collect()
}

pub fn words(scene: &Scene) -> Vec<String> {
    texts(scene).into_iter().map(|(text, _)| text).collect()
}

#[track_caller]
pub fn assert_legible(scene: &Scene, width: f32) {
    assert!(scene.width <= width, "{} is wider than {width}", scene.width);
    let texts = texts(scene);
    for (index, (text, one)) in texts.iter().enumerate() {
        assert!(
            one[0] > -1.0 && one[1] > 0.0 && one[2] < scene.width + 1.0 && one[3] < scene.height,
            "{text} is clipped"
        );
        for (other_text, other) in &texts[..index] {
            let apart = one[2] <= other[0] || other[2] <= one[0] || one[3] <= other[1] || other[3] <= one[1];
            assert!(apart, "{text} overlaps {other_text}");
        }
    }
}

fn family(kind: Kind, size: u32, width: f32) -> Scene {
    let shared = SharedState::from(Example::with(kind, Some(size), None, None));
    comparison(&shared, &KnownOptima::without_search(shared.instance.clone(), shared.example))
        .on_screen((width, 400.0), Viewpoint::default())
}

fn finished(instance: &Instance, labels: Labels) -> Scene {
    replay(instance, Algorithm::default())
        .at(None)
        .figure(&SharedState { labels, ..instance.clone().into() })
        .on_screen((760.0, 372.0), Viewpoint::default())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn labels_never_overlap_or_clip_and_the_step_is_never_folded_away(
        instance in instances(200, 14),
        step in 0..220_usize,
        width in 278..1100_u16,
        labels in prop::sample::select(vec![Labels::Symbols, Labels::Weights, Labels::Names]),
    ) {
        let figure = replay(&instance, Algorithm::default()).at(Some(step)).figure(&SharedState { labels, ..instance.into() });
        let scene = figure.on_screen((width.into(), 300.0), Viewpoint::default());
        assert_legible(&scene, width.into());
        for &bin in &figure.panels[0].focus.bins {
            prop_assert!(scene.groups.iter().any(|group| group.id == Id::Bin(bin)));
        }
    }
}

#[test]
fn the_families_are_legible_at_every_size_and_width() {
    for kind in [Kind::NextFitWorst, Kind::FirstFitWorst, Kind::Tight] {
        for size in [6, 12, 60, 600] {
            for width in [280.0, 350.0, 560.0, 760.0, 1100.0] {
                assert_legible(&family(kind, size, width), width);
            }
        }
    }
}

#[test]
fn a_large_family_folds_to_the_same_few_shapes_with_symbolic_heights() {
    let [small, large] = [60, 600].map(|n| family(Kind::FirstFitWorst, n, 760.0));
    assert_eq!(small.groups.len(), large.groups.len());
    for wanted in ["2n/3 − 1", "n/3", "bin 200", "bin 202", "(a) Optimum", "(b) First Fit"] {
        assert!(words(&large).contains(&wanted.to_owned()), "{wanted}");
    }
}

#[test]
fn a_crowd_of_small_items_folds_to_its_first_and_last() {
    let scene = finished(&classical(1000, &(10..40).collect::<Vec<_>>()), Labels::Symbols);
    let blocks: Vec<Id> = scene
        .groups
        .iter()
        .map(|group| group.id)
        .filter(|id| matches!(id, Id::Item(_) | Id::Fold(_)))
        .collect();
    // Weights from 37 up are tall enough for a label, and the item of the step stays apart.
    assert_eq!(
        blocks,
        [Id::Item(29), Id::Item(28), Id::Item(27), Id::Item(26), Id::Fold(25), Id::Item(1), Id::Item(0)]
    );
}

#[test]
fn every_size_can_be_read_beside_a_huge_item() {
    let text = words(&finished(&classical(1000, &[990, 1, 1, 1]), Labels::Symbols)).join("|");
    assert!(["w1 = 990", "w2 = 1", "w3 = 1", "w4 = 1"].iter().all(|size| text.contains(size)), "{text}");
}

#[test]
fn twelve_classes_are_told_apart_without_colour() {
    for (setup, letter) in [(2, 's'), (0, 'c')] {
        let items: Vec<_> = (1..=12).map(|class| (class, 4)).collect();
        let words = words(&finished(&instance(12, 1, &[(setup, 0); 12], &items), Labels::Symbols));
        for class in 1..=12 {
            assert!(
                words.iter().any(|word| word.split(' ').next() == Some(&format!("{letter}{class}"))),
                "{words:?}"
            );
        }
    }
}

#[test]
fn names_stay_text_in_svg() {
    let svg = finished(&awkwardly_named(AWKWARD_NAMES[0]), Labels::Names).svg(Palette::Colour);
    assert!(svg.contains(r"A (red) &lt;b&gt;&amp;&quot;%_\$") && !svg.contains("<b>"));
}

fn drawn_bins(scene: &Scene) -> BTreeSet<(usize, u32)> {
    scene.groups.iter().filter_map(|group| Some((group.panel, group.bin?))).collect()
}

/// One item in each bin, and no two alike.
fn unlike_bins(count: u32) -> SharedState {
    classical(10_000, &(5001..=5000 + count).collect::<Vec<_>>()).into()
}

fn figures_of(shared: &SharedState) -> [Figure; 2] {
    let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
    [illustration(shared, &known), comparison(shared, &known)]
}

#[test]
fn every_unlike_bin_is_drawn_on_any_screen_and_in_full_on_paper() {
    for count in [1, 9, 30, 58, 300] {
        for figure in figures_of(&unlike_bins(count)) {
            let expected = count as usize * figure.panels.len();
            for size in [(300.0, 230.0), (760.0, 440.0)] {
                let scene = figure.on_screen(size, Viewpoint::default());
                assert_eq!(drawn_bins(&scene).len(), expected);
                assert_legible(&scene, size.0);
            }
            let (scene, is_past_limit) = figure.on_paper(false, PAPER_WIDTH);
            assert_eq!(
                scene.groups.iter().filter(|group| matches!(group.id, Id::Outline(_))).count(),
                expected
            );
            assert!(!is_past_limit);
        }
    }
}

#[test]
fn more_bins_are_pooled_into_no_more_shapes() {
    let [few, many] = [400, 4000].map(|count| figures_of(&unlike_bins(count)));
    for (few, many) in few.iter().zip(&many) {
        let groups = |figure: &Figure| figure.on_screen((760.0, 440.0), Viewpoint::default()).groups.len();
        assert_eq!(groups(few), groups(many));
        assert!(many.on_paper(true, PAPER_WIDTH).1);
    }
}

#[test]
fn like_bins_fold_unless_every_bin_is_asked_for_or_their_classes_differ() {
    let [like, _] = figures_of(&classical(10, &[6; 40]).into());
    assert_eq!(
        [false, true].map(|every_bin| drawn_bins(&like.on_paper(every_bin, PAPER_WIDTH).0).len()),
        [3, 40]
    );
    let items: Vec<_> = (1..=40).map(|class| (class, 6)).collect();
    let [unlike, _] = figures_of(&instance(10, 1, &[(0, 0); 40], &items).into());
    assert_eq!(drawn_bins(&unlike.on_paper(false, PAPER_WIDTH).0).len(), 40);
}

#[test]
fn the_window_keeps_a_watched_item_wherever_it_is_slid() {
    let [figure, _] = figures_of(&unlike_bins(58));
    let viewpoint =
        Viewpoint { first_bin: Some(20), is_browsing: true, watched_item: Some(0), held_capacity: None };
    let scene = figure.on_screen((760.0, 440.0), viewpoint);
    let shows = |id| scene.groups.iter().any(|group| group.id == id);
    assert!(shows(Id::Bin(20)) && shows(Id::Item(0)) && !shows(Id::Bin(19)));
}

#[test]
fn the_first_and_last_unit_items_of_a_run_are_labelled_beside_their_blocks() {
    let words = words(&family(Kind::FirstFitWorst, 60, 760.0));
    for wanted in ["w1", "w60"] {
        assert_eq!(words.iter().filter(|word| *word == wanted).count(), 2, "{wanted} in {words:?}");
    }
}

#[test]
fn an_item_is_found_in_both_panels_even_within_a_fold() {
    let [_, figure] = figures_of(&Example::with(Kind::FirstFitWorst, Some(60), None, None).into());
    let scene = figure.on_screen((760.0, 440.0), Viewpoint::default());
    let areas = figure.areas(&scene, &Target::parse_list(&Target::list(&[Target::Item(3)])), None);
    assert_eq!(areas.len(), 2);
    assert!(areas.iter().all(|area| (area.size.1 - scene.capacity_mark.1).abs() < 0.01));
}

#[test]
fn a_formula_comes_from_its_block_and_not_from_its_value() {
    let labels = |algorithm: &str, step| {
        let shared = SharedState::from(Example::with(Kind::FirstFitWorst, Some(12), None, None));
        let figure = replay(&shared.instance, algorithm.parse().unwrap()).at(Some(step)).figure(&shared);
        words(&figure.on_screen((760.0, 440.0), Viewpoint::default()))
    };
    let has = |words: &[String], formula: &str| words.iter().any(|word| word == formula);
    // At n = 12 the top of the first plug is at 5, which is n/2 − 1 too.
    for step in [3, 12] {
        assert!(has(&labels("ff", step), "n/3 + 1") && !has(&labels("ff", step), "n/2 − 1"));
    }
    // Two items of a class are n/6 high, but only by chance.
    assert!(!has(&labels("tp-ffd", 2), "n/6") && has(&labels("ff", 12), "n/6"));
}
