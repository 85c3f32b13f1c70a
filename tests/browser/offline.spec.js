import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { files, listen } from "../../scripts/server.mjs";
import { test } from "../package/outside.js";
import { controls, expect } from "./fixtures.js";

const isOffline = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

async function solvesAndOpensFiles(app, page) {
  await app.openFile("weights.txt", "6\n10\n4\n4\n3\n3\n3\n3\n");
  await expect(page.locator(".facts")).toContainText("2, proved");
}

test("after one visit the site works with no network", async ({ page }) => {
  const server = await listen(files("dist"));
  const app = controls(page, server.url);
  await app.open();
  await isOffline(page);
  server.close();
  await app.open("?again");
  await solvesAndOpensFiles(app, page);
});

/** The same site with every asset under a new name, as another build would have. */
function anotherBuild(folder) {
  cpSync("dist", folder, { recursive: true });
  const rename = (text) => text.replace(/-([0-9a-f]{10})\./g, "-$1b.").replace(/id:"([0-9a-f]{10})"/, 'id:"$1b"');
  for (const file of readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name))) {
    if (/\.(js|css|html)$/.test(file)) writeFileSync(file, rename(readFileSync(file, "utf8")));
    renameSync(file, rename(file));
  }
  return folder;
}

test("a new build is taken up whole, edits survive, and an open tab keeps its own build", async ({ page, context, folder }) => {
  let serve = files("dist");
  const server = await listen((request, response) => serve(request, response));
  const old = controls(page, server.url);
  await old.open();
  await isOffline(page);
  await old.field("Capacity").fill("77");
  await page.waitForURL(/instance=/);

  serve = files(anotherBuild(folder));
  const reopened = await context.newPage();
  const app = controls(reopened, server.url);
  await app.open();
  await expect(app.field("Capacity")).toHaveValue("77");
  const loaded = await reopened.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(loaded.filter((name) => /\.(js|wasm)$/.test(name) && !/-[0-9a-f]{10}b\.|offline/.test(name))).toEqual([]);
  expect(loaded.some((name) => name.endsWith("b.wasm"))).toBe(true);
  await solvesAndOpensFiles(old, page);
  server.close();
});

test("the single file works from a double-click, with nothing beside it", async ({ page, folder }) => {
  cpSync("dist/bpps.html", path.join(folder, "bpps.html"));
  const app = controls(page, pathToFileURL(path.join(folder, "bpps.html")).href);
  await app.open();
  await solvesAndOpensFiles(app, page);
  await page.reload();
  await expect(app.chips).toHaveCount(6);
  await page.evaluate(() => (navigator.clipboard.writeText = async () => {}));
  await app.press("Copy link");
  await expect(app.toast).toContainText("only on this computer");
});

test("a double-click on the site's index.html opens the single file beside it", async ({ page }) => {
  const app = controls(page, pathToFileURL("dist/index.html").href);
  await app.open("#example=greedy-miss&v=1");
  await expect(page.locator(".facts")).toContainText("2, proved");
});
