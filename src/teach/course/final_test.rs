use super::screen::paragraphs;
use super::{Block, Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::solver::Algorithm;
use crate::state::{SharedState, TaskKind};
use crate::teach::{Choice, Facts, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Final test",
    summary: "Four tasks on fresh instances, and a recap.",
    screens: &[
        Screen {
            id: "test-predict",
            title: "Follow a rule",
            intro: "Four tasks follow, on instances drawn for you. Each counts if you need no hint, and slip once at most.",
            ..Screen::drawn(TaskKind::PredictFirstFit)
        },
        Screen {
            id: "test-pack",
            title: "Pack cheaply",
            intro: "Each bin costs $r$, and each setup its class’s $f$.",
            ..Screen::drawn(TaskKind::Pack)
        },
        Screen {
            id: "test-merge",
            title: "Merge well",
            intro: "Phase 1 has left these bins.",
            ..Screen::drawn(TaskKind::Merge)
        },
        Screen {
            id: "test-ratio",
            title: "Find a bad order",
            intro: "Class by class, Next Fit reaches the optimum here.",
            ..Screen::drawn(TaskKind::SpoilNextFit)
        },
        Screen {
            id: "recap",
            title: "What to take away",
            intro: "Here are the plugs once more, packed by TP(FFD) and by First Fit.",
            conclusion: recap,
            ..Screen::setting(guess_reason)
        },
    ],
};

fn guess_reason() -> Task {
    let reasons = |_: &Facts| {
        vec![
            Choice::new("It sorts by weight", false, "So does FFD, and the plugs defeat it."),
            Choice::new("It tries every bin", false, "So does Best Fit, and the plugs defeat it."),
            Choice::new("It limits waste", true, "It limits both kinds: setups and empty room."),
        ]
    };
    Task::new(
        SharedState { against: Algorithm::default(), ..Example::from(Kind::FirstFitWorst).into() },
        Goal::Choose(reasons),
        "Why does TP keep a promise, where the simple rules keep none?",
        "Think of what each of its two phases is for.",
    )
}

fn recap(_: &Facts) -> Vec<Block> {
    let mut blocks = paragraphs(&[
        "*Simple rules* repeat setups, and their ratio has no limit.",
        "*Phase 1* keeps the setups within $α$ of the fewest. *Phase 2* leaves bins over half full, on average.",
        "So *TP costs at most $2α$ times the optimum.*",
    ]);
    blocks.push(Block::Challenge);
    blocks
}
