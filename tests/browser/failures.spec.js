import { controls, expect, test } from "./fixtures.js";

test("says that it is loading, and then that WebAssembly failed to load", async ({ page, site }) => {
  let request;
  await page.route("**/*.wasm", (route) => (request = route));
  await page.goto(site, { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Loading…")).toBeVisible();
  await expect.poll(() => Boolean(request)).toBe(true);
  await request.fulfill({ status: 404 });
  await expect(page.getByRole("alert")).toContainText("could not load its WebAssembly");
});

test("a panic gets a plain message, and a reload brings the work back", async ({ page, site }) => {
  const app = controls(page, site);
  await app.open();
  await app.field("Capacity").fill("77");
  await page.evaluate(() => {
    window.ResizeObserver = function () {
      throw new Error("broken");
    };
  });
  await app.press("Compare");
  await expect(app.alert).toContainText("Something went wrong");
  await app.press("Reload");
  await expect(app.field("Capacity")).toHaveValue("77");
});
