import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base } from "@playwright/test";

export const run = (cwd, command, args, options = {}) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", ...options });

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
