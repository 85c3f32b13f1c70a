// The site in other people's frames, folders and older browsers.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { files, listen } from "../../scripts/server.mjs";
import { SITE, controls, expect, test } from "./fixtures.js";

const STEP = "#example=two-merges&step=9&v=1";

test("the embed code gives a stepper that stores nothing", async ({ app, page, browser, site }) => {
  await app.open(STEP);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.press("Export", "Copy embed code");
  await expect(app.toast).toContainText("copied. It works only on this computer");
  const slide = await browser.newPage();
  await slide.goto(`${site}font-licences.txt`);
  await slide.setContent(await page.evaluate(() => navigator.clipboard.readText()));
  const frame = slide.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.getByRole("status")).toContainText("Bin 6 merges into bin 2");
  await expect(frame.getByRole("button", { name: "Copy link" })).toHaveCount(0);
  expect(await slide.frames()[1].evaluate(() => [localStorage.length, document.documentElement.scrollHeight <= innerHeight])).toEqual([0, true]);
});

test("an embed follows its link, also after a broken one", async ({ app, page }) => {
  await app.open(`?embed${STEP}`);
  await page.evaluate(() => (location.hash = "#example=tight"));
  await expect(app.alert).toContainText("cut short");
  await page.evaluate(() => (location.hash = "#screen=first-fit-proof&v=1"));
  await expect(app.figure).toHaveAccessibleName("(a) Optimum: 3 bins. (b) First Fit: 6 bins, 2×.");
  await expect(app.alert).toHaveCount(0);
});

test("embed is compact when it is bare or has a link after it", async ({ app }) => {
  for (const address of ["?embed", `?embed=1${STEP}`, `?from=mail&embed=yes${STEP}`]) {
    await app.open(address);
    await expect(app.button("Copy link"), address).toHaveCount(0);
  }
});

test("Moodle's embed=1 shows the whole site, also after a step and a reload", async ({ app, page }) => {
  await app.open("?forcedownload=0&embed=1");
  await app.press("Next step");
  await page.waitForURL(/\?forcedownload=0#/);
  await page.reload();
  await expect(app.button("Copy link")).toBeVisible();
});

test("copies on one origin keep their own work, and each starts from what version 1 stored", async ({ page }) => {
  const serve = files(SITE);
  const server = await listen((request, response) => {
    request.url = request.url.replace(/^\/(a|b|mod_resource\/content\/\d+)\//, "/");
    serve(request, response);
  });
  const app = controls(page, server.url);
  const capacity = app.field("Capacity");
  const edit = async (copy, value) => {
    await app.open(copy);
    await capacity.fill(value);
    await page.waitForURL(/instance=/);
  };
  await page.goto(`${server.url}font-licences.txt`);
  await page.evaluate((stored) => Object.assign(localStorage, stored), JSON.parse(readFileSync("tests/samples/v1/storage.json", "utf8")));
  await app.open("a/");
  const stored = await capacity.inputValue();
  expect(stored).not.toBe("12");

  await edit("a/", "77");
  await app.open("b/");
  await expect(capacity).toHaveValue(stored);
  await edit("b/", "88");
  await app.open("a/index.html");
  await expect(capacity).toHaveValue("77");

  await edit("mod_resource/content/1/", "99");
  await app.open("mod_resource/content/2/");
  await expect(capacity).toHaveValue("99");
  server.close();
});

test("Export needs no popover, fits a phone, and closes as a menu does", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await app.open();
  const entry = app.button("Figure: SVG");
  await expect(page.locator("[popover]")).toHaveCount(0);
  for (const close of [() => page.keyboard.press("Escape"), () => page.locator(".line").click({ position: { x: 1, y: 1 }, force: true }), () => entry.click(), () => app.press("Export")]) {
    await expect(entry).toBeHidden();
    await app.press("Export");
    await expect(page.locator(".masthead .menu", { has: entry })).toBeInViewport({ ratio: 1 });
    await close();
  }
  await expect(entry).toBeHidden();
  await expect(app.button("Export")).toBeFocused();
});

test("the title names the lesson or the instance", async ({ app, page }) => {
  await app.open("#example=greedy-miss&v=1");
  await expect(page).toHaveTitle("FFD is not optimal · Bin Packing with Setups");
  await app.field("Capacity").fill("11");
  await expect(page).toHaveTitle(/^My instance 1 · /);
  await app.press("Lessons", "Start the course");
  await expect(page).toHaveTitle(/^Lesson 1, .+: .+ · /);
});

test.describe(() => {
  test.use({ serviceWorkers: "block" });

  test("the first load is at most 600 KB gzipped", async ({ page, site }) => {
    const bodies = [];
    page.on("response", (response) => bodies.push(response.body()));
    await page.goto(site, { waitUntil: "networkidle" });
    await page.locator(".canvas svg").waitFor();
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(600_000);
  });
});
