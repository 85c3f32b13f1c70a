//! The proof of Theorem 1 as bars on one scale. Each bar is at least as long as the bar above it.

use super::proof::{Proof, Totals};
use crate::figure::{Bar, BarBlock, Bars};
use crate::model::{Instance, Scale, sort_short_list};
use crate::teach::run::Fraction;

/// More blocks than this would be too thin to see, so they are joined.
const MOST_BLOCKS: usize = 60;

/// Why a bar cannot be shorter than the bar above it. The last three are false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    NoPairFits,
    MergeAddsNoSetup,
    Approximation,
    NoFewerSetups,
    Capacity,
    OptimumNeverSplits,
    PhaseOneIsOptimal,
    BinsAreFull,
}

impl Reason {
    /// In the order in which they are offered, which gives nothing away.
    pub(crate) const ALL: [Self; 8] = [
        Self::Capacity,
        Self::PhaseOneIsOptimal,
        Self::MergeAddsNoSetup,
        Self::BinsAreFull,
        Self::NoFewerSetups,
        Self::NoPairFits,
        Self::OptimumNeverSplits,
        Self::Approximation,
    ];

    /// Plain text.
    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::NoPairFits => "No two of TP’s bins fit together.",
            Self::MergeAddsNoSetup => "A merge never adds a setup.",
            Self::Approximation => "Phase 1 gives a class at most α × its fewest bins.",
            Self::NoFewerSetups => "No class can have fewer setups than it needs alone.",
            Self::Capacity => "No bin holds more than the capacity.",
            Self::OptimumNeverSplits => "The optimum never splits a class.",
            Self::PhaseOneIsOptimal => "Phase 1 always has the fewest setups.",
            Self::BinsAreFull => "Each of TP’s bins is over half full.",
        }
    }

    /// What is said if it is given for the wrong link.
    pub(in crate::teach) fn objection(self) -> &'static str {
        match self {
            Self::OptimumNeverSplits => "An optimum may split a class to save a bin.",
            Self::PhaseOneIsOptimal => "Phase 1 can use more bins than a class needs.",
            Self::BinsAreFull => "One light bin can be left, if the others are nearly full.",
            _ => "Your sentence is true, but it is not about these two bars.",
        }
    }
}

/// The paper's number of an inequality, and why it holds.
pub(crate) type Link = (&'static str, Reason);

#[derive(Clone)]
pub(crate) struct Rung {
    /// These two are markup.
    pub name: &'static str,
    pub symbols: &'static str,
    /// In the user's own units.
    pub value: Fraction,
    pub bar: Bar,
    /// From the bar above. The first rung has none.
    pub link: Option<Link>,
}

/// What is written between the bars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Between {
    Reasons,
    /// In a test, the reasons of the other links would narrow the choice.
    Numbers,
    /// The learner is asked for the reasons.
    Nothing,
    Symbols,
}

#[derive(Clone)]
pub(crate) struct Ladder {
    pub rungs: Vec<Rung>,
    /// So many rungs are shown in full.
    pub known: usize,
    /// Whether the rung after those is being asked for.
    pub asks_next: bool,
    pub between: Between,
}

/// One rung as it is shown. Its texts are markup.
#[derive(Clone, PartialEq)]
pub(crate) struct Row {
    pub number: &'static str,
    pub words: &'static str,
    pub name: &'static str,
    /// `None` while it is asked for.
    pub value: Option<String>,
    pub bars: Bars,
}

fn joined_if_many(bar: Bar) -> Bar {
    if bar.len() <= MOST_BLOCKS {
        return bar;
    }
    vec![BarBlock::mixed(bar.iter().map(|block| block.size).sum(), String::new())]
}

/// The items first, so that only the setups differ from bar to bar.
fn load_bar(instance: &Instance, totals: &Totals) -> Bar {
    if instance.items().len() > MOST_BLOCKS {
        return vec![BarBlock::mixed(totals.load as f64, String::new())];
    }
    let mut bar: Bar =
        totals.snapshot.open_bins().flat_map(|(_, items)| BarBlock::of_bin(instance, items)).collect();
    sort_short_list(&mut bar, |block| (block.item().is_none(), block.class(), block.item()));
    bar
}

/// Each setup is as long as it costs.
fn cost_bar(instance: &Instance, totals: &Totals) -> Bar {
    let mut bar = load_bar(instance, totals);
    bar.retain(|block| block.item().is_none());
    for block in &mut bar {
        let Some(class) = block.class() else {
            return vec![BarBlock::mixed(totals.setup_costs as f64, String::new())];
        };
        let cost = instance.class(class).setup_cost;
        block.size = cost.into();
        block.labels = vec![
            format!("$f_{{{}}} = {}$", class + 1, instance.money(cost)),
            format!("$f_{{{}}}$", class + 1),
        ];
    }
    bar
}

fn bin_bar(bins: u64, size: f64, label: &str) -> Bar {
    joined_if_many((0..bins).map(|_| BarBlock::plain(size, vec![label.to_owned()])).collect())
}

impl Rung {
    fn new(
        name: &'static str,
        symbols: &'static str,
        (value, scale): (Fraction, Scale),
        bar: Bar,
        link: Option<Link>,
    ) -> Self {
        Self { name, symbols, value: value.times(1, scale.factor.into()), bar, link }
    }

