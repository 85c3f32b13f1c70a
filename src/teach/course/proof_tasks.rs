//! What the learner does for each link of Theorem 1. It is all on one instance.

use super::ladder::{Between, Ladder, Reason};
use super::proof::{Proof, Totals};
use crate::examples::instance;
use crate::figure::Figure;
use crate::model::Random;
use crate::teach::tasks::Finding;
use crate::teach::{EditableParts, Expected, Facts, Fraction, Goal, Question, Task};

/// FFD needs a third bin for class 1, TP makes one merge, and the optimum splits class 4 and has room left. So every
/// link is strict but the second. That one cannot be: no two of FFD's bins of one class fit together.
const ITEMS: [(u32, u32); 10] =
    [(1, 4), (1, 4), (1, 3), (1, 3), (1, 3), (1, 3), (2, 5), (3, 4), (4, 3), (4, 3)];
const CLASSES: [(u32, u32); 4] = [(2, 3), (2, 2), (3, 2), (1, 1)];

pub(super) fn on_the_instance(questions: fn(&Facts) -> Vec<Question>) -> Task {
    Task::quiz(instance(12, 10, &CLASSES, &ITEMS).into(), questions)
}

impl Facts<'_> {
    pub(super) fn bins_ladder(&self) -> Ladder {
        Ladder::of_bins(self.instance(), &self.proof())
    }

    pub(super) fn costs_ladder(&self) -> Ladder {
        Ladder::of_setup_costs(self.instance(), &self.proof())
    }

    pub(super) fn two_phase_figure(&self) -> Figure {
        self.packing_figure(&self.proof().phase_two, "TP")
    }

    pub(super) fn phase_one_figure(&self) -> Figure {
        self.packing_figure(&self.proof().phase_one, "Phase 1")
    }

    pub(super) fn by_class_figure(&self) -> Figure {
        self.packing_figure(&self.proof().by_class, "Classes alone")
    }

    pub(super) fn optimum_figure(&self) -> Figure {
        self.packing_figure(&self.proof().optimum, self.optimum_title())
    }

    fn item_weight(&self) -> u64 {
        self.instance().class_weights().iter().sum()
    }

    /// "35 + 12", for the items and the setups of a packing.
    fn load_terms(&self, totals: &Totals) -> String {
        format!("{} + {}", self.item_weight(), totals.load - self.item_weight())
    }
}

/// Asks for a bar's length, and for the reason why it is at least as long as the bar above.
fn link(ladder: &Ladder, rung: usize, ask: String, hint: &'static str, reply: String) -> Question {
    let (value, link) = (ladder.rungs[rung].value, ladder.rungs[rung].link);
    let expected = Expected::Number { value, reason: link.map(|(_, reason)| reason), mistakes: Vec::new() };
    Question::new(ask, hint, expected, reply).beside(ladder.asking_for(rung))
}

/// The question for one bar of the chain of bins, with the packing that the bar is made of.
pub(super) fn bins_link(facts: &Facts, rung: usize) -> Question {
    let (proof, ladder) = (facts.proof(), facts.bins_ladder());
    let (value, alpha, weight) = (ladder.rungs[rung].value, proof.alpha(1), facts.item_weight());
    let capacity = facts.instance().capacity();
    let (figure, ask, hint, working) = match rung {
        0 => (
            facts.two_phase_figure(),
            format!(
                "The capacity $d$ is {capacity}. What is the number of TP’s bins × $d/2$? This is the first bar."
            ),
            "Count the bins in the picture. Do not use their labels, because one bin has merged.",
            format!(
                "The first bar is ${} × {} = {value}$.",
                proof.phase_two.bins,
                Fraction::ratio(capacity.into(), 2)
            ),
        ),
        1 => (
            facts.two_phase_figure(),
            format!(
                "The items weigh {weight}. With the setups, what is TP’s load? Why is it at least the bar above?"
            ),
            "Add up the setups in all the bins. For the reason: when does Phase 2 stop?",
            format!("TP’s load is ${} = {value}$.", facts.load_terms(&proof.phase_two)),
        ),
        2 => (
            facts.phase_one_figure(),
            format!("The items weigh {weight}. What is Phase 1’s load? Why is it at least TP’s load?"),
            "Add up the setups in all the bins. For the reason: what does Phase 2 do to these bins?",
            format!("Phase 1’s load is ${} = {value}$.", facts.load_terms(&proof.phase_one)),
        ),
        3 => (
            facts.by_class_figure(),
            format!("FFD has $α = {alpha}$. What is $α$ × least load? Why is it at least Phase 1’s load?"),
            "The least load is that of these bins. For the reason: what does $α$ promise about each class?",
            format!("The bar is ${alpha} × ({}) = {value}$.", facts.load_terms(&proof.by_class)),
        ),
        4 => (
            facts.optimum_figure(),
            format!(
                "The items weigh {weight}, and $α = {alpha}$. What is $α$ × the optimum’s load? Why is it at least the bar above?"
            ),
            "Add up the setups first. For the reason: why is the least load called the least?",
            format!("The bar is ${alpha} × ({}) = {value}$.", facts.load_terms(&proof.optimum)),
        ),
        _ => (
            facts.optimum_figure(),
            format!(
                "What is $α × d$ × the optimum’s bins, with $α = {alpha}$? Why is it at least the bar above?"
            ),
            "Count the bins. For the reason: compare each bin’s load with $d$.",
            format!("The bar is ${alpha} × {capacity} × {} = {value}$.", proof.optimum.bins),
        ),
    };
    let reason = ladder.rungs[rung].link.map_or("", |(_, reason)| reason.text());
    link(&ladder, rung, ask, hint, format!("{working} {reason}")).showing(figure)
}

