import { readFile } from "node:fs/promises";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { files, listen } from "../../scripts/server.mjs";

export { expect };
export { randomInstance, seeded } from "../../benches/inputs.mjs";

/** BPPS_SITE=target/quick-site tests what `make dev` last built. */
export const SITE = process.env.BPPS_SITE ?? "dist";

/** The page's controls, by the names that users see. */
export function controls(page, site) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (name) => page.getByLabel(name, { exact: true });
  return {
    button,
    field,
    narration: page.getByRole("status"),
    alert: page.getByRole("alert"),
    toast: page.locator(".toast"),
    cost: page.locator(".total strong"),
    figure: page.locator(".canvas svg"),
    /** The editor's, class by class. */
    chips: page.getByRole("toolbar", { name: "Items of class" }).getByRole("button"),
    slider: (name) => page.getByRole("slider", { name, exact: true }),
    block: (key) => page.locator(`[data-key=${key}]`),
    isAtStep: (step) => expect(field("Position")).toHaveAttribute("aria-valuenow", String(step)),
    async setOption(name, label) {
      await button("Options").click();
      await field(name).selectOption({ label });
      await page.keyboard.press("Escape");
    },
    async open(fragment = "") {
      await page.goto(site + fragment);
      await page.locator(".canvas svg, .ladder").first().waitFor();
    },
    async press(...names) {
      for (const name of names) await button(name).click();
    },
    choose: (name, label) => field(name).selectOption({ label }),
    openFile: (name, content) =>
      page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    async copiedLink() {
      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await button("Copy link").click();
      await expect(page.locator(".toast")).toContainText("Link copied");
      await button("Dismiss").click();
      return page.evaluate(() => navigator.clipboard.readText());
    },
    async downloaded(act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },
  };
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A finger, with the mouse's three methods. The browser takes it as a real one: it scrolls and swipes if it may. */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  let [at, isDown] = [{ x: 0, y: 0 }, false];
  return {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      at = { x, y };
      for (let step = 1; isDown && step <= steps; step++) await send("touchMove", [{ x: from.x + ((x - from.x) * step) / steps, y: from.y + ((y - from.y) * step) / steps }]);
    },
    down: () => ((isDown = true), send("touchStart", [at])),
    up: () => ((isDown = false), send("touchEnd", [])),
  };
}

/** Presses at one point and moves to another, without letting go. */
export async function pull(pointer, from, to) {
  await pointer.move(from.x, from.y);
  await pointer.down();
  await pointer.move(to.x, to.y, { steps: 6 });
}

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** A handler that serves another only under a path. */
export const under = (prefix, serve) => (request, response) => {
  if (!request.url.startsWith(prefix)) return response.writeHead(404).end();
  request.url = request.url.slice(prefix.length - 1);
  serve(request, response);
};

export const test = base.extend({
  /** The built site, served from a sub-path. */
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await listen(under("/course/week-3/", files(SITE)));
      await use(`${server.url}course/week-3/`);
      server.close();
    },
    { scope: "worker" },
  ],
  /** Fails the test if the page reports any error. */
  app: async ({ page, site }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(controls(page, site));
    expect(errors).toEqual([]);
  },
});

export function dataFile(name) {
  test.skip(!process.env.BPPS_DATA, "needs BPPS_DATA");
  return path.join(process.env.BPPS_DATA, name);
}
