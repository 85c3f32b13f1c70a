//! Beyond the paper: instances on which TP's ratio nears 2.

use super::families::growing;
use super::screen::{paragraphs, say};
use super::{Lesson, Screen};
use crate::examples::{Kind, instance};
use crate::state::SharedState;
use crate::teach::{EditableParts, Fraction, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "How bad can it get?",
    summary: "Push the two phases as far from the optimum as you can.",
    screens: &[
        Screen {
            id: "push",
            title: "Can you hurt TP?",
            intro: "TP(FFD) never passes a ratio of 3. How near can it come? These five classes have setups that weigh nothing.",
            conclusion: |_| {
                paragraphs(&[
                    "Bins that are just over half full cannot merge. The optimum is free to take them apart, and to fill its own bins with the pieces.",
                ])
            },
            ..Screen::setting(push)
        },
        Screen {
            id: "tight",
            title: "Ever closer to half",
            intro: "Now the capacity is $2q$. There are $2q$ classes, each with one item of weight $q$ and one of weight 1.",
            conclusion: |facts| {
                vec![
                    say!(
                        "TP uses $2q$ bins, and the optimum $q + 1$. The appendix argues that TP(FFD) never exceeds 2."
                    ),
                    facts.plot(),
                ]
            },
            ..Screen::setting(|| growing(Kind::Tight, Fraction::ratio(19, 10), 19))
        },
    ],
};

/// Five classes, each of one item of these weights and one of weight 1.
fn with_weights(weights: [u32; 5]) -> SharedState {
    let items: Vec<_> =
        (1..).zip(weights).flat_map(|(class, weight)| [(class, weight), (class, 1)]).collect();
    instance(10, 1, &[(0, 0); 5], &items).into()
}

fn push() -> Task {
    Task::new(
        with_weights([7, 5, 3, 6, 3]),
        Goal::Ratio(Fraction::ratio(3, 2)),
        "Drag any items’ top edges until the ratio is 1.5 or more.",
        "Can you make every class fill just over half a bin? It takes a few drags before the ratio rises.",
    )
    .allowing(EditableParts::WEIGHTS)
    .solved_by(with_weights([5; 5]))
}
