use super::piece::Piece;

/// Below this length a comparison sort is faster.
const RADIX_FROM: usize = 512;
const DIGIT_BITS: u32 = 11;

/// Sorts pieces that come by number, keeping ties in order. Long lists take linear time.
pub(super) fn sort_by(pieces: &mut [Piece], key: impl Fn(&Piece) -> u32) {
    if pieces.is_sorted_by_key(&key) {
        return;
    }
    if pieces.len() < RADIX_FROM {
        return pieces.sort_unstable_by_key(|piece| (key(piece), piece.number));
    }
    let keys = pieces.iter().map(&key);
    let (least, most) = keys.fold((u32::MAX, 0), |(least, most), key| (least.min(key), most.max(key)));
    let bits = u32::BITS - (most - least).leading_zeros();
    let passes = bits.div_ceil(DIGIT_BITS);
    let width = bits.div_ceil(passes);
    let mut spare = pieces.to_vec();
    // The last pass must write to `pieces`.
    let (mut from, mut to) =
        if passes % 2 == 1 { (&mut spare[..], pieces) } else { (pieces, &mut spare[..]) };
    for pass in 0..passes {
        let digit = |piece: &Piece| ((key(piece) - least) >> (pass * width)) as usize & ((1 << width) - 1);
        let mut starts = [0; 1 << DIGIT_BITS];
        from.iter().for_each(|piece| starts[digit(piece)] += 1);
        starts.iter_mut().fold(0, |before, count| before + std::mem::replace(count, before));
        for piece in from.iter() {
            to[starts[digit(piece)]] = *piece;
            starts[digit(piece)] += 1;
        }
        std::mem::swap(&mut from, &mut to);
    }
}
