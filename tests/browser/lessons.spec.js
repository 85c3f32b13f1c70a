import { readFile } from "node:fs/promises";
import { controls, expect, test } from "./fixtures.js";

const prose = (page) => page.getByRole("article");
const heading = (page) => page.getByRole("heading", { level: 2 });

for (const width of [1440, 390]) {
  test(`the whole course can be walked at ${width} pixels, and is remembered`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 850 });
    await app.open();
    await app.field("Capacity").fill("15");
    await app.press("Lessons", "Start the course");
    const onward = page.locator(".turn .primary");
    for (let last = false; !last; ) {
      await expect(app.figure).toBeVisible();
      await expect(prose(page)).not.toContainText(/[$\\{}]|not proved/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const address = page.url();
      last = (await onward.textContent()) === "Finish";
      await onward.click();
      await expect(page).not.toHaveURL(address);
    }
    await page.reload();
    await expect(page.getByText("Done", { exact: true })).toHaveCount(7);
    await app.press("Explore");
    await expect(app.field("Capacity")).toHaveValue("15");
  });
}

test("lesson 1: a question, packing by hand, and the optimum", async ({ app, page }) => {
  await app.open("#screen=setups&v=1");
  await app.press("Yes");
  await expect(prose(page)).toContainText("Not quite. By weight alone the load would be 11");
  await app.press("No");
  await expect(prose(page)).toContainText("Right. It brings its setup along");
  await app.press("Continue", "New bin", "New bin", "Bin 1", "Bin 1", "Bin 1");
  await expect(app.narration).toContainText("does not fit: bin 1 has 0 free");
  await app.press("Bin 2", "Bin 2");
  await expect(app.narration).toContainText("That is optimal");
  await app.press("Continue");
  await expect(prose(page)).toContainText("You found it.");
});

test("lessons 2 and 3: predictions are scored, and the plots follow n", async ({ app, page }) => {
  await app.open("#screen=next-fit&v=1");
  await app.press("New bin", "Bin 1");
  await expect(app.narration).toContainText("No. It does not fit: bin 1 has 2 free, and it needs 1 + 2 with its setup.");
  await app.press("New bin", "Bin 1");
  await expect(app.narration).toContainText("but Next Fit looks only at the newest bin");
  await app.press("Show me", "New bin", "New bin", "New bin");
  await expect(app.narration).toContainText("Your score: 4 of 6");
  await app.press("Continue", "Continue");
  await app.field("Size").press("End");
  await expect(page.getByRole("img", { name: /Plot/ })).toHaveAccessibleName(/n = 600: NF 300\./);
  await app.press("Lesson 3", "New bin", "New bin", "Bin 2");
  await expect(app.narration).toContainText("First Fit takes the first bin with room");
  await page.locator("[data-key=i0]").click();
  await expect(app.narration).toContainText("Right. Item 3");
  await app.press("Continue", "Continue");
  await expect(page.getByRole("img", { name: /Plot/ })).toHaveAccessibleName(/FF, BF 2, TP 1\./);
});

test("lesson 4: sorting changes nothing, and grouping everything", async ({ app, page }) => {
  await app.open("#screen=sorting&v=1");
  await app.press("Fewer");
  await expect(prose(page)).toContainText("Not quite.");
  await app.press("The same");
  await expect(prose(page)).toContainText("Right. It takes 6.");
  await app.press("Continue", "Sort by weight");
  await expect(prose(page)).toContainText("In this order First Fit takes 6 bins.");
  await app.press("Group by class");
  await expect(prose(page)).toContainText("now takes 3 bins, which is optimal");
});

test("lesson 5: two orders of merging end differently", async ({ app }) => {
  await app.open("#screen=phase-2&v=1");
  await app.press("Bin 5", "Bin 6");
  await expect(app.narration).toContainText("ℓ(B5 ∪ B6) = 6 + 7 = 13 > 10");
  await app.press("Bin 2", "Bin 1", "Bin 4", "Bin 3");
  await expect(app.narration).toContainText("Phase 2 is over, with 4 bins");
  await app.press("Start again", "Bin 1", "Bin 6", "Bin 2", "Bin 5", "Bin 4", "Bin 3");
  await expect(app.narration).toContainText("Phase 2 is over, with 3 bins");
});

