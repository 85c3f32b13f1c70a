// What the benchmarks share: running a native bench, and printing figures.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

/**
 * Runs one of the crate's benches, which prints a line of JSON for each result.
 * @param {string} name
 * @param {string[]} args
 * @returns {any[]}
 */
export function runNative(name, args) {
  const output = execFileSync("cargo", ["bench", "--quiet", "--locked", "--no-default-features", "--bench", name, "--", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  return output.trim().split("\n").map((line) => JSON.parse(line));
}

/**
 * @param {number[]} values
 * @param {number} share 0.5 is the median.
 */
export const quantile = (values, share) => values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];

/**
 * @template T
 * @param {() => T} work
 * @returns {[T, number]} The result, and the milliseconds that it took.
 */
export function timed(work) {
  const start = performance.now();
  const result = work();
  return [result, performance.now() - start];
}

/** @param {number} value */
export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/**
 * @param {string} title
 * @param {(string | number)[][]} rows The first is the header.
 */
export function printTable(title, [header, ...rows]) {
  console.log(`\n${title} (${cpus()[0].model}, Node ${process.versions.node})\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}
