// The heuristics against two other libraries, and as the input grows. docs/performance.md gives the method.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { firstFitDecreasing } from "bin-packer";
import { solve } from "../pkg/bpps.js";
import { seeded } from "./inputs.mjs";
import { printTable, rounded, runNative, timed } from "./report.mjs";

const CAPACITY = 10_000;

/** @param {number} count */
function weights(count) {
  const below = seeded(1);
  return Array.from({ length: count }, () => 1500 + below(1501));
}

/** @returns {{ ms: number, bins: number }} */
function lightbinpack() {
  const environment = path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"), "bpps/peers");
  if (!existsSync(environment)) execFileSync("python3", ["-m", "venv", environment]);
  const python = path.join(environment, "bin/python");
  execFileSync(python, ["-m", "pip", "install", "--quiet", "lightbinpack"], { stdio: "inherit" });
  const program = `
import json, sys, timeit
from lightbinpack import ffd
weights = json.load(sys.stdin)
seconds = min(timeit.repeat(lambda: ffd(weights, ${CAPACITY}), number=1, repeat=5))
print(json.dumps({"ms": 1000 * seconds, "bins": len(ffd(weights, ${CAPACITY}))}))`;
  return JSON.parse(execFileSync(python, ["-c", program], { input: JSON.stringify(weights(1_000_000)), encoding: "utf8" }));
}

/** @param {() => { bins: unknown[] }} pack */
function fastest(pack) {
  const runs = Array.from({ length: 5 }, () => timed(pack));
  return { ms: Math.min(...runs.map(([, ms]) => ms)), bins: runs[0][0].bins.length };
}

/**
 * @param {string} name
 * @param {{ ms: number, bins: number }} ours
 * @param {{ ms: number, bins: number }} theirs
 */
const race = (name, ours, theirs) => [name, `${rounded(ours.ms)} ms`, `${rounded(theirs.ms)} ms`, rounded(theirs.ms / ours.ms), `${ours.bins} and ${theirs.bins}`];

console.log("==> Timing the libraries");
const peer = lightbinpack();
const native = runNative("heuristics", []);
const sizes = weights(100_000);
const instance = { capacity: CAPACITY, binCost: 1, classes: [{ setupWeight: 0, setupCost: 0 }], items: sizes.map((weight) => ({ class: 0, weight })) };
printTable("Against other libraries", [
  ["Run", "bpps", "Peer", "Times as fast", "Bins"],
  ...native.filter((run) => !run.shape).map((run) => race(`Native \`${run.algorithm}\`, 1,000,000 items, against lightbinpack's \`ffd\``, run, peer)),
  race(
    "JavaScript `ffd`, 100,000 items, against bin-packer",
    fastest(() => solve(instance, { algorithm: "ffd" })),
    fastest(() => firstFitDecreasing([...sizes], (size) => size, CAPACITY)),
  ),
]);

/**
 * @param {string} shape
 * @param {"time" | "memory" | "ms"} measure
 */
function worst(shape, measure) {
  const [run] = native.filter((run) => run.shape === shape).sort((one, other) => other[measure] - one[measure]);
  return `${rounded(run[measure])} (\`${run.algorithm}\`)`;
}
printTable("Ten times the items: the worst of the twelve heuristics", [
  ["Instance", "Times the time", "Times the memory", "ms for a million"],
  ...[...new Set(native.map((run) => run.shape).filter(Boolean))].map((shape) => [shape, worst(shape, "time"), worst(shape, "memory"), worst(shape, "ms")]),
]);
