use std::ops::ControlFlow;
use std::rc::Rc;

use proptest::prelude::*;

use super::exact::{AMPLE, within};
use super::*;
use crate::exact::optimise_by_class;
use crate::examples::{Example, Kind};
use crate::figure::markup::plain;
use crate::heuristics::Fit;
use crate::state::Subject;
use crate::state::{Mode, SharedState};
use crate::teach::course::proof::Proof;
use crate::teach::course::{Block, Exhibit, Facts, Stop, mathml};
use crate::teach::{Exercise, KnownOptima, Move};

fn fully_known(instance: &Rc<Instance>) -> KnownOptima {
    let mut known = KnownOptima::at_first_sight(instance.clone(), None);
    known.learn(within(instance, AMPLE));
    known.learn_by_class(optimise_by_class(instance, &mut |_| ControlFlow::Continue(())));
    assert!(known.is_complete());
    known
}

fn two_phase_runs(known: &KnownOptima) -> impl Iterator<Item = (Algorithm, Proof)> {
    let runs = Algorithm::all().filter(|algorithm| algorithm.two_phase).flat_map(|algorithm| {
        [MergeOrder::LargestFirst, MergeOrder::InOrder].map(|order| (algorithm, order))
    });
    runs.map(|(algorithm, order)| (algorithm, Proof::new(&known.replay(algorithm, order), known)))
}

/// All that a screen says. Its figure is laid out too.
fn words(shared: &SharedState, known: &KnownOptima) -> String {
    let screen = Stop::of(shared).unwrap().screen();
    assert!(screen.setting().admits(shared));
    let moment = known.replay(shared.algorithm, shared.merge).at(shared.step);
    let facts = Facts { shared, moment: &moment, known };
    if let Exhibit::Figure(figure) = screen.exhibit {
        super::figures::assert_legible(&figure(&facts).on_screen((700.0, 400.0), Default::default()), 700.0);
    }
    let text = |block| match block {
        Block::Text(text) | Block::Task(text) | Block::Aside(text) => plain(&text),
        Block::Formula(formula) => formula,
        Block::Question(question) => {
            format!("{} {}", question.choices[question.right].0, plain(&question.choices[question.right].1))
        }
        Block::Plot(plot) => plot.layout().description,
        Block::Chain(links, _) => links.iter().map(|(_, value)| format!("{value};")).collect(),
    };
    (screen.text)(&facts).into_iter().map(text).collect::<Vec<_>>().join("\n")
}

