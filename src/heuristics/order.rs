/// Below this length a comparison sort is faster.
const RADIX_FROM: usize = 512;
const DIGIT_BITS: u32 = 11;

/// A stable sort by decreasing key, in linear time for long lists.
pub(super) fn sort_decreasing<T: Copy>(values: &mut Vec<T>, key: impl Fn(&T) -> u32) {
    if values.len() < RADIX_FROM {
        return values.sort_by_key(|value| std::cmp::Reverse(key(value)));
    }
    let (least, most) =
        values.iter().map(&key).fold((u32::MAX, 0), |(least, most), key| (least.min(key), most.max(key)));
    let mut spare = Vec::new();
    for shift in (0..u32::BITS - (most - least).leading_zeros()).step_by(DIGIT_BITS as usize) {
        let digit = |value: &T| ((most - key(value)) >> shift) as usize % (1 << DIGIT_BITS);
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
