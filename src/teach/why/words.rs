//! One case of a proof in sentences, with the user's own units.

use super::bin_game::{BinGame, items_of};
use super::{Argument, Picture};
use crate::figure::markup::{counted, literal, measured, shortened};
use crate::model::grouped;
use crate::proof::{Assumption, Case, Count, CountPrice, Prices};
use crate::teach::Fraction;

/// More classes than this, or items, are not named one by one.
const MOST_CLASSES_TOLD: usize = 5;
const MOST_ITEMS_NAMED: usize = 10;
const LONGEST_NAME: usize = 30;

pub(super) struct Writer<'a> {
    pub case: &'a Case<'a>,
    pub lower_bound: u64,
}

/// "1, 2 and 3", with this word before the last.
fn listed(mut parts: Vec<String>, word: &str) -> String {
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} {word} {last}", parts.join(", ")) }
}

fn item_list(mut items: Vec<u32>) -> String {
    items.sort_unstable();
    let mut numbers: Vec<String> =
        items.iter().take(MOST_ITEMS_NAMED).map(|item| (item + 1).to_string()).collect();
    numbers.extend(
        (items.len() > MOST_ITEMS_NAMED)
            .then(|| format!("{} more", grouped((items.len() - MOST_ITEMS_NAMED) as u64))),
    );
    format!("items {}", listed(numbers, "and"))
}

/// "2 bins hold", or "1 bin holds".
fn bins_hold(bins: i128) -> String {
    format!("{} hold{}", counted(bins, "bin"), if bins == 1 { "s" } else { "" })
}