fn screen_link(id: &str) -> SharedState {
    Stop::all().map(Stop::screen).find(|screen| screen.id == id).unwrap().setting().opening()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn each_inequality_of_the_proof_holds(instance in prop_oneof![instances(16, 5), awkward(16)]) {
        let known = fully_known(&Rc::new(instance));
        let everything: Vec<u32> = (0..known.instance.items().len() as u32).collect();
        for (algorithm, proof) in two_phase_runs(&known) {
            prop_assert_eq!(proof.is_trivial(), known.instance.load(&everything) <= known.instance.capacity().into());
            for number in (1..=7).filter(|number| !proof.is_trivial() || ![1, 4].contains(number)) {
                let [left, right] = proof.inequality(number);
                prop_assert!(left.at_most(right), "({number}) for {algorithm}: {left} > {right}");
            }
            prop_assert!(proof.bin_chain()[1..].windows(2).chain(proof.setup_chain().windows(2)).all(|pair| pair[0].at_most(pair[1])));
        }
    }

    #[test]
    fn each_step_of_the_argument_for_the_ratio_2_holds(instance in prop_oneof![instances(24, 12), awkward(20)]) {
        let known = fully_known(&Rc::new(instance));
        let instance = &known.instance;
        for (_, proof) in two_phase_runs(&known).filter(|(algorithm, _)| algorithm.rule.is_none_or(|rule| rule.fit != Fit::Next)) {
            for ((&[k, in_optimum], weight), class) in proof.activations(instance).iter().zip(instance.class_weights()).zip(instance.classes()) {
                prop_assert!(k < 2 || 2 * weight > k * u64::from(instance.capacity() - class.setup_weight));
                prop_assert!(k == 0 || 2 * in_optimum > k);
            }
            let (split, whole) = proof.split_and_whole(instance);
            prop_assert!((proof.phase_two.bins..=2 * proof.optimum.bins).contains(&(split + whole.len() as u64)));
            prop_assert!(proof.phase_two.cost <= 2 * proof.optimum.cost);
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_proof_screens_take_any_instance_and_say_what_is_not_proved(instance in prop_oneof![instances(12, 4), awkward(16)]) {
        let known = KnownOptima::at_first_sight(Rc::new(instance), None);
        for screen in Stop::all().map(Stop::screen).filter(|screen| screen.subject == Subject::Any) {
            let text = words(&SharedState { instance: known.instance.clone(), example: None, ..screen.setting().opening() }, &known);
            prop_assert_eq!(text.contains("The optimum is not proved"), !known.optimum.is_proved());
            prop_assert_eq!(text.contains("One bin is enough"), run(&known.instance, "tp-ffd").packing().bins().len() <= 1);
        }
    }
}

#[test]
fn screens_have_their_own_names_and_the_right_numbers() {
    let ids: std::collections::BTreeSet<_> = Stop::all().map(|stop| stop.screen().id).collect();
    assert_eq!(ids.len(), Stop::all().count());
    for (id, size, expected) in [
        ("setups", None, "No It brings its setup along: 7 + 4 + 2 = 13 > 12."),
        (
            "optimum",
            None,
            "Here ψ = 31.\nThe optimum splits a class over two bins. The second setup costs 2 more",
        ),
        ("next-fit-proof", Some(60), "= 29 + 29 + 2 & = 60 > 59"),
        ("next-fit-ratio", Some(600), "NF 300."),
        ("first-fit-proof", Some(60), "n/3 + 2 = 22"),
        ("first-fit-ratio", Some(60), "FF, BF 7.33, TP 1."),
        ("sorting", None, "The same It takes 6."),
        ("phase-2", None, "end with 3 bins, and another with 4"),
        ("half-full", None, "Here 6 ≤ 8.83"),
        ("bin-count", None, "6;8.83;8.83;12.75;15;"),
        ("tight", Some(99), "TP 1.98."),
    ] {
        let usual = screen_link(id);
        let example = Example::with(usual.example.unwrap().kind, size, None, None);
        let shared = SharedState { instance: Rc::new(example.instance()), example: Some(example), ..usual };
        let known = if size.is_some() {
            KnownOptima::at_first_sight(shared.instance.clone(), shared.example)
        } else {
            fully_known(&shared.instance)
        };
        let text = words(&shared, &known);
        assert!(text.contains(expected), "{id}: {text}");
    }
}

/// The feedback on the last move, and the state that the moves lead to.
fn play(mut shared: SharedState, moves: &[Move]) -> (String, Exercise, SharedState) {
    let replay =
        KnownOptima::at_first_sight(shared.instance.clone(), None).replay(shared.algorithm, shared.merge);
    let mut exercise = Exercise::default();
    for &the_move in moves {
        let moment = replay.at(shared.step);
        exercise.play(&mut shared, &moment, the_move);
    }
    (plain(&exercise.feedback.as_ref().unwrap().text), exercise, shared)
}

#[test]
fn a_wrong_prediction_is_explained_with_its_numbers() {
    let guess = |instance: Instance, algorithm: &str, step, bins: &[u32]| {
        let shared = SharedState {
            mode: Mode::Predict,
            algorithm: algorithm.parse().unwrap(),
            step: Some(step),
            ..instance.into()
        };
        let (text, _, after) = play(shared, &bins.iter().copied().map(Move::PickBin).collect::<Vec<_>>());
        assert_eq!(after.step, Some(step));
        text
    };
    let example = |kind: Kind| Example::from(kind).instance();
    assert_eq!(
        guess(sketch(), "ff", 1, &[0]),
        "It does not fit: bin 1 has 4 free, and it needs 6 + 1 with its setup."
    );
    assert!(guess(sketch(), "ff", 2, &[2]).starts_with("An open bin will do: bin 1 has 4 free"));
    assert!(guess(sketch(), "nf", 2, &[0]).ends_with("Next Fit looks only at the newest bin."));
    assert!(guess(sketch(), "tp-ffd", 7, &[1]).ends_with("Phase 1 keeps the classes apart."));
    assert!(
        guess(example(Kind::BestFitSetup), "bf", 2, &[1])
            .ends_with("leaving 2, but Best Fit prefers a bin that is left with 0.")
    );
    assert!(guess(classical(10, &[6, 6, 2]), "ff", 2, &[1]).contains("an earlier one has 4 free"));
    assert!(guess(example(Kind::TwoMerges), "tp-ffd", 9, &[1, 4]).ends_with("6 + 8 = 14 > 12."));
    assert!(
        guess(example(Kind::TwoMerges), "tp-ffd", 9, &[1, 3])
            .contains("the next that can move is bin 6, of load 5")
    );
}

#[test]
fn only_first_tries_score() {
    let shared = SharedState { mode: Mode::Predict, step: Some(0), ..sketch().into() };
    let (_, exercise, shared) =
        play(shared, &[Move::PickBin(0), Move::PickBin(1), Move::PickBin(0), Move::Reveal]);
    assert_eq!((exercise.score().as_deref(), shared.step), (Some("1 of 3"), Some(3)));
}

#[test]
fn packing_by_hand_pays_and_drops_setups_and_refuses_an_overfull_bin() {
    let shared = || SharedState { mode: Mode::Pack, ..sketch().into() };
    let (text, _, after) = play(shared(), &[Move::PickBin(0), Move::PickBin(0)]);
    assert!(text.ends_with("does not fit: bin 1 has 4 free, and it needs 6 + 1 with its setup."));
    assert_eq!(after.placement.bin_of(1), None);
    assert_eq!(play(shared(), &[Move::PickBin(0), Move::Put(99, Some(0))]).2.placement, after.placement);
    assert!(
        play(shared(), &[Move::PickBin(0), Move::Put(0, Some(1))])
            .0
            .ends_with("Bin 1 no longer needs the setup s1.")
    );
}

#[test]
fn formulas_become_mathml() {
    assert_eq!(
        mathml(r"\frac{TP}{s_1} < 2.5"),
        "<math displaystyle=\"true\"><mrow><mfrac><mrow><mi>TP</mi></mrow><mrow><msub><mi>s</mi><mn>1</mn></msub></mrow></mfrac><mo>&lt;</mo><mn>2.5</mn></mrow></math>"
    );
}
