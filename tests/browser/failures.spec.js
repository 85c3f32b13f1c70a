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
  await app.choose("Mode", "Pack");
  await expect(app.alert).toContainText("Something went wrong");
  await app.press("Reload");
  await expect(app.field("Capacity")).toHaveValue("77");
});

const STORAGE_FAULTS = {
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  },
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
};

for (const [fault, script] of Object.entries(STORAGE_FAULTS)) {
  test(`${fault} storage gets a message, and the address still keeps the work`, async ({ app, page, site }) => {
    await page.addInitScript(script);
    await page.setViewportSize({ width: 375, height: 667 });
    await app.open();
    await app.field("Capacity").fill("77");
    const notice = page.getByText("storage is blocked or full");
    await expect(notice).toBeInViewport();
    await page.reload();
    await expect(app.field("Capacity")).toHaveValue("77");
    await expect(notice).toBeInViewport();

    await page.goto(`${site}?again#deck=homework&v=1`);
    await page.getByLabel("Your name").fill("2400017");
    await app.press("Start", "Begin");
    await expect(notice).toBeInViewport();
  });
}

test("a refused clipboard gets a message with the link to copy by hand", async ({ app, page }) => {
  await app.open("#example=tight&size=4&algorithm=tp-ffd&v=1");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("denied", "NotAllowedError"));
  });
  await app.press("Copy link");
  await expect(app.alert).toContainText("refused to use the clipboard");
  await expect(app.field("Text to copy")).toHaveValue(page.url());
});

test.describe(() => {
  test.use({ serviceWorkers: "block" });

  test("a crashed worker gets a message, and can be started again", async ({ page, site }) => {
    const app = controls(page, site);
    await page.context().route("**/solver-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "onmessage = () => { throw new Error('crash') }" }), { times: 1 });
    await app.open("#example=greedy-miss&v=1");
    await expect(app.alert).toContainText("The solver stopped unexpectedly. Your work is safe");
    await expect(page.locator(".facts")).toContainText("2 to 3");
    await app.press("Keep trying");
    await expect(page.locator(".facts")).toContainText("2, proved");
  });
});
