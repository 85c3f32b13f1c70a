//! The format of the benchmark in arXiv:2509.10075: `n m d r`, then a row of
//! `−setup-cost setup-weight item-count` for each class, then the weights, class by class.

use super::draft::{Draft, DraftClass, DraftItem};
use super::words::Words;
use crate::formats::ParseError;

pub(super) fn read(mut words: Words) -> Result<Draft, ParseError> {
    let mut draft = Draft::default();
    let n = words.count("items")?;
    let header = words.place();
    let m = words.count("classes")?;
    draft.capacity = Some((words.number(|| "the capacity is missing".into())?, words.place()));
    draft.bin_cost = Some((words.number(|| "the bin cost is missing".into())?, words.place()));

    let mut counts = Vec::new();
    for class in 0..m {
        let missing = || format!("it announces {m} classes but has {class}");
        let negated_cost = words.number(missing)?;
        let place = words.place();
        if negated_cost.is_positive() {
            let class = class + 1;
            return Err(place.error(format!(
                "The row of class {class} of {m} must start with its setup cost as a negative number, or 0."
            )));
        }
        let setup_weight = words.number(missing)?;
        draft.classes.push(DraftClass {
            name: String::new(),
            setup_weight,
            setup_cost: negated_cost.negated(),
            place,
        });
        counts.push(words.count("items")?);
    }
    let total: u64 = counts.iter().sum();
    if total != n {
        return Err(
            header.error(format!("The file announces {n} items, but its classes' counts add up to {total}."))
        );
    }

    let classes = (0..).zip(counts).flat_map(|(class, count)| (0..count).map(move |_| class));
    for (found, class) in classes.enumerate() {
        let weight = words.number(|| format!("it announces {n} weights but has {found}"))?;
        draft.push(DraftItem { class, weight, count: 1, place: words.place() }, "")?;
    }
    words.end(&format!("{n} weights"))?;
    Ok(draft)
}
