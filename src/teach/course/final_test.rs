use super::ladder::Between;
use super::proof_tasks::bins_link;
use super::screen::{Source, paragraphs};
use super::{Block, Key, Lesson, Screen};
use crate::examples::instance;
use crate::model::Random;
use crate::state::{SharedState, TaskKind};
use crate::teach::{Expected, Facts, Fraction, KnownOptima, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Final test",
    summary: "Five tasks on new instances, and your score.",
    screens: &[
        Screen {
            id: "test-predict",
            title: "Follow a rule",
            intro: "The test has five tasks, on new instances. To pass a task, use no hint and make at most one mistake.",
            ..Screen::drawn(TaskKind::PredictFirstFit)
        },
        Screen {
            id: "test-pack",
            title: "Pack cheaply",
            intro: "Each bin costs $r$. Each setup costs the $f$ of its class.",
            ..Screen::drawn(TaskKind::Pack)
        },
        Screen {
            id: "test-merge",
            title: "Merge well",
            intro: "These bins come from Phase 1.",
            ..Screen::drawn(TaskKind::Merge)
        },
        Screen {
            id: "test-ratio",
            title: "Find a bad order",
            intro: "The items now arrive class by class, and Next Fit finds the optimum.",
            ..Screen::drawn(TaskKind::SpoilNextFit)
        },
        Screen {
            id: "test-proof",
            former_ids: &["recap"],
            title: "Use the proof",
            intro: "This is the chain of Theorem 1 for a new instance.",
            key: Key::Setups,
            figure: |facts| facts.optimum_figure(),
            ladder: Some(|facts| facts.bins_ladder()),
            conclusion: recap,
            ..Screen::from_source(Source::Seeded(proof))
        },
    ],
};

/// Draws until TP makes a merge and the optimum is known without a search, so that no answer waits for the solver.
fn proof(seed: u32) -> Task {
    let mut random = Random::new(seed.into());
    loop {
        let classes = [(); 3].map(|()| (random.between(2, 3), 0));
        let items = [1, 1, 1, 2, 2, 3].map(|class| (class, random.between(2, 7)));
        let start = SharedState::from(instance(12, 1, &classes, &items));
        let known = KnownOptima::without_search(start.instance.clone(), None);
        if known.is_complete() && known.optimum.packing.bins().len() < known.by_class.packing.bins().len() {
            return Task::quiz(start, proof_questions);
        }
    }
}

/// One link with its reason, and then the two results for numbers that no screen has had.
fn proof_questions(facts: &Facts) -> Vec<Question> {
    let mut random = Random::new(facts.shared.draw.into());
    let rung = [1, 2, 4, 5][random.below(4)];
    let alpha = Fraction::ratio(random.between(11, 14).into(), 10);
    let [bins, setups] = [(); 2].map(|()| 10 * u64::from(random.between(2, 9)));
    let (most_bins, most_setups) = (alpha.times(2 * bins, 1), alpha.times(setups, 1));
    let mut link = bins_link(facts, rung);
    link.ladder.iter_mut().for_each(|ladder| ladder.between = Between::Numbers);
    vec![
        link,
        Question::new(
            format!(
                "Another rule for Phase 1 has $α = {alpha}$. The optimum of some instance has {bins} bins. At most how many bins does TP use?"
            ),
            "Use inequality (5).",
            Expected::number(most_bins),
            format!("By (5), it uses at most $2 × {alpha} × {bins} = {most_bins}$ bins."),
        ),
        Question::new(
            format!(
                "That optimum pays {setups} for its setups. With $α = {alpha}$, at most how much does TP pay for its setups?"
            ),
            "Use inequality (6).",
            Expected::number(most_setups),
            format!("By (6), it pays at most ${alpha} × {setups} = {most_setups}$."),
        ),
    ]
}

fn recap(_: &Facts) -> Vec<Block> {
    let mut blocks = paragraphs(&[
        "The simple rules repeat setups, so their ratio is unbounded. *Phase 1* limits the setups, and *Phase 2* limits the free room.",
    ]);
    blocks.push(Block::Challenge);
    blocks
}
