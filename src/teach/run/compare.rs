//! Two runs side by side, at the same step.

use std::rc::Rc;

use super::{KnownOptima, Replay, ReplayStep, Wording, optimum_range, ratio};
use crate::examples::Kind;
use crate::figure::markup::{counted, literal};
use crate::figure::{Caption, Figure, Focus, Panel};
use crate::heuristics::{MergeOrder, Rule, Step};
use crate::model::{Cost, Instance, grouped};
use crate::solver::{Algorithm, Contender, Snapshot};
use crate::state::SharedState;

const LETTERS: [&str; 2] = ["(a)", "(b)"];

/// Both algorithms place one item in each step, and then make one merge in each. The optimum is always whole.
#[derive(Debug)]
pub(crate) struct Comparison {
    pub sides: [Rc<ReplayStep>; 2],
    /// `None` shows the final packings.
    step: Option<usize>,
}

/// A paragraph of a narration, and the panel that its words point at.
pub(crate) struct Remark {
    pub panel: Option<usize>,
    pub text: String,
}

impl From<String> for Remark {
    fn from(text: String) -> Self {
        Self { panel: None, text }
    }
}

/// Where every bin costs 1 and setups cost nothing, the number of bins says it all.
fn cost_in_words(instance: &Instance, cost: Cost) -> Option<String> {
    let says_more = cost.total != cost.bins || !instance.scales().cost.is_plain();
    says_more.then(|| literal(&instance.money(cost.total).grouped()))
}

impl ReplayStep {
    fn is_yardstick(&self) -> bool {
        self.replay.trace.algorithm == Algorithm::EXACT
    }

    /// "item 11 of 24", or "merge 1 of 2".
    fn progress(&self) -> Option<String> {
        let (items, steps) = (self.replay.trace.placements(), self.replay.last_step());
        let (noun, done, all) = match self.last_move()? {
            _ if self.is_last() => return None,
            Step::Place { .. } => ("item", self.step, items),
            Step::Merge { .. } => ("merge", self.step - items, steps - items),
        };
        Some(format!("{noun} {} of {}", grouped(done as u64), grouped(all as u64)))
    }

    /// The step under `name`, and its bins. At a desk the finished run has its ratio too.
    pub(crate) fn caption(&self, name: String, shared: &SharedState, known: &KnownOptima) -> Caption {
        let mut detail = counted(self.cost.bins, "bin");
        if !self.is_last() {
            detail += &format!(" so far, {} at the end", grouped(self.replay.cost.bins));
        } else {
            detail.extend(cost_in_words(&shared.instance, self.cost).map(|cost| format!(", cost {cost}")));
            let has_ratio_beside = shared.presenting && shared.screen.is_none();
            if !self.is_yardstick() && known.optimum.is_proved() && !has_ratio_beside {
                detail += &format!(", {}", ratio(self.cost.total, &known.optimum));
            }
        }
        let title = self.progress().map(|progress| format!("{name}, {progress}")).unwrap_or(name);
        Caption { title, detail }
    }
}

impl Comparison {
    pub(crate) fn new(shared: &SharedState, known: &KnownOptima) -> Self {
        let replays = shared.contenders().map(|side| known.replay(side.algorithm, side.merge));
        Self::of(&replays, shared.position())
    }

    pub(crate) fn of(replays: &[Rc<Replay>; 2], step: Option<usize>) -> Self {
        let at = |replay: &Rc<Replay>| {
            Rc::new(replay.at(if replay.trace.algorithm == Algorithm::EXACT { None } else { step }))
        };
        Self { sides: replays.each_ref().map(at), step }
    }

    pub(crate) fn shows(&self, replays: &[Rc<Replay>; 2], step: Option<usize>) -> bool {
        self.step == step
            && self.sides.iter().zip(replays).all(|(side, replay)| Rc::ptr_eq(&side.replay, replay))
    }

