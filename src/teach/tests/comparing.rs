use std::time::Duration;

use proptest::prelude::*;

use super::*;
use crate::Algorithm;
use crate::examples::{Example, Kind};
use crate::figure::markup::plain;
use crate::figure::tests::{assert_legible, words};
use crate::solver::{Contender, Named};
use crate::state::SharedState;
use crate::teach::{Comparison, KnownOptima, Study, normalised, ratio_plot};

fn opened(link: &str) -> (SharedState, KnownOptima) {
    let shared = normalised(SharedState::open(&format!("#{link}&view=compare&v=1")).unwrap());
    let known = KnownOptima::without_search(shared.instance.clone(), shared.example);
    (shared, known)
}

fn captions(link: &str) -> Vec<String> {
    let (shared, known) = opened(link);
    let panels = Comparison::new(&shared, &known).figure(&shared, &known).panels;
    panels
        .into_iter()
        .filter_map(|panel| panel.caption)
        .map(|caption| format!("{}: {}", caption.title, caption.detail))
        .collect()
}

#[test]
fn the_optimum_stays_whole_while_the_algorithm_steps() {
    assert_eq!(
        captions("example=proposition-2&size=24&compare-step=11"),
        ["(a) Optimum: 3 bins", "(b) First Fit, item 11 of 24: 6 bins so far, 10 at the end"]
    );
}

#[test]
fn a_released_link_with_a_step_shows_the_final_packings() {
    assert_eq!(captions("example=proposition-2&size=24&step=2")[1], "(b) First Fit: 10 bins, 3.33×");
}

#[test]
fn each_panel_has_its_own_merge_order_and_names_it() {
    assert_eq!(
        captions("example=merge-order&against=tp-ffd&against-merge=in-order"),
        [
            "(a) TP(FFD), by bin number: 4 bins, cost 46, 1.28×",
            "(b) TP(FFD), largest first: 3 bins, cost 36, 1×"
        ]
    );
    // A released link has one order for both.
    assert!(
        captions("example=merge-order&against=tp-ff&merge=in-order")
            .iter()
            .all(|caption| caption.contains("4 bins"))
    );
}

#[test]
fn the_shorter_run_waits_for_the_merges_of_the_longer() {
    let (shared, known) = opened("example=two-merges&against=ff&compare-step=10");
    let remarks: Vec<String> =
        Comparison::new(&shared, &known).narration().iter().map(|remark| plain(&remark.text)).collect();
    assert_eq!(remarks[0], "(a) This algorithm has finished.");
    assert!(remarks[1].starts_with("(b) Bin 6 merges into bin 2"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn both_runs_have_placed_the_same_number_of_items_at_every_step(
        instance in instances(20, 4),
        algorithms in prop::array::uniform2(prop::sample::select(Algorithm::choices())),
        step in 0..30_usize,
    ) {
        let [against, algorithm] = algorithms.map(|(algorithm, _)| algorithm);
        let (view, _) = opened("example=random");
        let shared = SharedState { instance: instance.into(), example: None, against, algorithm, compare_step: Some(step), ..view };
        let known = KnownOptima::without_search(shared.instance.clone(), None);
        let figure = Comparison::new(&shared, &known).figure(&shared, &known);
        let all = shared.instance.items().len();
        for (panel, algorithm) in figure.panels.iter().zip([against, algorithm]) {
            let placed: usize = panel.snapshot.open_bins().map(|(_, items)| items.len()).sum();
            prop_assert_eq!(placed, if algorithm == Algorithm::EXACT { all } else { all.min(step) });
        }
    }
}

#[test]
fn a_family_s_plot_has_the_paper_s_formula_and_measured_points_on_it() {
    let (shared, known) = opened("example=proposition-2&size=18");
    let plot = ratio_plot(&shared, &known).unwrap();
    let [two_phase, first_fit] = &plot.curves[..] else { panic!("two curves") };
    assert!(two_phase.points.iter().all(|point| point.ratio == 1.0));
    assert!(first_fit.points.iter().all(|point| (point.ratio - f64::from(point.x + 6) / 9.0).abs() < 1e-9));
    let words = words(&plot.layout((500.0, 320.0)).scene);
    for wanted in ["First Fit: n/9 + 2/3", "TP(FFD)", "TP’s guarantee: 3"] {
        assert!(words.contains(&wanted.to_owned()), "{wanted} in {words:?}");
    }
}

#[test]
fn no_two_names_of_a_plot_overlap() {
    for example in ["proposition-1", "proposition-2&size=600", "tight"] {
        for panels in ["", "&against=bf&algorithm=tp-nf"] {
            let (shared, known) = opened(&format!("example={example}{panels}"));
            for size in [(203.0, 290.0), (260.0, 200.0), (700.0, 500.0)] {
                assert_legible(&ratio_plot(&shared, &known).unwrap().layout(size).scene, size.0);
            }
        }
    }
}

#[test]
fn a_mean_is_over_the_true_optima_and_its_point_opens_the_worst_instance() {
    let study = Study { size: 9, classes: 3 };
    let average = study.average(15, Duration::MAX);
    let ratio = |seed| {
        let instance = study.example(15, seed).instance();
        cost(&instance, "nf") as f64 / brute_force::optimum(&instance) as f64
    };
    let mean = average.of(Contender::new("nf".parse().unwrap(), Default::default()));
    assert!((mean.ratio() - Study::SEEDS.map(ratio).sum::<f64>() / 20.0).abs() < 1e-5);
    assert!(average.unproved == 0 && Study::SEEDS.map(ratio).all(|other| other <= ratio(mean.worst_seed)));
    assert_eq!(crate::teach::Average::decode(&average.encode()), average);
}

#[test]
fn a_point_whose_optima_are_not_all_proved_is_marked() {
    let (shared, mut known) = opened("example=random&size=60&classes=9");
    known.learn_average(Study { size: 60, classes: 9 }.average(15, Duration::ZERO));
    let scene = ratio_plot(&shared, &known).unwrap().layout((500.0, 320.0)).scene;
    assert!(words(&scene).iter().any(|word| word.contains("not every optimum is proved")));
    let large = SharedState::from(Example { size: 201, ..Kind::Random.into() });
    assert!(ratio_plot(&large, &known).unwrap_err().contains("at most 200 items"));
}
