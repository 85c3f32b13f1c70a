//! With a million items, looking up a class is a wait for main memory. A loop full of branches waits
//! for one lookup at a time; a plain loop over the next few waits for them all at once.

/// How many lookups to make at once.
pub(crate) const BATCH: usize = 256;

/// Reads the values, so that they are in the cache when they are needed.
pub(crate) fn prefetch(values: impl Iterator<Item = u32>) {
    std::hint::black_box(values.fold(0, |all, value| all ^ value));
}
