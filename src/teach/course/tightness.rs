//! Beyond the paper: instances on which TP's ratio nears 2.

use super::families::beyond_the_slider;
use super::screen::paragraphs;
use super::{Block, Lesson, Screen};
use crate::examples::{Kind, instance};
use crate::figure::markup::counted;
use crate::state::SharedState;
use crate::teach::tasks::Finding;
use crate::teach::{EditableParts, Expected, Facts, Fraction, Goal, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "How bad can it get?",
    summary: "Make the ratio of TP as large as you can.",
    screens: &[
        Screen {
            id: "push",
            title: "Can you make TP do badly?",
            intro: "The ratio of TP(FFD) never exceeds 3. How close can it come? Here a bin costs 1, and the setups weigh nothing and cost nothing.",
            conclusion: |_| {
                paragraphs(&[
                    "Bins that are just over half full cannot merge. But the optimum can split the classes, and fill its bins completely.",
                ])
            },
            ..Screen::setting(push)
        },
        Screen {
            id: "tight",
            title: "Closer and closer to half",
            intro: "Now the capacity is $2q$. There are $2q$ classes. Each class has one item of weight $q$ and one item of weight 1. Slide $q$, and look for the pattern.",
            conclusion: |facts| {
                vec![
                    Block::Legend(
                        "The appendix shows that it never exceeds 2. That result is this project’s own, and it is not peer-reviewed.",
                    ),
                    facts.plot(),
                ]
            },
            ..Screen::setting(|| beyond_the_slider(Kind::Tight, at_five_hundred))
        },
    ],
};

/// Five classes, each of one item of these weights and one of weight 1.
fn with_weights(weights: [u32; 5]) -> SharedState {
    let items: Vec<_> =
        (1..).zip(weights).flat_map(|(class, weight)| [(class, weight), (class, 1)]).collect();
    instance(10, 1, &[(0, 0); 5], &items).into()
}

/// From this start, no drag toward the answer lowers the ratio.
fn push() -> Task {
    Task::new(
        with_weights([9; 5]),
        Goal::Build(reaches_three_halves),
        "Drag the top edges of the items until the ratio is 1.5 or more.",
        "TP does badly if its bins have much free room, but no two of them fit together.",
    )
    .allowing(EditableParts::WEIGHTS)
    .solved_by(with_weights([5; 5]))
}

/// The free room grows with each good drag, long before the ratio does.
fn reaches_three_halves(facts: &Facts) -> Finding {
    let (instance, bins, ratio) = (facts.instance(), facts.replay_step.cost.bins, facts.ratio());
    let free = bins * u64::from(instance.capacity()) - instance.class_weights().iter().sum::<u64>();
    let words =
        format!("TP uses {}, and their free room is {free}. The ratio is {ratio}.", counted(bins, "bin"));
    let advice = match free {
        _ if Fraction::ratio(3, 2).at_most(ratio) => return Ok(words),
        _ if bins < instance.classes().len() as u64 => " Some bins were light enough to merge.",
        0 => "",
        _ => " Good. More free room will raise the ratio.",
    };
    Err(words + advice)
}

fn at_five_hundred(_: &Facts) -> Vec<Question> {
    let size = 500;
    vec![
        Question::new(
            "How many bins does TP use at $q = 500$?",
            "What is the load of one class? Do two classes fit together?",
            Expected::number(2 * size),
            format!(
                "Each class fills just over half a bin, so no bins merge. TP uses $2q = {}$ bins.",
                2 * size
            ),
        ),
        Question::new(
            "How many bins does the optimum use at $q = 500$?",
            "Slide $q$, and count the bins in picture (a).",
            Expected::number(size + 1).but_not(size, "The items of weight 1 need a bin too."),
            format!("It uses $q + 1 = {}$ bins. So the ratio is almost 2.", size + 1),
        ),
    ]
}
