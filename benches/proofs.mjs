// How many optima get a checked proof, and how long the check takes. docs/proofs.md gives the method.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { decodeLink } from "../pkg/bpps.js";
import { publishedCases, randomCases } from "./exact-sets.mjs";
import { printTable, rounded, runNative } from "./report.mjs";

const EXAMPLES = ["two-merges", "shared-setup", "merge-order", "best-fit-setup", "extra-bin", "greedy-miss", "split-pays", "proof", "proposition-1", "proposition-2", "tight", "random"];
const PAGE_RANDOM_COUNT = 1000;
const data = process.env.BPPS_DATA;
const scratch = mkdtempSync(path.join(tmpdir(), "bpps-"));

/** @param {string} keys A link's keys. */
function caseOfLink(keys) {
  const file = path.join(scratch, `${keys.replaceAll(/\W/g, "-")}.json`);
  writeFileSync(file, JSON.stringify(decodeLink(`#${keys}&v=1`).instance));
  return { file };
}

const screenRows = readFileSync("docs/course.md", "utf8").split("\n").filter((line) => /^\| (\d|Appendix)/.test(line));
const screens = screenRows.flatMap((row) => [...row.matchAll(/`([a-z\d-]+)`/g)].map(([, id]) => `screen=${id}`));
const pageRandom = Array.from({ length: PAGE_RANDOM_COUNT }, (_, seed) => `example=random&size=${6 + (seed % 25)}&classes=${1 + (seed % 6)}&seed=${seed}`);

/** @type {[string, number, { file: string }[]][]} The name, the seconds for each, and the files. */
const sets = [
  ["Named examples, and the course", 1, [...EXAMPLES.map((name) => `example=${name}`), ...screens].map(caseOfLink)],
  ["The page's Random, up to 30 items and 6 classes", 1, pageRandom.map(caseOfLink)],
  ["Random, up to 60 items and 20 classes", 2, randomCases(scratch)],
];
if (data) {
  const hard = publishedCases(path.join(data, "bpplib/hard/record.csv"), path.join(data, "bpplib/hard"));
  sets.push(
    ["BPPS", 10, publishedCases(path.join(data, "bpps-480/values.csv"), path.join(data, "bpps-480/instances"))],
    ["Falkenauer", 10, publishedCases(path.join(data, "bpplib/optima.csv"), path.join(data, "bpplib/bpp"))],
    ["Hard28, the half that Hard has", 10, hard.filter(({ name }) => /hard28/i.test(name))],
  );
}

const rows = sets.map(([name, seconds, cases]) => {
  console.log(`==> Proving ${cases.length} files natively`);
  const runs = runNative("exact", ["--proof", `--seconds=${seconds}`, ...cases.map(({ file }) => file)]);
  const checked = runs.filter(({ cost, bound, ms }) => cost === bound && ms <= 1000 * seconds);
  /** @param {string} measure */
  const most = (measure) => Math.max(...runs.map((run) => run[measure]));
  return [name, `${seconds} s`, `${checked.length} of ${runs.length}`, `${rounded(most("checkMs"))} ms`, `${rounded(most("bytes") / 1000)} KB`];
});
rmSync(scratch, { recursive: true });
printTable("Optima with a checked proof, on one thread", [["Set", "Time for each", "Checked", "Longest check", "Largest proof"], ...rows]);
