// The exact solver on published and generated instances, natively and in WebAssembly, beside HiGHS.
// docs/exact.md gives the method. With BPPS_DATA, it rewrites docs/exact-results.csv.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { parse, solve } from "../pkg/bpps.js";
import { casesIn, generatedCases, publishedCases, randomCases } from "./exact-sets.mjs";
import { printTable, quantile, rounded, runNative, timed } from "./report.mjs";

const SECONDS = 10;
const SEEDS = ["1", "2"];
/** The shape of Wide that has the widest gaps. They vary much from seed to seed, so it gets more seeds. */
const SKEWED = "skewed30_f1";
const SKEWED_SEEDS = Array.from({ length: 10 }, (_, index) => String(101 + index));
/** For the instances that someone in the page waits for. */
const SHORT_SECONDS = 1;
/** The folder of the public sets. Without it, only the project's own are run. */
const data = process.env.BPPS_DATA;

/** @typedef {import("./exact-sets.mjs").Case} Case */
/** @typedef {Case & { cost: number, bound: number, ms: number, bytes: number }} Run */

/**
 * @param {Case[]} cases
 * @returns {Run[]}
 */
function solveAll(cases, seconds = SECONDS) {
  console.log(`==> Solving ${cases.length} files natively`);
  const results = runNative("exact", [`--seconds=${seconds}`, ...cases.map(({ file }) => file)]);
  return results.map((result, index) => ({ ...cases[index], ...result }));
}

/** @param {Run} run */
function inWebAssembly({ file }) {
  const instance = parse(readFileSync(file));
  return timed(() => solve(instance, { algorithm: "exact", timeLimit: SECONDS }));
}

/**
 * @param {Run} run
 * @returns {Promise<{ proved: boolean, cost: number }>}
 */
async function withHighs({ file }) {
  const program = execFileSync("cargo", ["run", "--quiet", "--", "convert", file, "--to", "lp"], { encoding: "utf8", maxBuffer: 2 ** 27 });
  const highs = await createRequire(import.meta.url)("highs")();
  // Costs are whole, so a gap below 1 is a proof.
  const result = highs.solve(program, { time_limit: SECONDS, mip_rel_gap: 0, mip_abs_gap: 0.999 });
  return { proved: result.Status === "Optimal", cost: Math.round(result.ObjectiveValue) };
}

const scratch = mkdtempSync(path.join(tmpdir(), "bpps-"));
const random = solveAll(randomCases(scratch), SHORT_SECONDS);
const awkward = solveAll(casesIn("benches/sets/awkward"), SHORT_SECONDS);
const wide = solveAll(generatedCases("wide", scratch, SEEDS));
const narrow = solveAll(generatedCases("narrow", scratch, SEEDS));
const skewed = solveAll(generatedCases("wide", path.join(scratch, "skewed"), SKEWED_SEEDS).filter(({ name }) => name.startsWith(SKEWED)));
rmSync(scratch, { recursive: true });

/** @param {Run} run */
const proved = (run) => run.cost === run.bound;
/** @type {(among: Run[], test: (run: Run) => boolean) => string} */
const count = (among, test) => `${among.filter(test).length} of ${among.length}`;
/** @param {Run} run */
const gapInPercent = ({ cost, bound }) => (cost - bound > 1 ? (100 * (cost - bound)) / bound : 0);
/** @param {Run[]} among */
const widestGap = (among) => `${rounded(Math.max(...among.map(gapInPercent)))}%`;
const HEADER = ["Set", "Time for each", "Proved", "Published, on another machine"];
const ownRows = [
  ["Random", `${SHORT_SECONDS} s`, count(random, proved), ""],
  ["Awkward", `${SHORT_SECONDS} s`, count(awkward, proved), ""],
  ["Wide", `${SECONDS} s`, count(wide, proved), ""],
  ["Narrow", `${SECONDS} s`, count(narrow, proved), ""],
];
const gapRows = [
  ["Wide: widest gap over the bound, where it is more than 1", widestGap(wide)],
  ["Skewed: the same", widestGap(skewed)],
  ["Skewed: gaps of at most 1%", count(skewed, (run) => gapInPercent(run) <= 1)],
];
if (!data) {
  printTable("Optima proved, on one thread", [HEADER, ...ownRows]);
  printTable("Other measures", [["Measure", "Result"], ...gapRows]);
  console.log("Set BPPS_DATA to run the public sets too: see docs/exact.md.");
  process.exit();
}