test("lessons 6 and 7 work on the learner's own instance, and name their limits", async ({ app, page }) => {
  await app.open();
  await app.field("Capacity").fill("99");
  await app.press("Lessons");
  await page.getByRole("button", { name: /Why it works/ }).click();
  await app.press("Continue");
  await expect(prose(page)).toContainText("Here 6 ≤ 8.83");
  await expect(prose(page).locator("math")).toBeVisible();
  await app.choose("Instance", "Your instance from Explore");
  await app.press("Continue");
  await expect(prose(page)).toContainText("One bin is enough here");
  await app.press("Open in Explore");
  await expect(app.field("Capacity")).toHaveValue("99");

  await app.open("#example=proof&screen=twice-the-bins&v=1");
  await expect(prose(page)).toContainText("this project's own work");
  await expect(prose(page)).toContainText("P = 5 and Q = 2");
  await app.choose("Packing rule", "Next Fit");
  await expect(prose(page)).toContainText("does not cover it");
});

test("predicting a merge, wrongly and rightly", async ({ app }) => {
  await app.open("#example=two-merges&mode=predict&step=9&v=1");
  await app.press("Bin 2", "Bin 4");
  await expect(app.narration).toContainText("the rule prefers another pair");
  await app.press("Bin 6", "Bin 2", "Bin 4", "Bin 5");
  await expect(app.narration).toContainText("Your score: 1 of 2");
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
  await expect(app.narration).toContainText("Change it to start scoring");
  await app.field("Bin cost").fill("2");
  await expect(app.narration).toContainText("Your score: 1.50× the optimum, proved.");
  await app.field("Capacity").fill("20");
  await expect(app.narration).toContainText("Your score: 1×");
  await page.reload();
  await expect(app.narration).toContainText("Your best so far: 1.50×");
});

test("the machine makes the figure worse, scores nothing itself, and hands over", async ({ app, page }) => {
  await app.open("#example=greedy-miss&mode=challenge&algorithm=nf&v=1");
  await expect(app.narration).toContainText("Par is 6×");
  await app.press("Let the machine try");
  await expect(app.narration).toContainText("The machine reached 6× the optimum", { timeout: 60_000 });
  await expect(app.figure).toHaveAccessibleName(/Optimum: 2 bins.*Next Fit: 12 bins/);
  await expect(app.narration).not.toContainText("Your best");
  await app.press("Undo");
  await expect(app.chips).toHaveCount(6);

  await app.press("Let the machine try");
  await expect(app.chips).toHaveCount(12);
  await app.field("Bin cost").fill("2");
  await expect(app.button("Let the machine try")).toBeVisible();
  await expect(app.narration).toContainText("Your score");
  await app.field("Weights to add to class 1").fill("1");
  await page.keyboard.press("Enter");
  await expect(app.narration).toContainText("too many items to score");
});

test("a clicker drives a presentation through steps and screens", async ({ app, page }) => {
  await app.open("#example=two-merges&screen=phase-1&step=10&v=1");
  await app.press("Present");
  await expect(app.button("Copy link")).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("No pair fits");
  await page.keyboard.press("ArrowRight");
  await expect(heading(page)).toHaveText("You do Phase 2");
  await page.keyboard.press("Escape");
  await expect(app.button("Copy link")).toBeVisible();
});

test("a clicker shows a question's answer, and takes a prediction back", async ({ app, page }) => {
  await app.open("#screen=setups&present=1&v=1");
  await page.keyboard.press("PageDown");
  await expect(prose(page)).toContainText("It brings its setup along");
  await page.keyboard.press("PageDown");
  await expect(heading(page)).toHaveText("Your turn");

  await app.open("#screen=next-fit&present=1&v=1");
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(app.narration).toContainText("Item 2 (Class 2, w2 = 1) is next");
  await expect(page.locator(".standing")).toHaveText("Score–");
  await expect(page.locator(".queue .now")).toBeVisible();
});

for (const [width, height] of [[1024, 768], [1280, 720]]) {
  test(`every slide fits a projector of ${width} × ${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open("#screen=setups&present=1&v=1");
    for (let title = ""; title !== "At most twice the bins"; await page.keyboard.press("PageDown")) {
      await expect(app.figure).toBeVisible();
      title = await heading(page).textContent();
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight), { message: title }).toBe(height);
    }
  });
}

test("every link in the guide for lecturers opens what it names", async ({ app, page }) => {
  const links = (await readFile("docs/lecturers.md", "utf8")).match(/#[\w=&-]+&v=1/g);
  expect(links.length).toBeGreaterThan(8);
  for (const link of links) {
    await app.open(link);
    if (!link.includes("present=1")) await app.press("Present");
    await app.press("Stop presenting");
    await expect(page).toHaveURL(new RegExp(/(screen|mode)=[\w-]+&/.exec(link)[0]));
    await expect(app.alert).toHaveCount(0);
  }
});
