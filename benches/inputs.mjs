/**
 * Repeatable numbers below a bound.
 * @param {number} seed
 * @returns {(bound: number) => number}
 */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

/**
 * Weights run from `lightest` to twice that.
 * @param {number} count
 */
export function randomInstance(count, classCount = 10, lightest = 1500) {
  const below = seeded(count);
  const classes = Array.from({ length: classCount }, () => ({ setupWeight: 100 + below(900), setupCost: 1 + below(5) }));
  const items = Array.from({ length: count }, (_, index) => ({ class: classCount === count ? index : below(classCount), weight: lightest + below(lightest) }));
  return { version: 1, capacity: 10_000, binCost: 10, classes, items };
}
