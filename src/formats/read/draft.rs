//! What a reader found, before it is scaled to whole numbers and validated. Every reader ends here.

use std::collections::BTreeMap;

use super::scaling::{self, Stated};
use super::{Layout, ParseOptions, Reading, amount};
use crate::formats::error::Place;
use crate::formats::{MAX_BYTES, ParseError, Question};
use crate::model::{
    Amount, Class, Instance, InstanceError, Item, MAX_ITEMS, Number, Part, Scale, Scales, Unit,
};

#[derive(Default)]
pub(super) struct DraftClass {
    pub name: String,
    pub setup_weight: Stated,
    pub setup_cost: Stated,
}

struct DraftItem {
    class: u32,
    weight: Stated,
    count: u32,
}

/// What a file was taken for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Format {
    #[default]
    Json,
    NamedList,
    Layout(Layout),
}

impl Format {
    /// Follows "read as".
    fn description(self) -> &'static str {
        match self {
            Self::Json => "JSON",
            Self::NamedList => "a named list",
            Self::Layout(layout) => layout.description(),
        }
    }
}

#[derive(Default)]
pub(super) struct Draft {
    pub name: String,
    pub format: Format,
    pub capacity: Option<Stated>,
    pub bin_cost: Option<Stated>,
    pub classes: Vec<DraftClass>,
    /// What the file says that its numbers stand for.
    pub scales: Scales,
    /// Whether the file says outright that it has no items, should it have none.
    pub may_be_empty: bool,
    pub notices: Vec<String>,
    is_doubtful: bool,
    items: Vec<DraftItem>,
    /// By position in `items`.
    names: Vec<(usize, String)>,
    item_count: u64,
    name_bytes: u64,
}

impl Draft {
    pub(super) fn new(format: Format) -> Self {
        Self { format, ..Self::default() }
    }

    /// For formats that know no classes.
    pub(super) fn of_one_class(format: Format) -> Self {
        Self { classes: vec![DraftClass::default()], ..Self::new(format) }
    }

    /// Refuses the entry that goes past a limit, so that nothing large is ever allocated.
    pub(super) fn push(
        &mut self,
        class: u32,
        weight: Stated,
        count: u64,
        name: &str,
    ) -> Result<(), ParseError> {
        let (_, place) = weight;
        self.item_count = self.item_count.saturating_add(count);
        InstanceError::check_count("items", self.item_count, MAX_ITEMS)
            .map_err(|error| place.error(error))?;
        self.name_bytes += count * name.len() as u64;
        if self.name_bytes > MAX_BYTES as u64 {
            return Err(
                place.error("The items' names, repeated by their counts, are past the limit of 64 MB.")
            );
        }
        if count > 0 {
            if !name.is_empty() {
                self.names.push((self.items.len(), name.to_owned()));
            }
            self.items.push(DraftItem { class, weight, count: count as u32 });
        }
        Ok(())
    }

    /// A notice that is reason enough to look at the file before using it.
    pub(super) fn doubt(&mut self, notice: String) {
        self.notices.push(notice);
        self.is_doubtful = true;
    }

    pub(super) fn item_count(&self) -> u64 {
        self.item_count
    }

    /// A weight with a quantity counts once.
    pub(super) fn weight_count(&self) -> usize {
        self.items.len()
    }

    /// The last entry's place, if it weighs what two or more before it do together.
    pub(super) fn apparent_total(&self) -> Option<Place> {
        let (last, others) = self.items.split_last().filter(|(_, others)| others.len() > 1)?;
        let sum = others.iter().try_fold(Number::default(), |sum, item| sum.plus(item.weight.0.number))?;
        (sum == last.weight.0.number).then_some(last.weight.1)
    }

    pub(super) fn renumber_classes(&mut self, new_index: &[u32]) {
        self.items.iter_mut().for_each(|item| item.class = new_index[item.class as usize]);
    }

    fn sizes(&mut self) -> Vec<&mut Stated> {
        let weights = self.items.iter_mut().map(|item| &mut item.weight);
        weights
            .chain(self.classes.iter_mut().map(|class| &mut class.setup_weight))
            .chain(&mut self.capacity)
            .collect()
    }

    fn costs(&mut self) -> Vec<&mut Stated> {
        self.classes.iter_mut().map(|class| &mut class.setup_cost).chain(&mut self.bin_cost).collect()
    }

    pub(super) fn finish(mut self, options: &ParseOptions) -> Result<Reading, ParseError> {
        if self.items.is_empty() {
            if !self.may_be_empty {
                return Err(ParseError::new(format!(
                    "The file was read as {}, but no items were found in it.",
                    self.format.description()
                )));
            }
            self.notices.push("The file has no items.".to_owned());
        }
        let stated = self.scales;
        unscale(self.sizes(), stated.size)?;
        unscale(self.costs(), stated.cost)?;
        let option = |text: &Option<String>, what| {
            Ok(amount::given(text.as_deref(), what)?.map(|amount| (amount, Place::Unknown)))
        };
        self.capacity = option(&options.capacity, "capacity")?.or(self.capacity);
        self.bin_cost = option(&options.bin_cost, "bin cost")?
            .or(self.bin_cost)
            .or(Some((Number::from(1).into(), Place::Unknown)));
        if self.capacity.is_none() {
            return Err(ParseError::new("The capacity is missing.").asking(Question::Capacity));
        }
        let scales = Scales { size: self.size_scale()?, cost: self.cost_scale()? };
        let instance = self.build(scales).map_err(|error| {
            let error = self.place_of(error.part).error(error);
            if self.has_unclear_capacity(scales.size.unit) {
                error
                    .adding("The sizes come in several units, so the capacity needs its own, as in 8ft.")
                    .asking(Question::Capacity)
            } else {
                error
            }
        })?;
        let Self { format, notices, is_doubtful, .. } = self;
        let format = format.description();
        Ok(Reading { instance, format, notices, scaling: scales.notices(stated), is_doubtful })
    }

