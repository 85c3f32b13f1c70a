import { controls, expect, test } from "./fixtures.js";

test("predicting a merge, wrongly and rightly", async ({ app }) => {
  await app.open("#example=two-merges&mode=predict&step=9&v=1");
  await app.press("Bin 2", "Bin 4");
  await expect(app.narration).toContainText("by the list, bin 6 moves next");
  await app.press("Bin 6", "Bin 2", "Bin 4", "Bin 5");
  await expect(app.narration).toContainText("You got 1 of 2 right");
});

test("a packing made by drag and keyboard travels in the link", async ({ app, page, browser }) => {
  await app.open();
  await app.choose("Mode", "Pack");
  await page.locator("[data-tray='2']").dragTo(page.locator("[data-key=b0]"));
  await expect(page.locator("[data-key=s2]")).toHaveAttribute("data-bin", "0");
  await page.locator("[data-key=i2]").dragTo(page.locator("[data-key=b1]"));
  await expect(app.narration).toContainText("Bin 1 no longer needs the setup s3");
  await page.locator("[data-tray='7'] button").press("Enter");
  await app.button("Bin 2").press("Enter");
  const other = await browser.newPage();
  await controls(other, await app.copiedLink()).open();
  await expect(other.locator(".standing")).toHaveText(/Cost so far12, in 1 binTP\(FFD\)53Optimum53/);
});

test("a challenge scores the proved ratio of an edited instance, and keeps the record", async ({ app, page }) => {
  await app.open("#example=greedy-miss&mode=challenge&v=1");
  await expect(app.narration).toContainText("Change it to get a score");
  await app.field("Bin cost").fill("2");
  await expect(app.narration).toContainText("Your score: 1.50× the optimum, proved.");
  await app.field("Capacity").fill("20");
  await expect(app.narration).toContainText("Your score: 1×");
  await page.reload();
  await expect(app.narration).toContainText("Your best so far: 1.50×");
});

test("the machine makes the figure worse, scores nothing itself, and hands over", async ({ app, page }) => {
  await app.open("#example=greedy-miss&mode=challenge&algorithm=nf&v=1");
  await expect(app.narration).toContainText("Our own record is 6×");
  await app.press("Let the computer try");
  await expect(app.narration).toContainText("The search reached 6× the optimum", { timeout: 60_000 });
  await expect(app.figure).toHaveAccessibleName(/Optimum: 2 bins.*Next Fit: 12 bins/);
  await expect(app.narration).not.toContainText("Your best");
  await app.press("Undo");
  await expect(app.chips).toHaveCount(6);

  await app.press("Let the computer try");
  await expect(app.chips).toHaveCount(12);
  await app.field("Bin cost").fill("2");
  await expect(app.button("Let the computer try")).toBeVisible();
  await expect(app.narration).toContainText("Your score");
  await app.field("Weights to add to class 1").fill("1");
  await page.keyboard.press("Enter");
  await expect(app.narration).toContainText("too many items to get a score");
});

test("a packing by hand is judged when it is complete, and Undo takes back the one that is shown", async ({ app }) => {
  await app.open("#example=split-pays&mode=pack&v=1");
  await app.press("New bin", "New bin", "New bin", "Bin 1", "Bin 2", "Bin 3");
  await expect(app.narration).toContainText("in 3 bins. The cost is 39. But a cost of 31 is possible");
  await app.press("Show me");
  await expect(app.narration).toContainText("No packing is better.");
  await app.press("Undo");
  await expect(app.narration).toContainText("The cost is 39.");
});