    /// Its blocks are then longer than their numbers say, so they keep only their shortest names.
    fn times_alpha(mut self, proof: &Proof) -> Self {
        self.value = self.value.times(proof.alpha(10).hundredths(), 1000);
        for block in &mut self.bar {
            block.size *= proof.alpha(1).as_float();
            block.labels.retain(|label| label.starts_with('$') && !label.contains('='));
        }
        self
    }
}

impl Ladder {
    fn whole(rungs: Vec<Rung>) -> Self {
        Self { known: rungs.len(), rungs, asks_next: false, between: Between::Reasons }
    }

    /// From TP's bins to the optimum's bins: the paper's (1) to (5). Its (4) joins the first three links.
    pub(crate) fn of_bins(instance: &Instance, proof: &Proof) -> Self {
        let (capacity, scale) = (u64::from(instance.capacity()), instance.scales().size);
        let load = |name, symbols, totals: &Totals, link| {
            Rung::new(name, symbols, (totals.load.into(), scale), load_bar(instance, totals), Some(link))
        };
        let (two_phase, optimum) = (proof.phase_two.bins, proof.optimum.bins);
        let half_bins = bin_bar(two_phase, capacity as f64 / 2.0, "$d/2$");
        let whole_bins = bin_bar(optimum, capacity as f64, "");
        let least = "$α(∑ w_i + ∑ s_c |ℬ^*(I_c)|)$";
        Self::whole(vec![
            Rung::new(
                "TP’s bins × $d/2$",
                "$|ℬ_2| · d/2$",
                (Fraction::ratio(two_phase * capacity, 2), scale),
                half_bins,
                None,
            ),
            load("TP’s load", "$∑ ℓ(B)$ over $B ∈ ℬ_2$", &proof.phase_two, ("(1)", Reason::NoPairFits)),
            load(
                "Phase 1’s load",
                "$∑ ℓ(B)$ over $B ∈ ℬ_1$",
                &proof.phase_one,
                ("(2)", Reason::MergeAddsNoSetup),
            ),
            load("$α$ × least load", least, &proof.by_class, ("(3, 4)", Reason::Approximation))
                .times_alpha(proof),
            load(
                "$α$ × optimum’s load",
                "$α ∑ ℓ(B)$ over $B ∈ ℬ^*$",
                &proof.optimum,
                ("(5)", Reason::NoFewerSetups),
            )
            .times_alpha(proof),
            Rung::new(
                "$α × d$ × optimum’s bins",
                "$α d |ℬ^*|$",
                ((optimum * capacity).into(), scale),
                whole_bins,
                Some(("(5)", Reason::Capacity)),
            )
            .times_alpha(proof),
        ])
    }

    /// From TP's setup costs to the optimum's: the paper's (6).
    pub(crate) fn of_setup_costs(instance: &Instance, proof: &Proof) -> Self {
        let rung = |name, totals: &Totals, reason: Option<Reason>| {
            let value = (totals.setup_costs.into(), instance.scales().cost);
            Rung::new(name, "", value, cost_bar(instance, totals), reason.map(|reason| ("(6)", reason)))
        };
        Self::whole(vec![
            rung("TP’s setup costs", &proof.phase_two, None),
            rung("Phase 1’s setup costs", &proof.phase_one, Some(Reason::MergeAddsNoSetup)),
            rung("$α$ × least setup costs", &proof.by_class, Some(Reason::Approximation)).times_alpha(proof),
            rung("$α$ × optimum’s setup costs", &proof.optimum, Some(Reason::NoFewerSetups))
                .times_alpha(proof),
        ])
    }

    pub(super) fn showing(&self, known: usize) -> Self {
        Self { known, ..self.clone() }
    }

    pub(super) fn asking_for(&self, rung: usize) -> Self {
        Self { asks_next: true, ..self.showing(rung) }
    }

    /// When it is about no single packing, it takes the place of the bins.
    pub(crate) fn stands_alone(&self) -> bool {
        matches!(self.between, Between::Nothing | Between::Symbols)
    }

    pub(crate) fn rows(&self) -> Vec<Row> {
        let length_of = |rung: &Rung| rung.bar.iter().map(|block| block.size).sum::<f64>();
        let length = self.rungs.iter().map(length_of).fold(f64::MIN_POSITIVE, f64::max);
        let row = |(position, rung): (usize, &Rung)| {
            let is_known = position < self.known;
            let words = match (self.between, rung.link) {
                (Between::Symbols, _) => rung.symbols,
                (_, None) => "",
                (Between::Reasons, Some((_, reason))) if is_known => reason.text(),
                (Between::Numbers, _) if is_known => "",
                (Between::Reasons | Between::Numbers | Between::Nothing, Some(_)) => {
                    "Why is this bar at least as long?"
                }
            };
            let bars = if is_known { vec![rung.bar.clone()] } else { vec![Bar::new()] };
            Row {
                number: rung.link.map_or("", |(number, _)| number),
                words,
                name: rung.name,
                value: is_known.then(|| rung.value.to_string()),
                bars: Bars { bars, length, guide: None, description: String::new() },
            }
        };
        self.rungs.iter().enumerate().take(self.known + usize::from(self.asks_next)).map(row).collect()
    }
}
