//! Writes the record of a search as the steps of a proof, with small numbers.

use std::collections::BTreeMap;

use crate::exact::{Duals, Fork, Lemma};
use crate::model::Instance;
use crate::proof::{Case, Count, CountPrice, LARGEST_NUMBER, Prices, Step};

/// The roundings that are tried. Finer steps would give slightly smaller numbers, and take longer.
const BITS_AT_A_TIME: usize = 3;

/// The duals' own cost put back, which gives the prices of a proof. They are divided by 2^`shift`, and rounded down.
/// That can only lower a bin's worth, so no bin is then worth more than it costs either.
///
/// Unless `is_about_cost`, the scale is 0. The prices then show that the case has no packing at any cost.
fn prices(instance: &Instance, duals: &Duals, is_about_cost: bool, shift: u32) -> Option<Prices> {
    let scale: i128 = if is_about_cost { 1 << u32::try_from(duals.exponent).ok()? } else { 0 };
    let mut counts: BTreeMap<&Count, i128> = BTreeMap::new();
    for (count, price) in &duals.counts {
        let cost = match count {
            _ if counts.contains_key(count) => 0,
            Count::Bins => instance.bin_cost(),
            Count::Classes(classes) if classes.len() == 1 => instance.class(classes[0]).setup_cost,
            Count::Classes(_) | Count::Items { .. } => 0,
        };
        *counts.entry(count).or_default() += i128::from(*price) + scale * i128::from(cost);
    }
    let small =
        |number: i128| Some(number >> shift).filter(|number| number.unsigned_abs() <= LARGEST_NUMBER.into());
    let priced = |(count, price): (&Count, i128)| {
        Some(CountPrice { count: count.clone(), price: small(price)? as i64 })
    };
    let mut counts: Vec<CountPrice> = counts.into_iter().map(priced).collect::<Option<_>>()?;
    counts.retain(|priced| priced.price != 0);
    let kinds = duals.kinds.iter().map(|&price| Some(small(price.into())? as u64)).collect::<Option<_>>()?;
    Some(Prices { scale: small(scale)? as u64, kinds, counts })
}

/// The coarsest rounding of some duals that closes a case, if any does.
fn closing_prices(case: &Case, duals: &Duals, is_about_cost: bool) -> Option<Prices> {
    let closing = |shift: u32| {
        let prices = prices(case.instance, duals, is_about_cost, shift)?;
        let closes = case.check_magnitude(&prices).is_ok() && case.is_closed_by(&prices);
        closes.then_some(prices)
    };
    let coarsest = if is_about_cost { u32::try_from(duals.exponent).ok()? } else { i64::BITS - 2 };
    (0..=coarsest).rev().step_by(BITS_AT_A_TIME).find_map(closing)
}

/// A count whose least is above its most. Only those that a case has assumed something of can be, and the bins.
fn contradiction(case: &Case) -> Option<Count> {
    let mut counts =
        [&Count::Bins].into_iter().chain(case.assumptions.iter().rev().map(|assumption| &assumption.count));
    counts.find(|count| case.least(count) > case.most(count)).cloned()
}

struct Writer<'a> {
    case: Case<'a>,
    steps: Vec<Step>,
}

impl Writer<'_> {
    fn split(&mut self, count: Count, at_most: u32) -> Option<()> {
        self.case.split(count.clone(), at_most).ok()?;
        self.steps.push(Step::Split { count, at_most });
        Some(())
    }

    /// Closes the case of a node, by the simplest means. `inherited` are the duals of its nearest ancestor with any.
    fn close(&mut self, tree: &[Fork], node: usize, inherited: Option<&Duals>, is_lemma: bool) -> Option<()> {
        let duals = tree[node].duals.as_ref().or(inherited);
        let by_prices = || {
            let by_cost = if is_lemma { None } else { closing_prices(&self.case, duals?, true) };
            by_cost.or_else(|| closing_prices(&self.case, duals?, false)).map(Step::Prices)
        };
        if let Some(step) = contradiction(&self.case).map(|count| Step::Limits { count }).or_else(by_prices) {
            self.steps.push(step);
            self.case.go_to_next();
            return Some(());
        }
        let (count, at_most, first_child) = tree[node].split.clone()?;
        self.split(count, at_most)?;
        self.close(tree, first_child, duals, is_lemma)?;
        self.close(tree, first_child + 1, duals, is_lemma)
    }
}

/// `None` if the tree, after these lemmas, does not show the bound.
pub(super) fn steps(case: Case, lemmas: &[&Lemma], tree: &[Fork]) -> Option<Vec<Step>> {
    let mut writer = Writer { case, steps: Vec::new() };
    for lemma in lemmas {
        let count = Count::Classes(vec![lemma.class]);
        if contradiction(&writer.case).is_none() && writer.case.least(&count) < lemma.bins.into() {
            writer.split(count, lemma.bins - 1)?;
            writer.close(&lemma.tree, 0, None, true)?;
        }
    }
    writer.close(tree, 0, None, false)?;
    Some(writer.steps)
}
