// The sets of instances that the exact solver is measured on. docs/exact.md describes them.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { seeded } from "./inputs.mjs";

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} file
 * @property {number} [published] The best published cost.
 * @property {boolean} [isOptimum] Whether that was proved.
 * @property {number} [publishedSeconds]
 */

const RANDOM_COUNT = 2000;
const CAPACITIES = [30, 50, 100, 200, 1000];
/** In percent of the capacity. */
const WEIGHT_RANGES = [[5, 30], [5, 50], [10, 40], [15, 30], [20, 50], [1, 70], [2, 20]];

/**
 * @param {string} table A CSV file with a column `file`.
 * @param {string} folder
 * @returns {Case[]}
 */
export function publishedCases(table, folder) {
  const [header, ...rows] = readFileSync(table, "utf8").trim().split(/\r?\n/).map((line) => line.split(","));
  return rows.map((cells) => {
    const row = Object.fromEntries(header.map((column, index) => [column, cells[index]]));
    return {
      name: row.file,
      file: path.join(folder, row.file),
      published: Number(row.best_known ?? row.optimum),
      isOptimum: (row.proved_optimal ?? row.proved) !== "no",
      publishedSeconds: Number(row.seconds),
    };
  });
}

/**
 * @param {string} folder
 * @returns {Case[]}
 */
export const casesIn = (folder) => readdirSync(folder).toSorted().map((name) => ({ name, file: path.join(folder, name) }));

/**
 * @param {string} name The name of a generator in benches/sets.
 * @param {string} scratch Where the files are written.
 * @param {string[]} seeds
 */
export function generatedCases(name, scratch, seeds) {
  const folder = path.join(scratch, name);
  execFileSync("python3", [`benches/sets/${name}.py`, folder, ...seeds]);
  return casesIn(folder);
}

/**
 * Instances of the size that people make in the page.
 * @param {string} folder Where the files are written.
 * @returns {Case[]}
 */
export function randomCases(folder) {
  const below = seeded(1);
  /** @type {(least: number, most: number) => number} */
  const between = (least, most) => least + below(most - least + 1);
  return Array.from({ length: RANDOM_COUNT }, (_, index) => {
    const capacity = CAPACITIES[below(CAPACITIES.length)];
    const [lightest, heaviest] = WEIGHT_RANGES[below(WEIGHT_RANGES.length)].map((percent) => Math.ceil((capacity * percent) / 100));
    const classes = Array.from({ length: between(4, 20) }, () => ({ setupWeight: between(1, capacity / 5), setupCost: between(1, 5) }));
    const items = Array.from({ length: between(20, 60) }, (_, item) => ({
      class: item < classes.length ? item : below(classes.length),
      weight: between(lightest, heaviest),
    }));
    const name = `random-${index}.json`;
    writeFileSync(path.join(folder, name), JSON.stringify({ version: 1, capacity, binCost: 10, classes, items }));
    return { name, file: path.join(folder, name) };
  });
}