const runs = solveAll(publishedCases(path.join(data, "bpps-480/values.csv"), path.join(data, "bpps-480/instances")));
const falkenauer = solveAll(publishedCases(path.join(data, "bpplib/optima.csv"), path.join(data, "bpplib/bpp")));
const hard = solveAll(publishedCases(path.join(data, "bpplib/hard/record.csv"), path.join(data, "bpplib/hard")));
const published = [...runs, ...falkenauer, ...hard];
const lines = [...published, ...wide, ...skewed, ...narrow, ...awkward].map((run) => [run.name, run.published, run.cost, run.bound, run.ms.toFixed(2)].join(","));
writeFileSync("docs/exact-results.csv", ["file,published_best,cost,lower_bound,milliseconds", ...lines, ""].join("\n"));

console.log("==> Solving in WebAssembly");
const timeable = runs.filter((run) => proved(run) && run.ms >= 10 && run.ms <= 1000);
const wasmMs = timeable.reduce((sum, run) => sum + inWebAssembly(run)[1], 0);
const small = runs.filter(({ name }) => name.includes("n25m")).map(inWebAssembly);
/** @param {number} limit */
const smallWithin = (limit) => small.filter(([solution, ms]) => solution.optimal && ms <= limit).length;

const sample = runs.filter((_, index) => index % 25 === 0);
console.log(`==> Solving ${sample.length} files with HiGHS`);
const highs = [];
for (const run of sample) highs.push({ ...(await withHighs(run)), ours: run });

/** @param {Run} run */
const contradicts = ({ bound, cost, published = Infinity, isOptimum }) => bound > published || Boolean(isOptimum && cost < published);
printTable("Optima proved, on one thread", [
  HEADER,
  ...ownRows,
  ["BPPS", `${SECONDS} s`, count(runs, proved), runs.filter((run) => run.isOptimum).length],
  ["Falkenauer", `${SECONDS} s`, count(falkenauer, proved), ""],
  ["Hard", `${SECONDS} s`, count(hard, proved), hard.filter(({ isOptimum, publishedSeconds = Infinity }) => isOptimum && publishedSeconds <= SECONDS).length],
]);
printTable("Other measures", [
  ["Measure", "Result"],
  ...gapRows,
  ["BPPS: cost at or below the published best", count(runs, ({ cost, published = 0 }) => cost <= published)],
  ["BPPS: cost below the published best", count(runs, ({ cost, published = 0 }) => cost < published)],
  ["Bounds or costs that contradict a published value", count(published, contradicts)],
  ["BPPS: median time to proof", `${rounded(quantile(runs.map((run) => (proved(run) ? run.ms : Infinity)), 0.5))} ms`],
  ["BPPS: files with n = 25 proved in WebAssembly within 200 ms, and within 20 ms", `${smallWithin(200)} and ${smallWithin(20)} of ${small.length}`],
  [`WebAssembly time over native time, on ${timeable.length} files`, rounded(wasmMs / timeable.reduce((sum, run) => sum + run.ms, 0))],
  ["Peak heap", `${rounded(Math.max(...[...published, ...wide, ...skewed, ...narrow, ...awkward, ...random].map((run) => run.bytes)) / 2 ** 20)} MB`],
  ["BPPS sample proved: this solver, HiGHS", `${count(sample, proved)}, ${highs.filter((result) => result.proved).length} of ${sample.length}`],
  ["BPPS sample where HiGHS's cost is worse, and better", `${highs.filter(({ cost, ours }) => !(cost <= ours.cost)).length} and ${highs.filter(({ cost, ours }) => cost < ours.cost).length}`],
]);