impl Writer<'_> {
    fn size(&self, size: i128) -> String {
        measured(self.case.instance.size(size as u64))
    }

    fn money(&self, cost: i128) -> String {
        literal(&self.case.instance.money(cost as u64).grouped())
    }

    fn class_name(&self, class: u32) -> String {
        match self.case.instance.class(class).name.as_str() {
            "" => format!("class {}", class + 1),
            name => format!("class {} ({})", class + 1, shortened(name, LONGEST_NAME)),
        }
    }

    /// What a bin of a count holds: "class 1 or class 2". `None` for the count of all bins.
    fn contents(&self, count: &Count) -> Option<String> {
        match count {
            Count::Bins => None,
            Count::Classes(classes) => {
                Some(listed(classes.iter().map(|&class| self.class_name(class)).collect(), "or"))
            }
            Count::Items { kinds, at_least } => {
                let items = kinds
                    .iter()
                    .flat_map(|&kind| items_of(self.case.instance, self.case.kinds[kind as usize]));
                Some(format!("{at_least} or more of {}", item_list(items.collect())))
            }
        }
    }

    /// "at most 2 bins hold class 1", or "there are at most 2 bins".
    fn limit(&self, count: &Count, side: &str, bins: i128) -> String {
        match self.contents(count) {
            Some(contents) if bins <= 0 && side == "most" => format!("no bin holds {contents}"),
            Some(contents) => format!("at {side} {} {contents}", bins_hold(bins)),
            None => {
                format!("there {} at {side} {}", if bins == 1 { "is" } else { "are" }, counted(bins, "bin"))
            }
        }
    }

    fn assumptions(&self) -> String {
        let clause = |Assumption { count, at_most, is_second_case }: &Assumption| match is_second_case {
            true => self.limit(count, "least", i128::from(*at_most) + 1),
            false => self.limit(count, "most", (*at_most).into()),
        };
        match self.case.assumptions.iter().map(clause).collect::<Vec<_>>() {
            clauses if clauses.is_empty() => String::new(),
            clauses => format!("Suppose that {}.", listed(clauses, "and")),
        }
    }

    fn argument(&self, premises: Vec<String>, picture: Picture, conclusions: Vec<String>) -> Argument {
        Argument { assumptions: self.assumptions(), premises, picture, conclusions }
    }

    fn packings(&self) -> &'static str {
        if self.case.assumptions.is_empty() { "every packing" } else { "every packing of this case" }
    }

    fn setups_of(&self, class: u32) -> i128 {
        self.case.least(&Count::Classes(vec![class]))
    }

    /// The classes that a count includes, and that have items.
    fn classes_in(&self, count: &Count) -> Vec<u32> {
        let kinds =
            self.case.kinds.iter().enumerate().filter(|&(position, &kind)| count.includes(position, kind));
        let mut classes: Vec<u32> = kinds.map(|(_, kind)| kind.class).collect();
        classes.dedup();
        classes
    }

    /// Why some classes need their setups. Nothing if these take no room and no money.
    fn setups_needed(&self, classes: &[u32]) -> Option<String> {
        let instance = self.case.instance;
        let is_free =
            |&class: &u32| (instance.class(class).setup_weight, instance.class(class).setup_cost) == (0, 0);
        if classes.iter().all(is_free) {
            return None;
        }
        let (weights, by_weight) = (instance.class_weights(), instance.least_activations());
        let reason = |&class: &u32| {
            let (name, setups) = (self.class_name(class), self.setups_of(class));
            let room = self.size((instance.capacity() - instance.class(class).setup_weight).into());
            let weight = self.size(weights[class as usize].into());
            format!(
                "The items of {name} weigh {weight}, and a bin has room for {room} of that. So this class needs {setups} setups."
            )
        };
        let repeated: Vec<u32> = classes.iter().copied().filter(|&class| self.setups_of(class) > 1).collect();
        let (assumed, weighed): (Vec<u32>, Vec<u32>) =
            repeated.iter().partition(|&&class| self.setups_of(class) > by_weight[class as usize].into());
        let has = |&class: &u32| format!("{} has at least {}", self.class_name(class), self.setups_of(class));
        let needs = |&class: &u32| format!("{} needs {}", self.class_name(class), self.setups_of(class));
        let mut sentences = Vec::from_iter(weighed.first().map(reason));
        match weighed.len() {
            0 | 1 => {}
            2..=MOST_CLASSES_TOLD => {
                let others = listed(weighed[1..].iter().map(needs).collect(), "and");
                sentences.push(format!("In the same way, {others}."));
            }
            _ => sentences.push("The setups of the other classes are counted in the same way.".to_owned()),
        }
        if !assumed.is_empty() {
            sentences
                .push(format!("In this case, {} setups.", listed(assumed.iter().map(has).collect(), "and")));
        }
        if weighed.len() <= MOST_CLASSES_TOLD && repeated.len() < classes.len() {
            let which = if repeated.is_empty() { "Each class" } else { "Each of the other classes" };
            sentences.push(format!("{which} needs at least 1 setup."));
        }
        Some(sentences.join(" "))
    }

    /// What follows once a count is known to be at least `bins`.
    fn too_many(&self, count: &Count, bins: i128) -> String {
        let (bin_cost, setups) = (i128::from(self.case.instance.bin_cost()), self.case.setup_costs());
        let cost = bins * bin_cost + setups;
        if cost <= self.case.budget {
            return format!(
                "But {}. So this case has no packing.",
                self.limit(count, "most", self.case.most(count))
            );
        }
        let for_bins = format!("{} × {} for bins", grouped(bins as u64), self.money(bin_cost));
        let sum =
            if setups == 0 { for_bins } else { format!("{for_bins} + {} for setups", self.money(setups)) };
        format!("So {} costs at least {sum} = {}.", self.packings(), self.money(cost))
    }

    pub(super) fn by_limits(&self, count: &Count) -> Argument {
        let (instance, bins) = (self.case.instance, self.case.least(count));
        if self.case.kinds.is_empty() {
            return self.argument(
                vec!["There are no items, so no bin is needed.".to_owned()],
                Picture::None,
                Vec::new(),
            );
        }
        let classes = self.classes_in(count);
        let (weights, capacity) = (instance.class_weights(), i128::from(instance.capacity()));
        let items: i128 = classes.iter().map(|&class| i128::from(weights[class as usize])).sum();
        let setups: i128 = classes
            .iter()
            .map(|&class| self.setups_of(class) * i128::from(instance.class(class).setup_weight))
            .sum();
        let mut premises = Vec::from_iter(self.setups_needed(&classes));
        let conclusions = vec![self.too_many(count, bins)];
        let is_by_weight = count.needed() == 1 && items + setups > (bins - 1) * capacity;
        if !is_by_weight {
            premises.push(format!("So {}.", self.limit(count, "least", bins)));
            return self.argument(premises, Picture::None, conclusions);
        }
        let load = match setups {
            0 => format!("The items weigh {}.", self.size(items)),
            _ => format!(
                "Items and setups weigh at least {} + {} = {}.",
                self.size(items),
                self.size(setups),
                self.size(items + setups)
            ),
        };
        let too_few = match bins - 1 {
            0 => "So a bin is needed.".to_owned(),
            fewer => format!(
                "But {} only {}, so {} bins are needed.",
                bins_hold(fewer),
                self.size(fewer * capacity),
                grouped(bins as u64)
            ),
        };
        premises.push(format!("{load} {too_few}"));
        let setups_in_picture =
            |class: u32| if classes.binary_search(&class).is_ok() { self.setups_of(class) as u32 } else { 0 };
        let setups = (0..instance.classes().len() as u32).map(setups_in_picture).collect();
        self.argument(premises, Picture::Weight { setups, bins: bins as u32 }, conclusions)
    }

    /// The steps after a count is shown to be at least `bins`. The setups are told only if their cost is used.
    fn after_count(&self, count: &Count, bins: i128) -> Vec<String> {
        let setups = self.case.setup_costs();
        let uses_setups =
            setups > 0 && bins * i128::from(self.case.instance.bin_cost()) + setups > self.case.budget;
        let told = if uses_setups { self.setups_needed(&self.classes_in(&Count::Bins)) } else { None };
        told.into_iter().chain([self.too_many(count, bins)]).collect()
    }

    fn by_conflicts(&self, prices: &Prices, count: &Count) -> Argument {
        let instance = self.case.instance;
        let priced = self.case.kinds.iter().zip(&prices.kinds).filter(|&(_, &price)| price > 0);
        let by_kind: Vec<Vec<u32>> = priced.map(|(&kind, _)| items_of(instance, kind)).collect();
        // Two of each kind show every load that a pair can have.
        let samples: Vec<u32> = by_kind.iter().flat_map(|items| items.iter().take(2)).copied().collect();
        let pairs = samples.iter().flat_map(|&one| {
            samples.iter().filter(move |&&other| other > one).map(move |&other| [one, other])
        });
        let items = by_kind.concat();
        let mut premise = format!("No two of {} fit in one bin.", item_list(items.clone()));
        if let Some(pair) = pairs.min_by_key(|pair| instance.load(pair)) {
            let (load, capacity) =
                (self.size(instance.load(&pair).into()), self.size(instance.capacity().into()));
            premise += &format!(
                " Even {} have the load {load} together, and the capacity is {capacity}.",
                item_list(pair.into())
            );
        }
        let bins = items.len() as i128;
        let premises = vec![premise, format!("So {}.", self.limit(count, "least", bins))];
        self.argument(premises, Picture::Conflicts(items), self.after_count(count, bins))
    }

    /// What the price of a count does to a bin, and to how many bins.
    fn bonus(&self, CountPrice { count, price }: &CountPrice) -> String {
        let bin = self
            .contents(count)
            .map_or("Every bin".to_owned(), |contents| format!("A bin that holds {contents}"));
        if *price > 0 {
            return format!(
                "{bin} gets {price} more, and {}.",
                self.limit(count, "least", self.case.least(count))
            );
        }
        let (cheaper, most) =
            (self.money(self.lower_bound.into()), self.limit(count, "most", self.case.most(count)));
        format!("{bin} gets {} less. In a packing that costs less than {cheaper}, {most}.", -price)
    }

    pub(super) fn by_prices(&self, prices: &Prices) -> Argument {
        // Without a scale, the dearest count's price is the most points that one bin can hold.
        let dearest = prices
            .counts
            .iter()
            .filter(|priced| priced.count.needed() == 1)
            .min_by_key(|priced| priced.price);
        let limit = dearest.filter(|priced| prices.scale == 0 && priced.price < 0);
        if let (Some(CountPrice { count, price: -1 }), 1) = (limit, prices.counts.len()) {
            return self.by_conflicts(prices, count);
        }
        let bonuses: Vec<CountPrice> =
            prices.counts.iter().filter(|&priced| Some(priced) != limit).cloned().collect();
        let mut premises =
            vec!["Give each item a price. A bin is worth the sum of its items’ prices.".to_owned()];
        premises.extend(bonuses.iter().map(|priced| self.bonus(priced)));
        let how = if bonuses.is_empty() {
            "The bins hold all items, so together they are worth"
        } else {
            "All bins together are worth at least"
        };
        let total = self.case.total(&Prices { counts: bonuses, ..prices.clone() });
        let together = format!("{how} {}.", grouped(total.max(0) as u64));
        let conclusions = match (limit, prices.scale * u64::from(self.case.instance.scales().cost.factor)) {
            (Some(CountPrice { count, price }), _) => {
                let (points, bins) = (i128::from(-price), (total - 1).div_euclid((-price).into()) + 1);
                premises.push(format!("No bin is worth more than {points}."));
                let few = format!(
                    "{together} But {} × {points} is only {}, so {}.",
                    bins - 1,
                    (bins - 1) * points,
                    self.limit(count, "least", bins)
                );
                [few].into_iter().chain(self.after_count(count, bins)).collect()
            }
            (None, 0) => {
                premises.push("No bin is worth more than 0.".to_owned());
                vec![format!("{together} So this case has no cheaper packing.")]
            }
            (None, times) => {
                let multiple =
                    if times == 1 { "it costs".to_owned() } else { format!("{times} times its cost") };
                premises.push(format!("No bin is worth more than {multiple}."));
                let quotient = if times == 1 { String::new() } else { format!("{total} ÷ {times} = ") };
                let least = format!(
                    "{together} So they cost at least {quotient}{}.",
                    Fraction::ratio(total as u64, times)
                );
                let rounding = format!(
                    "A cost is a sum of bin costs and setup costs, so {} costs at least {}.",
                    self.packings(),
                    self.money(self.lower_bound.into())
                );
                let is_rounded = total < i128::from(prices.scale) * i128::from(self.lower_bound);
                [least].into_iter().chain(is_rounded.then_some(rounding)).collect()
            }
        };
        let game = BinGame::new(self.case, prices, limit.map(|priced| &priced.count));
        self.argument(premises, Picture::Prices(game), conclusions)
    }
}
