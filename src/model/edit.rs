use super::{Class, Instance, InstanceError, Item, Number, Part};

/// One change to an instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// Numbers are as the user gives them, and the scale follows.
    Set(Part, Number),
    Rename(String),
    RenameClass(usize, String),
    RenameItem(u32, String),
    AddClass,
    /// Removes the class's items too.
    RemoveClass(u32),
    MoveClass {
        from: u32,
        to: u32,
    },
    AddItems {
        class: u32,
        weights: Vec<Number>,
    },
    RemoveItem(u32),
    MoveItem {
        from: u32,
        to: u32,
    },
    Reclassify {
        item: u32,
        class: u32,
    },
    /// Keeps these items, in this order.
    Arrange(Vec<u32>),
}

impl Edit {
    /// Whether the items and classes that it names exist.
    pub(crate) fn has_its_parts_in(&self, instance: &Instance) -> bool {
        let has_item = |item: u32| (item as usize) < instance.items.len();
        let has_class = |class: u32| (class as usize) < instance.classes.len();
        match *self {
            Self::Rename(_) | Self::AddClass => true,
            Self::Set(part, _) => instance.has(part),
            Self::RenameClass(class, _) => class < instance.classes.len(),
            Self::RenameItem(item, _) | Self::RemoveItem(item) => has_item(item),
            Self::RemoveClass(class) => has_class(class),
            Self::MoveClass { from, to } => has_class(from) && has_class(to),
            Self::AddItems { class, .. } => has_class(class) || class == 0,
            Self::MoveItem { from, to } => has_item(from) && has_item(to),
            Self::Reclassify { item, class } => has_item(item) && has_class(class),
            Self::Arrange(ref order) => order.iter().all(|&item| has_item(item)),
        }
    }

    /// Whether it gives items or classes other numbers.
    pub(crate) fn renumbers(&self) -> bool {
        match self {
            Self::RemoveClass(_)
            | Self::MoveClass { .. }
            | Self::RemoveItem(_)
            | Self::MoveItem { .. }
            | Self::Arrange(_) => true,
            Self::Set(..)
            | Self::Rename(_)
            | Self::RenameClass(..)
            | Self::RenameItem(..)
            | Self::AddClass
            | Self::AddItems { .. }
            | Self::Reclassify { .. } => false,
        }
    }
}

/// `0..count` with one number moved.
fn moved(count: usize, from: u32, to: u32) -> Vec<u32> {
    let mut order: Vec<u32> = (0..count as u32).collect();
    order.remove(from as usize);
    order.insert(to as usize, from);
    order
}

impl Instance {
    /// A changed copy, if the change leaves a valid instance. The edit's indexes must exist.
    pub(crate) fn edited(&self, edit: &Edit) -> Result<Self, InstanceError> {
        let mut next = self.clone();
        let every_item = 0..self.items.len() as u32;
        match *edit {
            Edit::Set(part, number) => *next.part_mut(part) = next.admit(part, number)?,
            Edit::Rename(ref name) => next.name.clone_from(name),
            Edit::RenameClass(class, ref name) => next.classes[class].name.clone_from(name),
            Edit::RenameItem(item, ref name) if name.is_empty() => drop(next.item_names.remove(&item)),
            Edit::RenameItem(item, ref name) => drop(next.item_names.insert(item, name.clone())),
            Edit::AddClass => next.classes.push(Class::default()),
            Edit::RemoveClass(class) => {
                next.arrange(every_item.filter(|&item| self.item(item).class != class));
                next.arrange_classes(
                    (0..self.classes.len() as u32).filter(|&other| other != class).collect(),
                );
            }
            Edit::MoveClass { from, to } => next.arrange_classes(moved(self.classes.len(), from, to)),
            Edit::AddItems { class, ref weights } => {
                if next.classes.is_empty() {
                    next.classes.push(Class::default());
                }
                for &weight in weights {
                    let weight = next.admit(Part::Weight(next.items.len()), weight)?;
                    next.items.push(Item { class, weight });
                }
            }
            Edit::RemoveItem(item) => next.arrange(every_item.filter(|&other| other != item)),
            Edit::MoveItem { from, to } => next.arrange(moved(self.items.len(), from, to)),
            Edit::Reclassify { item, class } => next.items[item as usize].class = class,
            Edit::Arrange(ref order) => next.arrange(order.iter().copied()),
        }
        next.coarsen(Part::Capacity);
        next.coarsen(Part::BinCost);
        next.validated()
    }

    fn arrange(&mut self, order: impl IntoIterator<Item = u32>) {
        let items = std::mem::take(&mut self.items);
        let mut names = std::mem::take(&mut self.item_names);
        for (old, new) in order.into_iter().zip(0..) {
            self.items.push(items[old as usize]);
            self.item_names.extend(names.remove(&old).map(|name| (new, name)));
        }
    }

    fn arrange_classes(&mut self, order: Vec<u32>) {
        let mut new_index = vec![0; self.classes.len()];
        for (&old, new) in order.iter().zip(0..) {
            new_index[old as usize] = new;
        }
        self.classes = order.iter().map(|&old| std::mem::take(&mut self.classes[old as usize])).collect();
        for item in &mut self.items {
            item.class = new_index[item.class as usize];
        }
    }
}
