// Playwright drives only its own build of Firefox, so this test has Puppeteer drive the machine's.
import puppeteer from "puppeteer-core";
import { onPath } from "../../scripts/browsers.mjs";
import { expect, test } from "./fixtures.js";

test("the main flow works in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX ?? onPath(["firefox-esr", "firefox"]) });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1440, height: 900 });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const press = (name) => page.locator(`button::-p-text(${name})`).click();
    const shows = (tab, selector, text) => expect.poll(() => tab.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector)).toContain(text);

    await page.goto(site);
    await press("Next step");
    await shows(page, "[role=status]", "Bin 6 merges into bin 2");
    await page.select("[aria-label=Example]", "FFD is not optimal");
    await shows(page, ".facts", "2, proved");
    await page.focus("[aria-label='Bin cost']");
    await page.keyboard.press("End");
    await page.keyboard.type("0");
    await press("Compare");
    await shows(page, ".canvas", "2 bins, cost 20");

    const other = await browser.newPage();
    await other.goto(await page.evaluate(() => location.href));
    await shows(other, ".canvas", "3 bins, cost 30, 1.50×");
    await other.close();
    await press("Lessons");
    await press("Start the course");
    await press("Yes");
    await shows(page, "article", "Not quite.");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
