use std::collections::BTreeMap;

use super::{Amount, Groups, InstanceError, Part, Scales};

/// The most items, and the most classes, that an instance may have.
pub(crate) const MAX_ITEMS: usize = 1_000_000;
/// The largest weight or cost. It keeps every total exact in a JavaScript number.
pub(crate) const MAX_VALUE: u32 = 1_000_000_000;

/// What a bin pays, once, for holding any item of a class.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Class {
    /// May be empty.
    pub name: String,
    pub setup_weight: u32,
    pub setup_cost: u32,
}

impl Class {
    /// A class without a name.
    pub fn new(setup_weight: u32, setup_cost: u32) -> Self {
        Self { name: String::new(), setup_weight, setup_cost }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    /// An index into the instance's classes.
    pub class: u32,
    pub weight: u32,
}

/// A problem to solve. Every item is known to fit in an empty bin together with its setup.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(super) name: String,
    pub(super) capacity: u32,
    pub(super) bin_cost: u32,
    pub(super) classes: Vec<Class>,
    pub(super) items: Vec<Item>,
    /// Apart from the items, since few have a name and the solvers want them small.
    pub(super) item_names: BTreeMap<u32, String>,
    pub(super) scales: Scales,
}

impl Instance {
    /// Validates an instance whose `items` stand in arrival order.
    pub fn new(
        capacity: u32,
        bin_cost: u32,
        classes: Vec<Class>,
        items: Vec<Item>,
    ) -> Result<Self, InstanceError> {
        Self::scaled(capacity, bin_cost, classes, items, Scales::default())
    }

    /// Like [`Self::new`], for whole numbers that stand for others.
    pub(crate) fn scaled(
        capacity: u32,
        bin_cost: u32,
        classes: Vec<Class>,
        items: Vec<Item>,
        scales: Scales,
    ) -> Result<Self, InstanceError> {
        Self { name: String::new(), capacity, bin_cost, classes, items, item_names: BTreeMap::new(), scales }
            .validated()
    }

    pub(crate) fn with_scales(self, scales: Scales) -> Self {
        Self { scales, ..self }
    }

    pub(crate) fn named(mut self, name: impl Into<String>) -> Self {
        self.name = name.into();
        self
    }

    pub(crate) fn with_item_names(mut self, mut names: BTreeMap<u32, String>) -> Self {
        names.retain(|&item, name| (item as usize) < self.items.len() && !name.is_empty());
        self.item_names = names;
        self
    }

    pub(crate) fn check_size(&self, limit: usize) -> Result<(), InstanceError> {
        InstanceError::check_size(self.items.len() as u64, self.classes.len() as u64, limit)
    }

    pub(super) fn validated(self) -> Result<Self, InstanceError> {
        self.check_size(MAX_ITEMS)?;
        let Scales { size, cost } = self.scales;
        Part::Capacity.check(self.capacity.into(), size)?;
        Part::BinCost.check(self.bin_cost.into(), cost)?;
        for (index, class) in self.classes.iter().enumerate() {
            Part::SetupWeight(index).check(class.setup_weight.into(), size)?;
            Part::SetupCost(index).check(class.setup_cost.into(), cost)?;
        }
        for (index, item) in self.items.iter().enumerate() {
            Part::Weight(index).check(item.weight.into(), size)?;
            let class = self.classes.get(item.class as usize);
            let class =
                class.ok_or_else(|| InstanceError::unknown_class(index, item.class, self.classes.len()))?;
            if item.weight + class.setup_weight > self.capacity {
                let sizes = [item.weight, class.setup_weight, self.capacity].map(|whole| self.size(whole));
                return Err(InstanceError::too_heavy(index, sizes));
            }
        }
        Ok(self)
    }

    /// May be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn capacity(&self) -> u32 {
        self.capacity
    }

    pub fn bin_cost(&self) -> u32 {
        self.bin_cost
    }

    pub fn classes(&self) -> &[Class] {
        &self.classes
    }

    pub fn items(&self) -> &[Item] {
        &self.items
    }

    pub(crate) fn scales(&self) -> Scales {
        self.scales
    }

    /// A weight, a load or a capacity, as people read it.
    pub(crate) fn size(&self, whole: impl Into<u64>) -> Amount {
        self.scales.size.amount(whole.into() as i64)
    }

    /// A cost, as people read it.
    pub(crate) fn money(&self, whole: impl Into<u64>) -> Amount {
        self.scales.cost.amount(whole.into() as i64)
    }

    /// Whether the two differ in their names and scales at most.
    pub(crate) fn has_numbers_of(&self, other: &Self) -> bool {
        let setups = |class: &Class| (class.setup_weight, class.setup_cost);
        (self.capacity, self.bin_cost, &self.items) == (other.capacity, other.bin_cost, &other.items)
            && self.classes.iter().map(setups).eq(other.classes.iter().map(setups))
    }

    pub(crate) fn item(&self, item: u32) -> Item {
        self.items[item as usize]
    }

    pub(crate) fn class(&self, class: u32) -> &Class {
        &self.classes[class as usize]
    }

    pub(crate) fn item_name(&self, item: u32) -> Option<&str> {
        self.item_names.get(&item).map(String::as_str)
    }

    pub(crate) fn item_names(&self) -> &BTreeMap<u32, String> {
        &self.item_names
    }

    /// The class's name, or "Class 3" if it has none.
    pub(crate) fn class_label(&self, class: u32) -> String {
        match self.class(class).name.trim() {
            "" => format!("Class {}", class + 1),
            name => name.to_owned(),
        }
    }

    /// For each class, its items in arrival order.
    pub(crate) fn items_by_class(&self) -> Groups {
        Groups::new(self.classes.len(), self.items.iter().zip(0..).map(|(item, index)| (item.class, index)))
    }

    /// The classes active in a set of items, ascending: C(S) in the paper.
    pub(crate) fn classes_of(&self, items: &[u32]) -> Vec<u32> {
        let mut classes: Vec<u32> = items.iter().map(|&item| self.item(item).class).collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// The weights of some items plus the setup weights of their classes: ℓ(S) in the paper.
    pub fn load(&self, items: &[u32]) -> u64 {
        let weights: u64 = items.iter().map(|&item| u64::from(self.item(item).weight)).sum();
        // Most bins hold one class, and then nothing need be allocated.
        if let Some(class) = items
            .first()
            .map(|&item| self.item(item).class)
            .filter(|&class| items.iter().all(|&item| self.item(item).class == class))
        {
            return weights + u64::from(self.class(class).setup_weight);
        }
        let setups =
            self.classes_of(items).into_iter().map(|class| u64::from(self.class(class).setup_weight));
        weights + setups.sum::<u64>()
    }
}

/// For each of `count` classes, whether it occurs exactly once; `None` if none does.
pub(crate) fn lone_classes(count: usize, occurrences: impl Iterator<Item = u32>) -> Option<Vec<bool>> {
    let mut sizes = vec![0_u8; count];
    occurrences.for_each(|class| sizes[class as usize] = sizes[class as usize].saturating_add(1));
    sizes.contains(&1).then(|| sizes.into_iter().map(|size| size == 1).collect())
}