pub(super) fn promise(facts: &Facts) -> Vec<Question> {
    let (proof, optimum) = (facts.proof(), facts.known.optimum.cost);
    let most = proof.alpha(2 * optimum);
    let expected = Expected::number(most)
        .but_not(proof.alpha(optimum), "That is only $α$ times the optimum.")
        .but_not(2 * optimum, "That has the factor 2, but not the factor $α$.");
    vec![Question::new(
        "By this theorem, what is the most that TP(FFD) can cost here?",
        "The cost of the optimum is under picture (a).",
        expected,
        format!("The limit is $2 × {} × {optimum} = {most}$. Here TP costs much less.", proof.alpha(1)),
    )]
}

pub(super) fn half_full(facts: &Facts) -> Vec<Question> {
    vec![bins_link(facts, 0), bins_link(facts, 1)]
}

pub(super) fn merged_load(facts: &Facts) -> Vec<Question> {
    vec![bins_link(facts, 2)]
}

/// The paper's (4): the first bar and the fourth, with their names in place of their lengths.
fn factor(proof: &Proof, ladder: Ladder) -> Question {
    let (alpha, factor) = (proof.alpha(1), proof.alpha(2));
    Question::new(
        format!("For every instance, the first bar is at most the last. Use their names, with $α = {alpha}$, to fill the gap: TP’s bins ≤ ☐ × least load ÷ $d$."),
        "Write “first name ≤ last name”. Then divide both sides by $d/2$.",
        Expected::number(factor).but_not(alpha, "The first bar counts only half of each bin."),
        format!("The factor is $2α = {factor}$."),
    )
    .beside(ladder)
}

pub(super) fn class_optima(facts: &Facts) -> Vec<Question> {
    let (proof, ladder) = (facts.proof(), facts.bins_ladder());
    let least = Question::new(
        format!("The items weigh {}. What is the least load?", facts.item_weight()),
        "Add the weight of every setup in these bins.",
        Expected::number(proof.by_class.load)
            .but_not(proof.phase_one.load, "That is Phase 1’s load. It has one setup more."),
        format!("The least load is ${} = {}$.", facts.load_terms(&proof.by_class), proof.by_class.load),
    );
    vec![least.beside(ladder.showing(3)), bins_link(facts, 3), factor(&proof, ladder.showing(4))]
}

pub(super) fn bin_count(facts: &Facts) -> Vec<Question> {
    let (proof, bins) = (facts.proof(), 14);
    let (alpha, most) = (proof.alpha(1), proof.alpha(2 * bins));
    let last = Question::new(
        format!(
            "Take another instance, whose optimum has {bins} bins. By the first and the last bar, at most how many bins does TP(FFD) use?"
        ),
        "Write “first name ≤ last name”. Then divide both sides by $d/2$.",
        Expected::number(most).but_not(proof.alpha(bins), "The first bar counts only half of each bin."),
        format!("It uses at most $2 × {alpha} × {bins} = {most}$ bins."),
    );
    vec![bins_link(facts, 4), bins_link(facts, 5), last]
}

