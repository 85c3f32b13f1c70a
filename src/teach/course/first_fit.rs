//! Proposition 2.

use super::families::{growing, sliding};
use super::screen::{paragraphs, say};
use super::{Block, Key, Lesson, Screen};
use crate::examples::{Example, Kind, instance};
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::paper::SHORT as PAPER;
use crate::teach::tasks::Finding;
use crate::teach::{Choice, EditableParts, Facts, Goal, Task};

/// The class whose items are the plugs.
const PLUG: u32 = 2;

pub(super) static LESSON: Lesson = Lesson {
    title: "First Fit and Best Fit fail",
    summary: "They can go back to a bin, unless you block it.",
    screens: &[
        Screen {
            id: "first-fit",
            title: "Can you break First Fit?",
            intro: "First Fit would go back and fill its bins. So you get ⟦c2|a third class⟧ to block them with.",
            conclusion: |_| {
                paragraphs(&[
                    "One item of ⟦c2|class 3⟧, with its setup, fills all the room that a new bin has left. It is a *plug*: it shuts a bin that holds just one other item.",
                ])
            },
            ..Screen::setting(build)
        },
        Screen {
            id: "best-fit",
            title: "Is Best Fit any wiser?",
            intro: "Best Fit has packed half of those items. It takes the bin that is left fullest, setups included, and the earlier one in a tie.",
            key: Key::Setups,
            conclusion: |facts| {
                vec![say!(
                    "Best Fit takes {} bins as well, where {} will do. To it, a plug looks like a perfect fit.",
                    facts.replay_step.replay.cost.bins,
                    facts.known.optimum.cost
                )]
            },
            ..Screen::setting(play_best_fit)
        },
        Screen {
            id: "first-fit-proof",
            title: "More plugs",
            intro: "Now there are $n$ items, a third of them in each class. The classes arrive as 1, 2, 3, 3, over and over, until class 3 runs out.",
            conclusion: why,
            ..Screen::setting(|| growing(Kind::FirstFitWorst, 4.into(), 30))
        },
        Screen {
            id: "first-fit-ratio",
            title: "Find the formula",
            intro: "Panel (b) gives the number of bins. Slide $n$, and watch how it grows.",
            conclusion: |facts| {
                vec![
                    say!(
                        "The optimum has 3 bins. So the ratio is unbounded, for Best Fit too. That is *Proposition 2* of {PAPER}."
                    ),
                    facts.plot(),
                ]
            },
            ..Screen::setting(guess_formula)
        },
    ],
};

fn family() -> SharedState {
    Example::from(Kind::FirstFitWorst).into()
}

fn build() -> Task {
    let items = [1, 2, 3, 3, 1, 2, 1, 1, 2, 2, 3, 3].map(|class| (class, 1));
    let unplugged = instance(7, 1, &[(3, 0), (3, 0), (1, 0)], &items);
    Task::new(
        SharedState { algorithm: family().algorithm, ..unplugged.into() },
        Goal::Build(plugs_every_bin),
        "Make First Fit open 6 bins while the optimum stays at 3. Drag ⟦s2|the setup of class 3⟧, and reorder the chips.",
        "Make that setup 2. Then let the classes arrive as 1, 2, 3, 3, and again as 1, 2, 3, 3.",
    )
    .allowing(EditableParts { setups: &[PLUG as usize], ..EditableParts::ORDER })
    .solved_by(SharedState { example: None, ..family() })
}

fn plugs_every_bin(facts: &Facts) -> Finding {
    let (instance, bins) = (facts.instance(), facts.replay_step.cost.bins);
    if facts.known.optimum.cost > 3 {
        return Err(format!(
            "That setup is too heavy: the optimum itself now needs {} bins.",
            facts.known.optimum.cost
        ));
    }
    if bins >= 6 {
        return Ok(format!("First Fit opens {bins} bins, where 3 will do."));
    }
    let room_beside_an_item = instance.capacity() - instance.class(0).setup_weight - 1;
    let reason = match (instance.class(PLUG).setup_weight + 1).cmp(&room_beside_an_item) {
        std::cmp::Ordering::Less => "One item of class 3 does not fill the rest of a bin.",
        std::cmp::Ordering::Greater => "Class 3 no longer fits beside another class.",
        std::cmp::Ordering::Equal => {
            "One item of class 3 now shuts a bin, if it arrives just after that bin opens."
        }
    };
    Err(format!("First Fit opens {bins} bins. {reason}"))
}

fn play_best_fit() -> Task {
    Task::new(
        SharedState { algorithm: Algorithm::together(Rule::BF), step: Some(6), ..family() },
        Goal::Predict { until: None },
        "Play Best Fit: tap the bin for each of the other items.",
        "An item whose class is not in a bin needs room for its setup too.",
    )
}

fn why(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let [first, plug] = [0, PLUG].map(|class| instance.class(class).setup_weight);
    vec![
        say!(
            "⟦c0|Class 1⟧ and ⟦c1|class 2⟧ each fill one bin, and never share one. So the optimum always has 3 bins. But First Fit spends a whole bin on each plug:"
        ),
        Block::Formula {
            rule: "one item and its setup + a plug = $d$",
            here: format!("$(1 + {first}) + (1 + {plug}) = {}$", instance.load(&[0, 2])),
        },
    ]
}

fn guess_formula() -> Task {
    sliding(
        Kind::FirstFitWorst,
        Goal::Choose(formulas),
        "Which formula gives First Fit’s number of bins for every $n$?",
        "A third of the items are plugs, and each shuts one bin. How many bins come after those?",
    )
}

fn formulas(facts: &Facts) -> Vec<Choice> {
    let (size, bins) = (i64::from(facts.size()), facts.replay_step.cost.bins);
    vec![
        facts.wrong_formula("$n/2$", size / 2, bins),
        facts.wrong_formula("$n − 6$", size - 6, bins),
        Choice::new("$n/3 + 2$", true, "A bin for each plug, and two for the rest."),
    ]
}
