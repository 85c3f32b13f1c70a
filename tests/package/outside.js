import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base } from "@playwright/test";
import { locate } from "../../scripts/programs.mjs";

export const run = (cwd, command, args, options = {}) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", ...options });

/** The path of a program that not every machine has. Without it the test is skipped, or under CI fails. */
export function required(program) {
  const found = locate(program);
  const reason = `${program} is not installed`;
  if (!found && process.env.CI) throw new Error(reason);
  if (!found) console.log(`\nSkipped, as ${reason}: ${base.info().title}`);
  base.skip(!found, reason);
  return found;
}

/** Packs pkg/ and installs it in a folder, as a user would. */
export function installPackage(folder) {
  const tarball = run(folder, "npm", ["pack", "--silent", path.resolve("pkg")]).trim();
  writeFileSync(path.join(folder, "package.json"), '{"type": "module"}');
  run(folder, "npm", ["install", "--offline", "--no-audit", tarball]);
}

/** The code blocks of a page in docs/ whose fence has this label. */
export function examples(page, label) {
  const blocks = readFileSync(`docs/${page}`, "utf8").matchAll(/```(.*)\n([^`]*)```/g);
  return [...blocks].filter(([, fence]) => fence.split(" ").includes(label)).map(([, , code]) => code);
}

export const test = base.extend({
  /** An empty folder outside the checkout. */
  // eslint-disable-next-line no-empty-pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(path.join(tmpdir(), "bpps-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});
