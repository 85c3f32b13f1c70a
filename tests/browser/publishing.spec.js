// Links that leave this computer: BPPS_URL and QR codes.
import path from "node:path";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { files, listen } from "../../scripts/server.mjs";
import { run, test as outside } from "../package/outside.js";
import { controls, expect, randomInstance, test } from "./fixtures.js";

const PUBLIC = "https://example.org/bpps/";
const STEP = "#example=two-merges&algorithm=tp-ffd&step=9&v=1";

const build = (folder, address) => run(".", "node", ["scripts/build/main.mjs", folder], { env: { ...process.env, BPPS_URL: address } });

/** What a camera would read from the whole screen. */
async function scan(page) {
  await page.getByRole("img", { name: "QR code of the link" }).waitFor();
  const { data, width, height } = PNG.sync.read(await page.screenshot());
  return jsQR(data, width, height)?.data;
}

outside("links from localhost and from the single file lead to BPPS_URL", async ({ page, folder }) => {
  outside.slow();
  build(folder, PUBLIC);
  const server = await listen(files(path.join(folder, "dist")));
  for (const site of [server.url, pathToFileURL(path.join(folder, "dist/bpps.html")).href]) {
    const app = controls(page, site);
    await app.open(STEP);
    await page.evaluate(() => (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await app.press("Copy link");
    await expect(app.toast).toHaveText("Link copied.");
    expect(await page.evaluate(() => window.copied)).toBe(PUBLIC + STEP);
    await app.press("Export", "Copy embed code");
    expect(await page.evaluate(() => window.copied)).toContain(`src="${PUBLIC}?embed#example`);
    await app.press("Export", "QR code");
    expect(await scan(page)).toBe(PUBLIC + STEP);
  }
  server.close();
});

outside("a BPPS_URL that is no address ends the build", ({ folder }) => {
  expect(() => build(folder, "example.org/bpps")).toThrow(/not a whole web address/);
});

test("without BPPS_URL, a link from localhost says what to do", async ({ app, page }) => {
  await page.context().grantPermissions(["clipboard-write"]);
  await app.open();
  await app.press("Copy link");
  await expect(app.toast).toContainText(/only on this computer.*BPPS_URL/);
});

test("Present shows a large QR code of the slide, and a clicker closes it", async ({ app, page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open(STEP.replace("&v=", "&present=1&v="));
  expect(await page.evaluate(() => performance.getEntriesByType("resource").filter(({ name }) => name.includes("/qr-")))).toEqual([]);
  await page.keyboard.press("q");
  expect(await scan(page)).toBe(site + STEP);
  expect((await page.locator(".qr svg").boundingBox()).height).toBeGreaterThan(0.75 * page.viewportSize().height);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("Bin 6 merges into bin 2");
});

test("a QR code holds a user's own instance, up to its limit", async ({ app, page }) => {
  await app.open();
  await app.openFile("small.json", JSON.stringify(randomInstance(100)));
  await expect(page).toHaveTitle(/^small/);
  await app.press("Export", "QR code");
  const scanned = await scan(page);
  await app.press("Close");
  await expect(app.button("Export")).toBeFocused();
  expect(scanned).toBe(await app.copiedLink());

  await app.openFile("large.json", JSON.stringify(randomInstance(2000)));
  await expect(page).toHaveTitle(/^large/);
  await app.press("Export", "QR code");
  await expect(app.alert).toContainText("a QR code holds 2,953");
});
