// The exact solver on the published benchmarks, natively and in WebAssembly, beside HiGHS.
// docs/exact.md gives the method. It rewrites docs/exact-results.csv.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parse, solve } from "../pkg/bpps.js";
import { printTable, quantile, rounded, runNative, timed } from "./report.mjs";

const SECONDS = 10;
const data = process.env.BPPS_DATA;
if (!data) throw new Error("Set BPPS_DATA to the folder of benchmark files: see docs/exact.md.");

/** @typedef {{ name: string, file: string, published: number, isOptimum: boolean, cost: number, bound: number, ms: number, bytes: number }} Run */

/**
 * @param {string} table A CSV file whose rows start with a file's name and its best published cost.
 * @param {string} folder
 * @returns {Run[]}
 */
function solveAll(table, folder) {
  const rows = readFileSync(table, "utf8").trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
  const known = rows.map(([name, cost, proved]) => ({ name, file: path.join(folder, name), published: Number(cost), isOptimum: proved !== "no" }));
  console.log(`==> Solving ${known.length} files natively`);
  return runNative("exact", known.map(({ file }) => file)).map((result, index) => ({ ...known[index], ...result }));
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

const runs = solveAll(path.join(data, "bpps-480/values.csv"), path.join(data, "bpps-480/instances"));
const falkenauer = solveAll(path.join(data, "bpplib/optima.csv"), path.join(data, "bpplib/bpp"));
const all = [...runs, ...falkenauer];
const lines = all.map(({ name, published, cost, bound, ms }) => [name, published, cost, bound, ms.toFixed(2)].join(","));
writeFileSync("docs/exact-results.csv", ["file,published_best,cost,lower_bound,milliseconds", ...lines, ""].join("\n"));

/** @param {Run} run */
const proved = (run) => run.cost === run.bound;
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

/** @type {(among: Run[], test: (run: Run) => boolean) => string} */
const count = (among, test) => `${among.filter(test).length} of ${among.length}`;
printTable(`The exact solver, one thread, ${SECONDS} s a file`, [
  ["Measure", "Result"],
  ["Proved", count(runs, proved)],
  ["Proved by the authors", count(runs, (run) => run.isOptimum)],
  ["Cost at or below the published best", count(runs, (run) => run.cost <= run.published)],
  ["Cost below the published best", count(runs, (run) => run.cost < run.published)],
  ["Bounds or costs that contradict a published value", count(all, (run) => run.bound > run.published || (run.isOptimum && run.cost < run.published))],
  ["Median time to proof", `${rounded(quantile(runs.map((run) => (proved(run) ? run.ms : Infinity)), 0.5))} ms`],
  ["Files with n = 25 proved in WebAssembly within 200 ms, and within 20 ms", `${smallWithin(200)} and ${smallWithin(20)} of ${small.length}`],
  ["Falkenauer files proved", count(falkenauer, proved)],
  [`WebAssembly time over native time, on ${timeable.length} files`, rounded(wasmMs / timeable.reduce((sum, run) => sum + run.ms, 0))],
  ["Peak heap", `${rounded(Math.max(...all.map((run) => run.bytes)) / 2 ** 20)} MB`],
  ["Sample proved: this solver, HiGHS", `${count(sample, proved)}, ${highs.filter((result) => result.proved).length} of ${sample.length}`],
  ["Sample where HiGHS's cost is worse, and better", `${highs.filter(({ cost, ours }) => !(cost <= ours.cost)).length} and ${highs.filter(({ cost, ours }) => cost < ours.cost).length}`],
]);
