//! What a reader found, before it is scaled to whole numbers and validated. Every reader ends here.

use std::collections::BTreeMap;

use super::{ParseOptions, Parsed};
use crate::formats::error::Place;
use crate::formats::{Decimal, MAX_BYTES, ParseError};
use crate::model::{Class, Instance, InstanceError, Item, MAX_ITEMS, Part, grouped};

#[derive(Default)]
pub(super) struct DraftClass {
    pub name: String,
    pub setup_weight: Decimal,
    pub setup_cost: Decimal,
    pub place: Place,
}

pub(super) struct DraftItem {
    pub class: u32,
    pub weight: Decimal,
    pub count: u64,
    pub place: Place,
}

#[derive(Default)]
pub(super) struct Draft {
    pub name: String,
    pub capacity: Option<(Decimal, Place)>,
    pub bin_cost: Option<(Decimal, Place)>,
    pub classes: Vec<DraftClass>,
    pub notices: Vec<String>,
    items: Vec<DraftItem>,
    /// By position in `items`.
    names: Vec<(usize, String)>,
    item_count: u64,
    name_bytes: u64,
}

impl Draft {
    /// Refuses the entry that goes past a limit, so that nothing large is ever allocated.
    pub(super) fn push(&mut self, item: DraftItem, name: &str) -> Result<(), ParseError> {
        self.item_count = self.item_count.saturating_add(item.count);
        InstanceError::check_count("items", self.item_count, MAX_ITEMS)
            .map_err(|error| item.place.error(error))?;
        self.name_bytes += item.count * name.len() as u64;
        if self.name_bytes > MAX_BYTES as u64 {
            return Err(item
                .place
                .error("The items' names, repeated by their counts, are past the limit of 64 MB."));
        }
        if item.count > 0 {
            self.names.extend((!name.is_empty()).then(|| (self.items.len(), name.to_owned())));
            self.items.push(item);
        }
        Ok(())
    }

    pub(super) fn item_count(&self) -> u64 {
        self.item_count
    }

    pub(super) fn weights(&self) -> impl Iterator<Item = Decimal> {
        self.items.iter().map(|item| item.weight)
    }

    /// The last entry's place, if it weighs what two or more before it do together.
    pub(super) fn apparent_total(&self) -> Option<Place> {
        let (last, others) = self.items.split_last().filter(|(_, others)| others.len() > 1)?;
        let places = self.weights().map(Decimal::places).max()?;
        (others.iter().map(|item| item.weight.scaled(places)).sum::<i128>() == last.weight.scaled(places))
            .then_some(last.place)
    }

    pub(super) fn renumber_classes(&mut self, new_index: &[u32]) {
        self.items.iter_mut().for_each(|item| item.class = new_index[item.class as usize]);
    }

    fn place_of(&self, part: Part) -> Place {
        match part {
            Part::Capacity => self.capacity.unwrap_or_default().1,
            Part::BinCost => self.bin_cost.unwrap_or_default().1,
            Part::SetupWeight(class) | Part::SetupCost(class) => self.classes[class].place,
            Part::Weight(item) => {
                let mut end = 0;
                let entry = self.items.iter().find(|entry| {
                    end += entry.count;
                    end > item as u64
                });
                entry.map_or(Place::Unknown, |entry| entry.place)
            }
        }
    }

    pub(super) fn finish(mut self, options: &ParseOptions) -> Result<Parsed, ParseError> {
        let given = |text: &Option<String>, what: &str| {
            let number = text.as_deref().map(|text| text.trim().parse::<Decimal>()).transpose();
            number.map_err(|error| ParseError::new(format!("The {what} {error}")))
        };
        self.capacity =
            given(&options.capacity, "capacity")?.map(|value| (value, Place::Unknown)).or(self.capacity);
        self.bin_cost =
            given(&options.bin_cost, "bin cost")?.map(|value| (value, Place::Unknown)).or(self.bin_cost);
        let capacity =
            self.capacity.ok_or_else(|| ParseError::new("The capacity is missing.").lacking_capacity())?.0;
        self.notices.extend(self.items.is_empty().then(|| "The file has no items.".to_owned()));
        let bin_cost = self.bin_cost.map_or(1.into(), |(cost, _)| cost);

        let setup_weights = self.classes.iter().map(|class| class.setup_weight);
        let weights = self.weights().chain(setup_weights);
        let weight_places = weights.map(Decimal::places).fold(capacity.places(), u32::max);
        let cost_places =
            self.classes.iter().map(|class| class.setup_cost.places()).fold(bin_cost.places(), u32::max);
        let scalings = [(weight_places, "The capacity and all weights"), (cost_places, "All costs")];
        let scalings: Vec<String> =
            scalings.into_iter().filter_map(|(places, what)| scaling_notice(what, places)).collect();

        match self.build(capacity, bin_cost, weight_places, cost_places) {
            Ok(instance) => Ok(Parsed { instance, notices: [self.notices, scalings].concat() }),
            Err(error) => {
                let place = error.part.map_or(Place::Unknown, |part| self.place_of(part));
                Err(place.error([vec![error.to_string()], scalings].concat().join(" ")))
            }
        }
    }

    fn build(
        &self,
        capacity: Decimal,
        bin_cost: Decimal,
        weight_places: u32,
        cost_places: u32,
    ) -> Result<Instance, InstanceError> {
        let capacity = Part::Capacity.check(capacity.scaled(weight_places))?;
        let bin_cost = Part::BinCost.check(bin_cost.scaled(cost_places))?;
        let mut classes = Vec::with_capacity(self.classes.len());
        for (index, class) in self.classes.iter().enumerate() {
            classes.push(Class {
                name: class.name.clone(),
                setup_weight: Part::SetupWeight(index).check(class.setup_weight.scaled(weight_places))?,
                setup_cost: Part::SetupCost(index).check(class.setup_cost.scaled(cost_places))?,
            });
        }
        let mut items = Vec::with_capacity(self.item_count as usize);
        let mut names = BTreeMap::new();
        let mut named = self.names.iter().peekable();
        for (index, entry) in self.items.iter().enumerate() {
            let first = items.len();
            let weight = Part::Weight(first).check(entry.weight.scaled(weight_places))?;
            items.resize(first + entry.count as usize, Item { class: entry.class, weight });
            if let Some((_, name)) = named.next_if(|(position, _)| *position == index) {
                names.extend((first..items.len()).map(|item| (item as u32, name.clone())));
            }
        }
        Ok(Instance::new(capacity, bin_cost, classes, items)?.named(&self.name).with_item_names(names))
    }
}

pub(crate) fn scaling_notice(what: &str, places: u32) -> Option<String> {
    (places > 0).then(|| {
        format!("{what} were multiplied by {} to make them whole numbers.", grouped(10_u64.pow(places)))
    })
}
