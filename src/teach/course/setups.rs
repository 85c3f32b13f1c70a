use super::screen::say;
use super::{Block, Exhibit, Facts, Lesson, Question, Screen};
use crate::examples::Kind;
use crate::figure::Figure;
use crate::figure::markup::counted;
use crate::solver::{Algorithm, Snapshot};
use crate::state::Mode;

const BASE: Screen = Screen::on(Kind::SplitPays);

pub(super) static LESSON: Lesson = Lesson {
    title: "Setups",
    summary: "What they cost in room and money. Pack by hand, then meet the optimum.",
    screens: &[
        Screen {
            id: "setups",
            title: "A class costs room and money",
            exhibit: Exhibit::Figure(by_class),
            text: setups,
            ..BASE
        },
        Screen {
            id: "by-hand",
            title: "Your turn",
            exhibit: Exhibit::Stage(Mode::Pack),
            text: by_hand,
            ..BASE
        },
        Screen {
            id: "optimum",
            title: "The optimum",
            exhibit: Exhibit::Figure(beside_optimum),
            text: optimum,
            ..BASE
        },
    ],
};

fn by_class(facts: &Facts) -> Figure {
    facts.shared.figure(vec![facts.moment.snapshot.clone().into()])
}

fn setups(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let (d, r) = (instance.capacity(), instance.bin_cost());
    let (bin, newcomer) = (facts.moment.snapshot.bin(1), facts.moment.snapshot.bin(0)[0]);
    let item = instance.item(newcomer);
    let (load, w, s) = (instance.load(bin), item.weight, instance.class(item.class).setup_weight);
    let (without, with) = (load + u64::from(w), instance.load(&[bin, &[newcomer]].concat()));
    vec![
        say!(
            Text,
            "Items must be packed into bins. Each bin has capacity $d = {d}$ and costs $r = {r}$. Item $i$ has weight $w_i$, and belongs to a class, shown by its colour."
        ),
        say!(
            Text,
            "A bin must be set up for each class $c$ that it holds, as a machine is for a product. The setup takes $s_c$ of the room and costs $f_c$, once for each bin, however many items share it."
        ),
        say!(
            Text,
            "A bin's load $ℓ$ is its items plus its setups, and may not exceed $d$. In the figure, pale blocks are items, the darker one on top is their setup, and hatching is free room."
        ),
        Block::Question(Question {
            text: format!(
                "Bin 2 has load {load}. Would item {} (class {}, $w_{0} = {w}$) fit in it too?",
                newcomer + 1,
                item.class + 1
            ),
            choices: vec![
                (
                    "Yes".into(),
                    format!(
                        "By weight alone the load would be {without}. But its class is new to bin 2, so the setup $s_{} = {s}$ must fit as well.",
                        item.class + 1
                    ),
                ),
                ("No".into(), format!("It brings its setup along: ${load} + {w} + {s} = {with} > {d}$.")),
            ],
            right: usize::from(with > d.into()),
        }),
    ]
}

fn by_hand(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let setups = instance
        .classes()
        .iter()
        .zip(1..)
        .map(|(class, c)| format!("$s_{c} = {}$, $f_{c} = {}$", class.setup_weight, class.setup_cost));
    vec![
        say!(
            Text,
            "A packing costs $r = {}$ for each bin, plus $f_c$ for each setup. The classes have {}.",
            instance.bin_cost(),
            setups.collect::<Vec<_>>().join("; ")
        ),
        say!(
            Task,
            "Pack the {} as cheaply as you can. Choose a bin for the item in hand, or drag any item to a bin. A chip shows its weight, in its class's colour.",
            counted(instance.items().len(), "item")
        ),
        say!(
            Text,
            "Watch a setup appear when a class enters a bin, and vanish when its last item leaves. Packing class by class, a bin for each, costs {}. Can you beat that?",
            facts.cost(Algorithm::default())
        ),
    ]
}

/// The learner's packing, if it is complete.
fn learners(facts: &Facts) -> Option<Snapshot> {
    let placement = &facts.shared.placement;
    placement.unplaced(facts.instance()).next().is_none().then(|| placement.into())
}

fn beside_optimum(facts: &Facts) -> Figure {
    let title = if facts.known.optimum.is_proved() { "Optimum" } else { "Best found" };
    let other = learners(facts)
        .map_or_else(|| (facts.moment.snapshot.clone(), "Class by class"), |bins| (bins, "Your packing"));
    facts.pair([
        facts.bins_and_cost(Snapshot::of(&facts.known.optimum.packing), title),
        facts.bins_and_cost(other.0, other.1),
    ])
}

fn optimum(facts: &Facts) -> Vec<Block> {
    let (instance, optimum) = (facts.instance(), &facts.known.optimum);
    if !optimum.is_proved() {
        return vec![say!(
            Aside,
            "The optimum is not proved yet. It lies between {} and {}.",
            optimum.lower_bound,
            optimum.cost
        )];
    }
    let (best, plain) = (optimum.packing.cost(instance), facts.moment.cost);
    let yours = learners(facts).map(|bins| match bins.cost(instance).total - optimum.cost {
        0 => say!(Text, "You found it."),
        more => say!(Text, "Your packing costs {more} more."),
    });
    let mut blocks = vec![
        say!(Text, "The least possible cost is called $ψ$. Here $ψ = {}$.", optimum.cost),
        say!(
            Text,
            "The optimum splits a class over two bins. The second setup costs {} more, but it saves a bin worth {}.",
            best.setups - plain.setups,
            instance.bin_cost()
        ),
    ];
    blocks.extend(yours);
    blocks.push(say!(Text, "Finding $ψ$ is NP-hard: no method is known that is always fast. So we turn to quick rules. A rule is judged by its ratio, its cost over $ψ$, on the instance that suits it worst."));
    blocks
}