    /// Whether the capacity is a bare number among sizes in several units.
    fn has_unclear_capacity(&mut self, unit: Option<&Unit>) -> bool {
        let is_bare = self.capacity.is_some_and(|(capacity, _)| capacity.unit.is_none());
        is_bare && self.sizes().iter().any(|(size, _)| size.unit.is_some() && size.unit != unit)
    }

    fn size_scale(&mut self) -> Result<Scale, ParseError> {
        let unit = scaling::unify(&mut self.sizes())?;
        let (capacity, _) = self.capacity.unwrap_or_default();
        if self.has_unclear_capacity(unit) {
            let read = Amount { unit, ..capacity }.with_unit();
            self.doubt(format!(
                "The sizes come in several units. The capacity has none, and was read as {read}."
            ));
        }
        let exact = scaling::factor(self.sizes().iter().map(|(size, _)| size.number), capacity.number);
        let factor = exact.unwrap_or_else(|factor| {
            self.notices.push(format!(
                "The sizes have too many digits. Weights were rounded up, and the capacity down, to steps of {}: every packing fits, but a tighter one may be missed.",
                Number::new(1, factor.into())
            ));
            factor
        });
        Ok(Scale { factor, unit })
    }

    fn cost_scale(&mut self) -> Result<Scale, ParseError> {
        let unit = scaling::unify(&mut self.costs())?;
        let costs: Vec<Number> = self.costs().iter().map(|(cost, _)| cost.number).collect();
        let largest = costs.iter().copied().max().unwrap_or_default();
        let factor = scaling::factor(costs.into_iter(), largest).unwrap_or_else(|factor| {
            let step = Number::new(1, factor.into());
            self.notices
                .push(format!("The costs have too many digits, and were rounded up to steps of {step}."));
            factor
        });
        Ok(Scale { factor, unit })
    }

    fn build(&self, scales: Scales) -> Result<Instance, InstanceError> {
        let whole = |part: Part, (amount, _): Stated, scale: Scale| {
            part.check(amount.number.scaled_up(scale.factor), scale)
        };
        let (capacity, _) = self.capacity.unwrap_or_default();
        let capacity = Part::Capacity.check(capacity.number.scaled_down(scales.size.factor), scales.size)?;
        let bin_cost = whole(Part::BinCost, self.bin_cost.unwrap_or_default(), scales.cost)?;
        let mut classes = Vec::with_capacity(self.classes.len());
        for (index, class) in self.classes.iter().enumerate() {
            classes.push(Class {
                name: class.name.clone(),
                setup_weight: whole(Part::SetupWeight(index), class.setup_weight, scales.size)?,
                setup_cost: whole(Part::SetupCost(index), class.setup_cost, scales.cost)?,
            });
        }
        let mut items = Vec::with_capacity(self.item_count as usize);
        let mut names = BTreeMap::new();
        let mut named = self.names.iter().peekable();
        for (index, entry) in self.items.iter().enumerate() {
            let first = items.len();
            let weight = whole(Part::Weight(first), entry.weight, scales.size)?;
            items.resize(first + entry.count as usize, Item { class: entry.class, weight });
            if let Some((_, name)) = named.next_if(|(position, _)| *position == index) {
                names.extend((first..items.len()).map(|item| (item as u32, name.clone())));
            }
        }
        Ok(Instance::scaled(capacity, bin_cost, classes, items, scales)?
            .named(&self.name)
            .with_item_names(names))
    }

    fn place_of(&self, part: Option<Part>) -> Place {
        let stated = part.and_then(|part| match part {
            Part::Capacity => self.capacity,
            Part::BinCost => self.bin_cost,
            Part::SetupWeight(class) => Some(self.classes[class].setup_weight),
            Part::SetupCost(class) => Some(self.classes[class].setup_cost),
            Part::Weight(item) => {
                let mut end = 0;
                let entry = self.items.iter().find(|entry| {
                    end += entry.count as usize;
                    end > item
                });
                entry.map(|entry| entry.weight)
            }
        });
        stated.unwrap_or_default().1
    }
}

/// Turns a file's whole numbers back into those that they stand for.
fn unscale(amounts: Vec<&mut Stated>, scale: Scale) -> Result<(), ParseError> {
    for (amount, place) in amounts {
        amount.number = amount
            .number
            .over(scale.factor)
            .ok_or_else(|| place.error("This number is too fine for the file's scale."))?;
        amount.unit = amount.unit.or(scale.unit);
    }
    Ok(())
}

/// A scale as a file states it.
pub(super) fn stated_factor(number: Option<Number>, place: Place) -> Result<u32, ParseError> {
    let factor = number.map_or(Some(1), Number::count).and_then(|factor| u32::try_from(factor).ok());
    factor
        .filter(|&factor| factor > 0)
        .ok_or_else(|| place.error("A scale must be a whole number of at least 1."))
}
