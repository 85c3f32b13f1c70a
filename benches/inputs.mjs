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

/** @param {number} count */
export function randomInstance(count) {
  const below = seeded(count);
  const classes = Array.from({ length: 10 }, () => ({ setupWeight: 100 + below(900), setupCost: 1 + below(5) }));
  const items = Array.from({ length: count }, () => ({ class: below(10), weight: 1500 + below(1500) }));
  return { version: 1, capacity: 10_000, binCost: 10, classes, items };
}