    /// The sides that take steps, each with its panel.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (usize, &Rc<ReplayStep>)> {
        self.sides.iter().enumerate().filter(|(_, side)| !side.is_yardstick())
    }

    /// The same, but only the right one if both take the items in the same order.
    pub(crate) fn runs_by_order(&self) -> Vec<(usize, &Rc<ReplayStep>)> {
        let mut runs: Vec<_> = self.runs().collect();
        if let [(_, left), (_, right)] = runs[..]
            && left.replay.order().eq(right.replay.order())
        {
            runs.remove(0);
        }
        runs
    }

    /// The run that the stepper follows: the longer one. There is none if both panels show the optimum.
    pub(crate) fn lead(&self) -> Option<&Rc<ReplayStep>> {
        let runs = self.runs().map(|(_, run)| run);
        runs.max_by_key(|run| (run.replay.last_step(), run.replay.trace.algorithm.two_phase))
    }

    /// The letter of a panel, where the words must tell two runs apart.
    pub(crate) fn letter(&self, panel: usize) -> Option<&'static str> {
        (self.runs().count() > 1).then_some(LETTERS[panel])
    }

    /// As plain text, with the merge order where that matters.
    pub(crate) fn name(&self, panel: usize, known: &KnownOptima) -> String {
        let contenders = self
            .sides
            .each_ref()
            .map(|side| Contender::new(side.replay.trace.algorithm, side.replay.trace.merge));
        contenders[panel].named_among(known.title(contenders[panel].algorithm), &contenders)
    }

    pub(crate) fn figure(&self, shared: &SharedState, known: &KnownOptima) -> Figure {
        let panel = |panel: usize| {
            let side = &self.sides[panel];
            let mut shown = match self.step {
                Some(step) if !side.is_yardstick() && step == side.step => side.panel(),
                Some(_) if !side.is_yardstick() => Panel { focus: Focus::default(), ..side.panel() },
                Some(_) | None => Snapshot::of(&side.replay.trace.packing).into(),
            };
            let name = self.name(panel, known);
            // A room hears the lecturer say which panel is meant, but a lesson's words use the letters.
            let has_letter = !shared.presenting || shared.screen.is_some() || self.letter(panel).is_some();
            let name = if has_letter { format!("{} {name}", LETTERS[panel]) } else { name };
            let is_crowded = shared.presenting && self.letter(panel).is_some() && !side.is_last();
            shown.caption = Some(if is_crowded {
                Caption { title: name, detail: format!("{} so far", counted(side.cost.bins, "bin")) }
            } else {
                side.caption(name, shared, known)
            });
            shown
        };
        shared.figure(vec![panel(0), panel(1)])
    }

    /// What each run has done in this step.
    pub(crate) fn narration(&self) -> Vec<Remark> {
        let Some(step) = self.step.and(self.lead()).map(|lead| lead.step) else { return Vec::new() };
        let remark = |(panel, run): (usize, &Rc<ReplayStep>)| {
            let text = if step > run.step {
                "This algorithm has finished.".to_owned()
            } else {
                run.narration(Wording::Brief)
            };
            let text = self.letter(panel).map(|letter| format!("{letter} {text}")).unwrap_or(text);
            Remark { panel: Some(panel), text }
        };
        self.runs().map(remark).collect()
    }

    /// The result once both runs are over. Before that, where the end of a phase leaves a lone run.
    pub(crate) fn outlook(&self, known: &KnownOptima) -> Option<Remark> {
        if self.lead().is_none_or(|lead| lead.is_last()) {
            return Some(self.result(known).into());
        }
        let (panel, run) = self.runs().next()?;
        let text = if self.letter(panel).is_none() { run.outlook(Wording::Brief) } else { None };
        text.map(|text| Remark { panel: Some(panel), text })
    }

    /// How the final packings compare with the optimum.
    pub(crate) fn result(&self, known: &KnownOptima) -> String {
        let (instance, optimum) = (&*known.instance, &known.optimum);
        let uses = |cost: Cost| {
            let money = cost_in_words(instance, cost).map(|money| format!(" and costs {money}"));
            format!("uses {}{}", counted(cost.bins, "bin"), money.unwrap_or_default())
        };
        let mut sentences = vec![if optimum.is_proved() {
            format!("The optimum {}.", uses(optimum.packing.cost(instance)))
        } else {
            format!("The optimum is not proved. Its cost is from {}.", literal(&optimum_range(known)))
        }];
        for (panel, run) in self.runs() {
            let (name, cost) = (self.name(panel, known), run.replay.cost);
            let name = if name.contains(',') { name + "," } else { name };
            sentences.push(if cost.total == optimum.lower_bound {
                format!("{name} {}, which is optimal.", uses(cost))
            } else {
                format!(
                    "{name} {}, so its ratio is {}.",
                    uses(cost),
                    ratio(cost.total, optimum).replace('×', "")
                )
            });
        }
        sentences.join(" ")
    }
}

/// The final packings side by side.
pub(crate) fn comparison(shared: &SharedState, known: &KnownOptima) -> Figure {
    let replays = shared.contenders().map(|side| known.replay(side.algorithm, side.merge));
    Comparison::of(&replays, None).figure(shared, known)
}

/// What Compare puts on the left when an example opens there. Two examples have an optimal algorithm, and a second
/// optimum would teach nothing. So they get a rival that does worse.
pub(crate) fn telling_rival(shared: &SharedState, known: &KnownOptima) -> Option<Contender> {
    let rivals = match shared.example?.kind {
        Kind::TwoMerges => [Rule::FF, Rule::FFD, Rule::NF]
            .map(|rule| Contender::new(Algorithm::together(rule), shared.merge))
            .into(),
        Kind::MergeOrder => vec![Contender::new(shared.algorithm, MergeOrder::InOrder)],
        _ => Vec::new(),
    };
    let cost = |side: Contender| known.packing(side.algorithm, side.merge).cost(&shared.instance).total;
    let own_cost = cost(shared.contenders()[1]);
    rivals.into_iter().find(|&rival| own_cost == known.optimum.lower_bound && cost(rival) > own_cost)
}
