// Searches for each algorithm's worst cases, and rewrites the table at the end of docs/worst-cases.md.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = "docs/worst-cases.md";
const HEADER = "| Algorithm | Items | Bins | Optimum | Ratio | Link |";
const RULES = ["nf", "ff", "bf", "nfd", "ffd", "bfd"];
const ALGORITHMS = [...RULES, ...RULES.map((rule) => `tp-${rule}`), "tp-exact"];
const SIZES = [8, 12, 16];
const SECONDS = 4;

execFileSync("cargo", ["build", "--release", "--locked"], { stdio: "inherit" });

/**
 * @param {string} command
 * @param {string} [input]
 */
const bpps = (command, input) => execFileSync("target/release/bpps", command.split(" "), { input, encoding: "utf8" });

const rows = [HEADER, "| --- | --- | --- | --- | --- | --- |"];
for (const algorithm of ALGORITHMS) {
  for (const items of SIZES) {
    const instance = bpps(`worst --algorithm ${algorithm} --items ${items} --time-limit ${SECONDS}`);
    const [bins, optimum] = [algorithm, "exact"].map((id) => JSON.parse(bpps(`solve --json --algorithm ${id}`, instance)).cost);
    const link = bpps(`link --algorithm ${algorithm} --against exact`, instance).trim();
    rows.push(`| \`${algorithm}\` | ${items} | ${bins} | ${optimum} | ${(bins / optimum).toFixed(2)} | \`${link}\` |`);
  }
}
writeFileSync(PAGE, `${readFileSync(PAGE, "utf8").split(HEADER)[0]}${rows.join("\n")}\n`);
