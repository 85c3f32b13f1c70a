use super::screen::{paragraphs, say};
use super::{Block, Key, Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::figure::Figure;
use crate::solver::Snapshot;
use crate::state::SharedState;
use crate::teach::{Expected, Facts, Fraction, Goal, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Setups",
    summary: "Each class of items in a bin now takes room and money.",
    screens: &[
        Screen {
            id: "setups",
            title: "A new kind of block",
            intro: "Now each item has a *class*, shown by its colour. For each class in a bin, the bin needs one *setup*: ⟦s0 s1 s2|a dark block⟧ with the letter $s$. All the items of that class share it.",
            key: Key::Setups,
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "A setup is like the time to prepare a machine for a product. We write $s_1$ for the weight of ⟦s0|class 1’s setup⟧.",
                    "A bin’s items and setups together are its *load*. The load must not exceed ⟦d0|the capacity⟧.",
                ])
            },
            ..Screen::setting(|| Task::quiz(start(), load))
        },
        Screen {
            id: "by-hand",
            title: "Setups cost money too",
            intro: "From now on, each bin costs $r = 10$. Each setup has a cost too. For example, each setup of class 1 costs $f_1 = 3$.",
            key: Key::SetupsAndCosts,
            conclusion: |_| {
                paragraphs(&[
                    "It was cheaper to split ⟦c2|class 3⟧ between two bins. Its second setup costs less than a third bin.",
                    "This is the *Bin Packing Problem with Setups*: pack all the items at the least cost.",
                ])
            },
            ..Screen::setting(pack)
        },
        Screen {
            id: "optimum",
            title: "How far from the best?",
            intro: "The optimum (a) is now the packing with the least cost. Picture (b) is another packing of the same items.",
            key: Key::SetupsAndCosts,
            figure: beside_optimum,
            conclusion: approximation,
            ..Screen::setting(|| Task::quiz(start(), ratio))
        },
        Screen {
            id: "why-optimal",
            title: "Why is it optimal?",
            intro: "This packing of new items uses 4 bins. Could a better packing exist? We cannot try them all, but we can count.",
            key: Key::SetupsAndCosts,
            figure: |facts| {
                facts.shared.figure(vec![Snapshot::of(&facts.replay_step.replay.trace.packing).into()])
            },
            offers_why: true,
            conclusion: |facts| {
                vec![say!(
                    "This packing has the fewest bins and the fewest setups. So its cost, {}, is optimal. Such a count is a *lower bound*. Press “Why?” to see it as a picture.",
                    facts.known.optimum.cost
                )]
            },
            ..Screen::setting(|| Task::quiz(Example::from(Kind::TwoMerges).into(), lower_bound))
        },
    ],
};

fn start() -> SharedState {
    Example::from(Kind::SplitPays).into()
}

fn load(facts: &Facts) -> Vec<Question> {
    let (instance, item) = (facts.instance(), facts.instance().item(0));
    let load = instance.load(facts.replay_step.snapshot.bin(1));
    let (weight, setup) = (u64::from(item.weight), u64::from(instance.class(item.class).setup_weight));
    let total = load + weight + setup;
    let expected = Expected::number(total)
        .but_not(load + setup, "That leaves out ⟦i0|the item itself⟧.")
        .but_not(load + weight, "That counts only the item. But its class is new to ⟦b1|bin 2⟧.");
    vec![Question::new(
        "Suppose that we move ⟦i0|the 4 in bin 1⟧ to ⟦b1|bin 2⟧. What would all the blocks in bin 2 weigh together?",
        "Bin 2 has no item of that class yet. What else must go into the bin?",
        expected,
        format!(
            "The item needs a new setup there: $⟦b1|{load}⟧ + ⟦i0|{weight}⟧ + ⟦o0|{setup}⟧ = {total}$. So it would not fit."
        ),
    )]
}

