//! The classes of a table, gathered from the labels in its rows.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::draft::{Draft, DraftClass};
use crate::formats::read::scaling::Stated;
use crate::model::{InstanceError, MAX_ITEMS};

#[derive(Default)]
pub(super) struct ClassRows {
    /// As it is first written.
    pub label: String,
    pub name: String,
    pub setup_weight: Option<Stated>,
    pub setup_cost: Option<Stated>,
    first: Place,
}

impl ClassRows {
    /// Takes in another spelling's values, unless they contradict these. Returns whether it did.
    fn absorb(&mut self, other: &Self) -> bool {
        let agree = |one: Option<Stated>, other: Option<Stated>| {
            one.zip(other).is_none_or(|(one, other)| one.0 == other.0)
        };
        let is_same = agree(self.setup_weight, other.setup_weight)
            && agree(self.setup_cost, other.setup_cost)
            && self.name == other.name;
        if is_same {
            self.setup_weight = self.setup_weight.or(other.setup_weight);
            self.setup_cost = self.setup_cost.or(other.setup_cost);
        }
        is_same
    }
}

#[derive(Default)]
pub(super) struct Classes {
    classes: Vec<ClassRows>,
    by_label: BTreeMap<String, u32>,
}

/// The same for labels that differ only in Unicode form, in width or in their spaces.
fn normal_form(label: &str) -> String {
    label.nfkc().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Classes {
    pub(super) fn get(&mut self, label: &str, place: Place) -> Result<(u32, &mut ClassRows), ParseError> {
        let key = normal_form(label);
        let index = match self.by_label.get(&key) {
            Some(&index) => index,
            None => self.add(label, key, place)?,
        };
        Ok((index, &mut self.classes[index as usize]))
    }

    fn add(&mut self, label: &str, key: String, place: Place) -> Result<u32, ParseError> {
        if let Some(first) = self.classes.first().filter(|first| first.label.is_empty() || label.is_empty()) {
            let blank = if label.is_empty() { place } else { first.first };
            return Err(blank.error("This row has no class, though others have one. Fill it in."));
        }
        let index = self.classes.len() as u32;
        InstanceError::check_count("classes", u64::from(index) + 1, MAX_ITEMS)
            .map_err(|error| place.error(error))?;
        self.by_label.insert(key, index);
        self.classes.push(ClassRows { label: label.to_owned(), first: place, ..ClassRows::default() });
        Ok(index)
    }

    /// For each class, the one that it is: itself, or an earlier one in another letter case.
    fn join_letter_cases(&mut self, draft: &mut Draft) -> Vec<usize> {
        let mut by_small_letters = BTreeMap::new();
        let mut by_bare_letters = BTreeMap::new();
        let mut same_as = Vec::new();
        let (mut joined, mut kept_apart) = (None, None);
        for index in 0..self.classes.len() {
            let small = normal_form(&self.classes[index].label).to_lowercase();
            let similar = *by_bare_letters.entry(small.trim_end_matches('.').to_owned()).or_insert(index);
            // "a" and "A" are often two things.
            let is_word = small.chars().count() > 1;
            let twin = *by_small_letters.entry(small).or_insert(index);
            let (earlier, rest) = self.classes.split_at_mut(index);
            let is_joined = twin != index && is_word && earlier[twin].absorb(&rest[0]);
            same_as.push(if is_joined { twin } else { index });
            if is_joined {
                joined.get_or_insert([twin, index]);
            } else if similar != index {
                kept_apart.get_or_insert([similar, index]);
            }
        }
        let labels = |pair: [usize; 2]| pair.map(|index| quoted(&self.classes[index].label));
        if let Some([one, other]) = joined.map(labels) {
            draft.notices.push(format!(
                "Labels that differ only in letter case, such as {one} and {other}, were read as one class."
            ));
        }
        if let Some([one, other]) = kept_apart.map(labels) {
            draft.doubt(format!("{one} and {other} were read as two classes."));
        }
        same_as
    }

    /// Classes that are all numbers stand in their order; others in the order in which they appear.
    pub(super) fn finish(mut self, draft: &mut Draft) {
        let same_as = self.join_letter_cases(draft);
        let numbers: Option<Vec<u64>> =
            self.classes.iter().map(|class| normal_form(&class.label).parse().ok()).collect();
        let mut order: Vec<usize> =
            (0..self.classes.len()).filter(|&class| same_as[class] == class).collect();
        order.sort_by_key(|&class| numbers.as_ref().map(|numbers| numbers[class]));

        let mut new_index = vec![0; self.classes.len()];
        for (old, new) in order.into_iter().zip(0..) {
            let ClassRows { label, name, setup_weight, setup_cost, first } =
                std::mem::take(&mut self.classes[old]);
            let name =
                if !name.is_empty() || normal_form(&label) == (new + 1).to_string() { name } else { label };
            let [setup_weight, setup_cost] =
                [setup_weight, setup_cost].map(|setup| setup.unwrap_or((Default::default(), first)));
            draft.classes.push(DraftClass { name, setup_weight, setup_cost });
            new_index[old] = new;
        }
        draft.renumber_classes(&same_as.iter().map(|&class| new_index[class]).collect::<Vec<_>>());
    }
}
