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
    chips: page.getByRole("toolbar", { name: "Items" }).getByRole("button"),
    async open(fragment = "") {
      await page.goto(site + fragment);
      await page.locator(".canvas svg").waitFor();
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
