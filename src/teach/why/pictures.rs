//! The bars of an argument: a load above, and under it the bins that it needs.

use super::BinGame;
use crate::figure::{Bar, BarBlock, Bars};
use crate::model::{Instance, grouped};

/// With more blocks than this in a bar, they would be too thin to see. They are then joined.
const MOST_BLOCKS: usize = 40;

fn bins(instance: &Instance, count: u32) -> Bar {
    let capacity = f64::from(instance.capacity());
    let one =
        |bin: u32| BarBlock::plain(capacity, vec![format!("bin {}", grouped(bin.into())), bin.to_string()]);
    if count as usize <= MOST_BLOCKS {
        return (1..=count).map(one).collect();
    }
    let all_but_one = format!("{} bins", grouped((count - 1).into()));
    vec![BarBlock::plain(capacity * f64::from(count - 1), vec![all_but_one]), one(count)]
}

/// The classes with their `setups`, beside `bin_count` bins. A line shows where one bin fewer would end.
pub(crate) fn weight_bars(instance: &Instance, setups: &[u32], bin_count: u32) -> Bars {
    let weights = instance.class_weights();
    let has_few_setups = setups.iter().map(|&count| count as usize).sum::<usize>() <= MOST_BLOCKS;
    let mut load = Bar::new();
    for (class, &count) in (0..).zip(setups).filter(|&(_, &count)| count > 0) {
        load.push(BarBlock::weight(instance, class, weights[class as usize]));
        if has_few_setups {
            load.extend((0..count).map(|_| BarBlock::setups(instance, class, 1)));
        } else {
            load.push(BarBlock::setups(instance, class, count));
        }
    }
    let total: f64 = load.iter().map(|block| block.size).sum();
    let total_text = instance.size(total as u64).to_string();
    if load.len() > 2 * MOST_BLOCKS {
        load = vec![BarBlock::mixed(total, format!("items and setups: {total_text}"))];
    }
    let capacity = f64::from(instance.capacity());
    Bars {
        bars: vec![load, bins(instance, bin_count)],
        length: capacity * f64::from(bin_count),
        guide: (bin_count > 1).then(|| capacity * f64::from(bin_count - 1)),
        description: format!("A load of {total_text} reaches into bin {bin_count}."),
    }
}

/// The learner's bin on its side. There is room after its end, for a load that does not fit.
pub(crate) fn attempt_bars(instance: &Instance, game: &BinGame, items: &[u32]) -> Bars {
    let mut load = BarBlock::of_bin(instance, items);
    for block in &mut load {
        if let Some(item) = block.item() {
            block.labels.insert(0, format!("{}, price {}", block.labels[0], game.price_of(item)));
        }
    }
    let (capacity, used) = (instance.capacity(), instance.load(items));
    let room = instance.size(capacity).to_string();
    Bars {
        bars: vec![load, vec![BarBlock::plain(capacity.into(), vec![format!("the bin: capacity {room}")])]],
        length: (1.25 * f64::from(capacity)).max(used as f64),
        guide: Some(capacity.into()),
        description: format!("A load of {} in a bin of capacity {room}.", instance.size(used)),
    }
}
