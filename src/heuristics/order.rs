use crate::model::Item;

/// Below this length a comparison sort is faster.
const RADIX_FROM: usize = 512;
const DIGIT_BITS: u32 = 11;

/// An item and its position.
type Entry = (u32, Item);

/// Sorts entries that come by position by decreasing weight, keeping ties in order. Long lists take linear time.
pub(super) fn sort_decreasing(values: &mut Vec<Entry>) {
    let key = |entry: &Entry| entry.1.weight;
    if values.len() < RADIX_FROM {
        return values.sort_unstable_by_key(|entry| (std::cmp::Reverse(key(entry)), entry.0));
    }
    let (least, most) =
        values.iter().map(key).fold((u32::MAX, 0), |(least, most), key| (least.min(key), most.max(key)));
    let mut spare = Vec::new();
    for shift in (0..u32::BITS - (most - least).leading_zeros()).step_by(DIGIT_BITS as usize) {
        let digit = |value: &Entry| ((most - key(value)) >> shift) as usize % (1 << DIGIT_BITS);
        let mut starts = [0; 1 << DIGIT_BITS];
        values.iter().for_each(|value| starts[digit(value)] += 1);
        starts.iter_mut().fold(0, |before, count| before + std::mem::replace(count, before));
        spare.resize(values.len(), values[0]);
        for value in values.iter() {
            spare[starts[digit(value)]] = *value;
            starts[digit(value)] += 1;
        }
        std::mem::swap(values, &mut spare);
    }
}
