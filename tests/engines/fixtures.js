import { test as outside } from "../package/outside.js";
import { SITE, expect } from "../browser/fixtures.js";
import { files, listen } from "../../scripts/server.mjs";
import { ENGINES } from "./drivers.js";

/** Runs in the page: the shown button or field that a user would call by this name, or only whether there is one. */
function controlNamed(name, onlyWhether) {
  const controls = [...document.querySelectorAll("button, input, select, [role=slider]")].filter((control) => control.getClientRects().length > 0);
  const found = controls.find((control) => (control.getAttribute("aria-label") ?? control.textContent).trim() === name);
  return onlyWhether ? found !== undefined : found;
}

/** What a user does, in terms of a driver. */
function user(driver) {
  // While a frame is still loading there is no document to ask.
  const settles = (script, ...values) => expect.poll(() => driver.evaluate(script, ...values).catch(String));
  const control = async (name) => {
    await settles(controlNamed, name, true).toBe(true);
    return driver.element(controlNamed, name);
  };
  return {
    ...driver,
    settles,
    text: (selector) => driver.evaluate((selector) => document.querySelector(selector).textContent, selector),
    sees: (selector, text) => settles((selector) => document.querySelector(selector)?.textContent ?? "", selector).toContain(text),
    async press(...names) {
      for (const name of names) await (await control(name)).click();
    },
    async fill(name, text) {
      const field = await control(name);
      // WebKit lets no script move the focus into a frame of another origin.
      await field.click();
      await driver.type(text);
    },
    async box(selector) {
      await settles((selector) => document.querySelector(selector) !== null, selector).toBe(true);
      return driver.evaluate((selector) => {
        const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2, width, height };
      }, selector);
    },
    /** No driver reads the clipboard in all three engines, so this listens to what the page writes to it. */
    async copiedLink() {
      await driver.evaluate(() => void (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
      await (await control("Copy link")).click();
      await settles(() => typeof window.copied).toBe("string");
      return driver.evaluate(() => window.copied);
    },
  };
}

export const test = outside.extend({
  /** Starts browsers by their engine's name, and closes them after the test. */
  // eslint-disable-next-line no-empty-pattern
  launch: async ({}, use) => {
    const drivers = [];
    await use(async (engine, variables) => {
      drivers.push(await ENGINES[engine](variables));
      return user(drivers.at(-1));
    });
    await Promise.all(drivers.map((driver) => driver.close()));
  },
  /** Serves handlers, by default the site, until the test ends. */
  // eslint-disable-next-line no-empty-pattern
  serve: async ({}, use) => {
    const servers = [];
    await use(async (handler = files(SITE)) => {
      servers.push(await listen(handler));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
  },
});

/** A handler that answers any address with this page. */
export const pageOf = (html) => (_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(`<!doctype html><meta charset="utf-8">${html}`);
