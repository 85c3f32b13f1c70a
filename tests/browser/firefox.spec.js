import { firefox } from "@playwright/test";
import { onPath } from "../../scripts/browsers.mjs";
import { controls, expect, test } from "./fixtures.js";

test("the main flow works in Firefox", async ({ site }) => {
  test.slow();
  // This channel drives the machine's own Firefox, over WebDriver BiDi.
  const executablePath = process.env.FIREFOX ?? onPath(["firefox-esr", "firefox"]);
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath, args: [] });
  const page = await browser.newPage();
  const app = controls(page, site);
  await app.open();
  await app.press("Next step");
  await expect(app.narration).toContainText("Bin 6 merges into bin 2");
  await app.field("Bin cost").fill("100");
  await expect(app.cost).toHaveText("413");
  await app.choose("Example", "FFD is not optimal");
  await app.press("Compare");
  await expect(app.figure).toHaveAttribute("aria-label", /Optimum: 2 bins/);

  const other = await browser.newPage();
  await controls(other, await page.evaluate(() => location.href)).open();
  await expect(other.locator(".canvas svg")).toHaveAttribute("aria-label", /First Fit Decreasing: 3 bins/);
  await app.press("Lessons", "Start the course", "No");
  await expect(page.getByRole("article")).toContainText("Right.");
  await browser.close();
});