fn pack() -> Task {
    Task::new(
        start(),
        Goal::Pack { cost: None },
        "Pack the items as cheaply as you can. Tap a bin to put the marked item in it, or drag any item.",
        "A bin costs more than a setup. Can you save a bin by splitting a class?",
    )
}

/// The learner's packing, if a link has a complete one, and else the classes each in their own bin.
fn rival(facts: &Facts) -> (Snapshot, &'static str) {
    let placement = &facts.shared.placement;
    match placement.unplaced(facts.instance()).next() {
        None => (placement.into(), "Your packing"),
        Some(_) => (facts.replay_step.snapshot.clone(), "A bin for each class"),
    }
}

fn beside_optimum(facts: &Facts) -> Figure {
    let title = if facts.known.optimum.is_proved() { "Optimum" } else { "Best found" };
    let (bins, name) = rival(facts);
    facts.pair([
        facts.bins_and_cost(Snapshot::of(&facts.known.optimum.packing), title),
        facts.bins_and_cost(bins, name),
    ])
}

fn ratio(facts: &Facts) -> Vec<Question> {
    let (cost, optimum) = (rival(facts).0.cost(facts.instance()), facts.known.optimum.cost);
    let ratio = Fraction::ratio(cost.total, optimum);
    let by_bins = Fraction::ratio(cost.bins, facts.known.optimum.packing.bins().len() as u64);
    let expected = Expected::number(ratio)
        .but_not(by_bins, "That compares only the bins. It leaves out the setup costs.")
        .but_not(cost.total.saturating_sub(optimum), "That is the difference. Divide, and do not subtract.");
    vec![Question::new(
        "Divide the cost of (b) by the cost of (a). Give two decimal places.",
        "Each cost is written under its picture.",
        expected,
        format!("${} ÷ {optimum}$ is about {ratio}.", cost.total),
    )]
}

fn approximation(_: &Facts) -> Vec<Block> {
    vec![
        say!(
            "This number is the *ratio*. Suppose that a rule’s ratio is at most $α$ (alpha) for every instance. Then the rule is an *approximation algorithm* with the factor $α$."
        ),
        say!("Without setups, Next Fit has $α = 2$, and FFD has $α = 1.5$. Is that still true with setups?"),
    ]
}

fn lower_bound(facts: &Facts) -> Vec<Question> {
    let instance = facts.instance();
    let (weights, setups) = (instance.class_weights(), instance.least_activations());
    let setup_weights = instance.classes().iter().map(|class| u64::from(class.setup_weight));
    let (items, once) = (weights.iter().sum::<u64>(), setup_weights.clone().sum::<u64>());
    let least: u64 = setup_weights.zip(&setups).map(|(weight, &count)| weight * count).sum();
    let capacity = u64::from(instance.capacity());
    let room = capacity - u64::from(instance.class(0).setup_weight);
    let too_few = (items + least - 1) / capacity;
    vec![
        Question::new(
            format!(
                "The items of ⟦c0|class 1⟧ weigh {} together. At most how much of that weight fits in one bin?",
                weights[0]
            ),
            "The bin must also hold the setup of class 1.",
            Expected::number(room).but_not(capacity, "The setup needs room too."),
            format!(
                "Only {room} fits. So class 1 needs {} setups. In the same way, class 2 needs {}.",
                setups[0], setups[1]
            ),
        ),
        Question::new(
            format!(
                "All the items weigh {items}. What do the items and the fewest possible setups weigh together?"
            ),
            "Count the setups of each class. Their weights are over the picture.",
            Expected::number(items + least).but_not(items + once, "Classes 1 and 2 need two setups each."),
            format!("Every packing has a load of at least ${items} + {least} = {}$.", items + least),
        ),
        Question::new(
            format!(
                "Suppose that there are only {too_few} bins. How much of the load of {} does not fit?",
                items + least
            ),
            "Each bin holds at most the capacity.",
            Expected::number(items + least - too_few * capacity),
            format!(
                "{too_few} bins hold only {}. So every packing needs {} bins.",
                too_few * capacity,
                too_few + 1
            ),
        ),
    ]
}
