use super::screen::{paragraphs, say};
use super::{Block, Key, Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::figure::Figure;
use crate::solver::Snapshot;
use crate::state::SharedState;
use crate::teach::{Choice, Facts, Fraction, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Setups",
    summary: "Each kind of item in a bin now costs room and money.",
    screens: &[
        Screen {
            id: "setups",
            title: "A new kind of block",
            intro: "Now each item belongs to a *class*, shown by its colour and a tag such as $c_1$. A bin needs one ⟦s0 s1 s2|dark block⟧ for each class in it, however many items of that class it holds.",
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "The dark block is the class’s *setup*, like the time to prepare a machine for a product. We write $s_1$ for the weight of ⟦s0|class 1’s setup⟧.",
                    "Items and setups together are a bin’s *load*. It may not pass ⟦d0|the capacity⟧.",
                ])
            },
            ..Screen::setting(guess_load)
        },
        Screen {
            id: "by-hand",
            title: "Setups cost money too",
            intro: "Each bin costs $r = 10$. Each setup adds a cost as well: class 1 pays $f_1 = 3$ for every bin that it is in.",
            key: Key::SetupsAndCosts,
            conclusion: |_| {
                paragraphs(&[
                    "It paid to split ⟦c2|class 3⟧ over two bins. Its second setup costs less than a third bin would.",
                    "This is the *Bin Packing Problem with Setups*: pack every item at the least cost.",
                ])
            },
            ..Screen::setting(pack)
        },
        Screen {
            id: "optimum",
            title: "How far from the best?",
            intro: "The optimum (a) is now the least cost. Beside it is another packing (b) of the same items.",
            key: Key::SetupsAndCosts,
            figure: beside_optimum,
            conclusion: approximation,
            ..Screen::setting(guess_ratio)
        },
    ],
};

fn start() -> SharedState {
    Example::from(Kind::SplitPays).into()
}

fn guess_load() -> Task {
    Task::new(
        start(),
        Goal::Choose(loads),
        "Suppose that we move ⟦i0|the 4 in bin 1⟧ to ⟦b1|bin 2⟧. How high would the blocks in bin 2 reach?",
        "Bin 2 has no item of that colour yet. What must come along with the first one?",
    )
}

fn loads(facts: &Facts) -> Vec<Choice> {
    let (instance, item) = (facts.instance(), facts.instance().item(0));
    let load = instance.load(facts.replay_step.snapshot.bin(1)) as u32;
    let (weight, setup) = (item.weight, instance.class(item.class).setup_weight);
    let total = load + weight + setup;
    vec![
        Choice::new(load + setup, false, "That leaves out ⟦i0|the item itself⟧."),
        Choice::new(load + weight, false, "That counts only the item. But its class is new to ⟦b1|bin 2⟧."),
        Choice::new(
            total,
            true,
            format!(
                "It brings its dark block along: $⟦b1|{load}⟧ + ⟦i0|{weight}⟧ + ⟦o0|{setup}⟧ = {total}$, so it would not fit."
            ),
        ),
    ]
}

fn pack() -> Task {
    Task::new(
        start(),
        Goal::Pack { cost: None },
        "Pack the items as cheaply as you can. Tap a bin for the marked item, or drag any item.",
        "Two bins are enough, if one class is in both. Which class has the lightest setup?",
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

fn guess_ratio() -> Task {
    Task::new(
        start(),
        Goal::Choose(ratios),
        "About how many times the optimum does (b) cost?",
        "Divide the cost under (b) by the cost under (a).",
    )
}

fn ratios(facts: &Facts) -> Vec<Choice> {
    let (cost, optimum) = (rival(facts).0.cost(facts.instance()), facts.known.optimum.cost);
    let ratio = Fraction::ratio(cost.total, optimum);
    let by_bins = Fraction::ratio(cost.bins, facts.known.optimum.packing.bins().len() as u64);
    let mut choices =
        vec![Choice::new(ratio, true, format!("${} ÷ {optimum}$ is about {ratio}.", cost.total))];
    if by_bins.hundredths() != ratio.hundredths() {
        choices.push(Choice::new(
            by_bins,
            false,
            "That compares only the bins, and leaves out the setup costs.",
        ));
    }
    choices.push(Choice::new(
        cost.total.saturating_sub(optimum),
        false,
        "That is how much more it costs, not how many times as much.",
    ));
    choices
}

fn approximation(_: &Facts) -> Vec<Block> {
    vec![
        say!(
            "Cost over optimum is the *ratio*. If a rule’s ratio is at most $α$ (alpha) on every instance, it is an *approximation algorithm* with factor $α$."
        ),
        say!(
            "Without setups, Next Fit has $α = 2$, and FFD has $α = 1.5$. Do they keep those promises with setups?"
        ),
    ]
}
