use super::screen::say;
use super::{Block, Exhibit, Facts, Lesson, Screen};
use crate::examples::Kind;
use crate::state::Mode;

const BASE: Screen = Screen::on(Kind::NextFitWorst);

pub(super) static LESSON: Lesson = Lesson {
    title: "Next Fit fails",
    summary: "Proposition 1: two bins would do, and it opens one for every item.",
    screens: &[
        Screen {
            id: "next-fit",
            title: "Be Next Fit",
            exhibit: Exhibit::Stage(Mode::Predict),
            text: predict,
            ..BASE
        },
        Screen { id: "next-fit-proof", title: "Why it happens", text: proof, ..BASE },
        Screen { id: "next-fit-ratio", title: "The ratio grows without limit", text: ratio, ..BASE },
    ],
};

fn predict(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    vec![
        say!(
            Text,
            "Next Fit (NF) keeps one bin open. It puts the next item there if it fits, and otherwise closes that bin for good and opens another."
        ),
        say!(
            Text,
            "Without setups it never uses more than twice the fewest bins. Here come $n = {}$ items of weight 1, from two classes in turn. The capacity is {}, and each setup takes {}.",
            facts.size(),
            instance.capacity(),
            instance.class(0).setup_weight
        ),
        say!(Task, "Predict where Next Fit puts each item."),
    ]
}

fn proof(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let (d, s, half) = (instance.capacity(), instance.class(0).setup_weight, instance.class_weights()[0]);
    vec![
        say!(
            Text,
            "For any even $n$, let $d = n − 1$ and $s_1 = s_2 = n/2 − 1$, with no setup costs. A whole class fills one bin exactly:"
        ),
        say!(Formula, r"\frac{{n}}{{2}} + s_c & = {half} + {s} & = {} = d", half + u64::from(s)),
        say!(Text, "But the two classes never share a bin, not even one item of each:"),
        say!(Formula, "s_1 + s_2 + 2 & = {s} + {s} + 2 & = {} > {d}", instance.load(&[0, 1])),
        say!(
            Text,
            "So the optimum has {} bins. Next Fit always meets an item of the other class, and opens {}. This is the paper's Figure 1.",
            facts.known.optimum.cost,
            facts.moment.cost.bins
        ),
        say!(Task, "Slide $n$, and watch both sides."),
    ]
}

fn ratio(facts: &Facts) -> Vec<Block> {
    let algorithm = facts.shared.algorithm;
    vec![
        say!(
            Formula,
            r"\frac{{NF}}{{ψ}} = \frac{{nr}}{{2r}} = \frac{{n}}{{2}} & = {}",
            facts.ratio(algorithm)
        ),
        facts.plot(&[(algorithm, "NF")], 60, None),
        say!(
            Text,
            "Whatever ratio you name, a large enough $n$ exceeds it. That is Proposition 1: with setups, the worst-case ratio of Next Fit is unbounded."
        ),
    ]
}
