// The packed package in projects that have no settings for it.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import * as vite from "vite";
import webpack from "webpack";
import { files, listen } from "../../scripts/server.mjs";
import { installPackage, test } from "./outside.js";

const PROGRAM = `import { mount, parse, solve } from "bpps";
const instance = parse("4 4 3 3 3 3", { capacity: 10 });
document.title = "Cost " + solve(instance, { algorithm: "exact" }).cost;
mount(document.body, { instance, algorithm: "exact" });`;

/** Each builds main.js in a folder, and serves the result. */
const BUNDLERS = {
  async webpack(folder) {
    const report = await promisify(webpack)({ mode: "production", context: folder, entry: "./main.js", output: { path: path.join(folder, "dist") } });
    expect(report.compilation.errors).toEqual([]);
    writeFileSync(path.join(folder, "dist/index.html"), '<!doctype html><meta charset="utf-8"><script defer src="main.js"></script>');
    return listen(files(path.join(folder, "dist")));
  },
  async "Vite's build"(folder) {
    await vite.build({ root: folder, logLevel: "error" });
    return listen(files(path.join(folder, "dist")));
  },
  async "Vite's dev server"(folder) {
    const server = await vite.createServer({ root: folder, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    return { url: server.resolvedUrls.local[0], close: () => server.close() };
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`it solves and mounts through ${name}`, async ({ folder, page }) => {
    installPackage(folder);
    writeFileSync(path.join(folder, "main.js"), PROGRAM);
    writeFileSync(path.join(folder, "index.html"), '<!doctype html><meta charset="utf-8"><script type="module" src="./main.js"></script>');
    const server = await bundle(folder);
    await page.goto(server.url);
    await expect(page).toHaveTitle("Cost 2");
    await expect(page.getByRole("status")).toContainText("2 bins. The cost is 2, and no packing costs less");
    await server.close();
  });
}
