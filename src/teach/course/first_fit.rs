use super::screen::say;
use super::{Block, Exhibit, Facts, Lesson, Screen};
use crate::examples::Kind;
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::Mode;

const BASE: Screen = Screen::on(Kind::FirstFitWorst);

pub(super) static LESSON: Lesson = Lesson {
    title: "First Fit and Best Fit fail",
    summary: "Proposition 2: a third class plugs every bin that they open.",
    screens: &[
        Screen {
            id: "first-fit",
            title: "Be First Fit",
            exhibit: Exhibit::Stage(Mode::Predict),
            text: predict,
            ..BASE
        },
        Screen { id: "first-fit-proof", title: "Why it happens", text: proof, ..BASE },
        Screen { id: "first-fit-ratio", title: "The ratio grows without limit", text: ratio, ..BASE },
    ],
};

fn predict(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let [s1, _, s3] = [0, 1, 2].map(|class| instance.class(class).setup_weight);
    vec![
        say!(
            Text,
            "First Fit (FF) keeps every bin open, and takes the first one with room. Best Fit (BF) takes the one that is left fullest. Both pack lesson 2's instance well."
        ),
        say!(
            Text,
            "So we add a third class. All $n = {}$ items weigh 1, the capacity is {}, and the setups are $s_1 = s_2 = {s1}$ and $s_3 = {s3}$.",
            facts.size(),
            instance.capacity()
        ),
        say!(Task, "Predict where First Fit puts each item. What does class 3 do?"),
    ]
}

fn proof(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let (d, s1, s3) = (instance.capacity(), instance.class(0).setup_weight, instance.class(2).setup_weight);
    vec![
        say!(
            Text,
            "For $n$ divisible by 6, give each class $n/3$ items, and let $d = 2n/3 − 1$, $s_1 = s_2 = n/3 − 1$ and $s_3 = n/3 − 2$, with no setup costs. Classes 1 and 2 never share a bin:"
        ),
        say!(Formula, "s_1 + s_2 + 2 & = {} > {d}", instance.load(&[0, 1])),
        say!(
            Text,
            "Each fills a bin exactly, so two bins leave no room for class 3. It fits in a third bin, and the optimum has {}.",
            facts.known.optimum.cost
        ),
        say!(
            Text,
            "The classes arrive as 1, 2, 3, 3, repeated $n/6$ times. Each round opens two bins, and one item of class 3 plugs each of them:"
        ),
        say!(Formula, "(1 + s_1) + (1 + s_3) & = {} + {} & = {} = d", 1 + s1, 1 + s3, instance.load(&[0, 2])),
        say!(
            Text,
            "The rest of classes 1 and 2 takes two more bins, for $n/3 + 2 = {}$ in all. This is the paper's Figure 2.",
            facts.moment.cost.bins
        ),
    ]
}

fn ratio(facts: &Facts) -> Vec<Block> {
    let (first_fit, two_phase) = (facts.shared.algorithm, Algorithm::default());
    vec![
        say!(
            Formula,
            r"\frac{{FF}}{{ψ}} = \frac{{BF}}{{ψ}} & = \frac{{n}}{{9}} + \frac{{2}}{{3}} & {}",
            facts.ratio(first_fit).equated()
        ),
        facts.plot(&[(first_fit, "FF, BF"), (two_phase, "TP")], 60, None),
        say!(
            Text,
            "Best Fit also takes {} bins. Both ratios are unbounded: Proposition 2.",
            facts.cost(Algorithm::together(Rule::BF))
        ),
        say!(
            Text,
            "The flat line is the two-phase heuristic TP of lesson 5. On these instances its ratio stays at {}.",
            facts.ratio(two_phase)
        ),
    ]
}