pub(super) fn setup_costs(facts: &Facts) -> Vec<Question> {
    let (proof, ladder) = (facts.proof(), facts.costs_ladder());
    let alpha = proof.alpha(1);
    let hint = "The costs $f$ are over the picture. You have used the reason before.";
    let question = |rung: usize, figure, ask: &str, totals: &Totals| {
        let (value, link_to_it) = (ladder.rungs[rung].value, ladder.rungs[rung].link);
        let working = if rung == 1 {
            value.to_string()
        } else {
            format!("${alpha} × {} = {value}$", totals.setup_costs)
        };
        let reply = format!("The bar is {working}. {}", link_to_it.map_or("", |(_, reason)| reason.text()));
        link(&ladder, rung, format!("{ask} Why is that at least the bar above?"), hint, reply).showing(figure)
    };
    let times_alpha =
        |packing| format!("The picture now shows {packing}. What is {alpha} × the cost of its setups?");
    vec![
        question(
            1,
            facts.phase_one_figure(),
            "The picture shows Phase 1. Each setup costs the $f$ of its class. What do they cost together?",
            &proof.phase_one,
        ),
        question(2, facts.by_class_figure(), &times_alpha("each class alone"), &proof.by_class),
        question(3, facts.optimum_figure(), &times_alpha("the optimum"), &proof.optimum),
    ]
}

pub(super) fn break_a_link() -> Task {
    let with_items = |items: &[(u32, u32)]| instance(12, 10, &CLASSES, items).into();
    let mut heavier = ITEMS;
    heavier[6].1 += 1;
    heavier[7].1 += 1;
    Task::new(
        with_items(&ITEMS),
        Goal::Refute(comes_close),
        "Drag the top edges of the items. Can you make a bar longer than the bar under it?",
        "Two bars that are nearly equal are the best place to try. What would make the optimum’s bins fuller?",
    )
    .allowing(EditableParts::WEIGHTS)
    .solved_by(with_items(&heavier))
}

/// A real try makes two bars equal. Those of the second link always are.
fn comes_close(facts: &Facts) -> Finding {
    let ladder = facts.bins_ladder();
    let is_tight = |rung: &usize| ladder.rungs[*rung].value.at_most(ladder.rungs[rung - 1].value);
    match [1, 3, 4, 5].into_iter().find(is_tight) {
        Some(rung) if facts.known.is_complete() => {
            let [upper, lower] = [rung - 1, rung].map(|rung| ladder.rungs[rung].name);
            Ok(format!("Now “{upper}” and “{lower}” are equal, but the link still holds."))
        }
        _ => Err("Every link holds. Can you make two more bars equal?".to_owned()),
    }
}

/// Asks for the reasons of the five links, which are shuffled by this seed.
pub(super) fn order_of_reasons(facts: &Facts, seed: u64) -> Question {
    let ladder = Ladder { between: Between::Nothing, ..facts.bins_ladder() };
    let reasons: Vec<Reason> = ladder.rungs.iter().filter_map(|rung| Some(rung.link?.1)).collect();
    let mut shown = reasons.clone();
    let mut random = Random::new(seed);
    while shown == reasons {
        random.shuffle(&mut shown);
    }
    let right = reasons.iter().filter_map(|reason| shown.iter().position(|other| other == reason)).collect();
    Question::new(
        "Press the five reasons in the order of the chain, from the top.",
        "Each reason joins two bars. Which packings is the reason about?",
        Expected::Order(shown.into_iter().map(Reason::text).collect(), right),
        "That is the whole chain.",
    )
    .beside(ladder)
}

pub(super) fn conclusion(facts: &Facts) -> Vec<Question> {
    let proof = facts.proof();
    let (setups, alpha) = (proof.optimum.setup_costs, proof.alpha(1));
    let bins = proof.optimum.cost - setups;
    let most = proof.alpha(2 * bins + setups);
    let total = Question::new(
        format!(
            "By (5), TP pays at most $2α$ times as much for bins. By (6), it pays at most $α$ times as much for setups. The optimum pays {bins} and {setups}. With $α = {alpha}$, what is the most that TP pays?"
        ),
        "Work out the bins and the setups separately.",
        Expected::number(most).but_not(
            proof.alpha(2 * proof.optimum.cost),
            "That is true, but (6) gives the setups a smaller factor.",
        ),
        format!("${} × {bins} + {alpha} × {setups} = {most}$.", proof.alpha(2)),
    );
    vec![order_of_reasons(facts, 1), total.beside(facts.bins_ladder()).showing(facts.optimum_figure())]
}
