import { controls, expect, randomInstance, test } from "./fixtures.js";

const TIGHT = "#example=tight&size=3&algorithm=tp-ffd&v=1";

test("a link restores everything in another profile", async ({ app, browser }) => {
  await app.open();
  await app.field("Capacity").fill("13");
  await app.choose("Algorithm", "Two-phase, Best Fit");
  await app.setOption("Merge order", "By bin number");
  await app.setOption("Labels", "Weights");
  await app.press("Previous step");
  const [narration, figure] = [await app.narration.textContent(), await app.figure.innerHTML()];
  await app.press("Compare");
  const other = controls(await browser.newPage(), await app.copiedLink());
  await other.open();
  await expect(other.button("Compare")).toHaveAttribute("aria-current", "page");
  await other.press("Explore");
  await expect(other.narration).toHaveText(narration);
  await expect(other.field("Merge order")).toHaveValue("By bin number");
  expect(await other.figure.innerHTML()).toBe(figure);
});

test("history has an entry for each instance or view, and none for keys or steps", async ({ app, page }) => {
  await app.open();
  await app.choose("Example", "Random");
  const entries = await page.evaluate(() => history.length);
  await app.field("Bin cost").selectText();
  await app.field("Bin cost").pressSequentially("12345");
  await app.press("Jump to Phase 1");
  for (let step = 0; step < 20; step++) await page.keyboard.press("ArrowRight");
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await app.press("Compare");
  await page.goBack();
  await app.isAtStep(20);
  await page.goBack();
  await expect(app.cost).toHaveText("73");
  await page.goForward();
  await expect(app.field("Bin cost")).toHaveValue("12345");
});

for (const [how, query] of [["without a reload", ""], ["with a reload", "?from=mail"]]) {
  test(`a link opened ${how} wins, and Undo brings the edit back`, async ({ app, page }) => {
    await app.open();
    await app.field("Capacity").fill("77");
    await page.waitForURL(/instance=/);
    await app.open(query + TIGHT);
    await expect(app.field("Capacity")).toHaveValue("6");
    await app.press("Undo");
    await expect(app.field("Capacity")).toHaveValue("77");
  });

  test(`a broken link opened ${how} says why, and the work is kept`, async ({ app, page }) => {
    await app.open();
    await app.field("Capacity").fill("77");
    await page.waitForURL(/instance=/);
    for (const [link, reason] of [[TIGHT.slice(0, -5), "cut short"], [TIGHT.replace("v=1", "v=9"), "later version"], ["#screen=nowhere&v=1", "no lesson has"]]) {
      await app.open(query + link);
      await expect(app.alert).toContainText(reason);
      await expect(app.field("Capacity")).toHaveValue("77");
    }
  });
}

test("2,000 items travel in a link, and more in a file", async ({ app, page, browser }) => {
  await app.open();
  await app.openFile("large.json", JSON.stringify(randomInstance(2000)));
  await expect(page.getByText("Phase 1 · 2,000 items")).toBeVisible();
  const other = controls(await browser.newPage(), await app.copiedLink());
  await other.open();
  await expect(other.cost).toHaveText(await app.cost.textContent());

  await app.openFile("larger.json", JSON.stringify(randomInstance(5000)));
  await expect(page.getByText("Phase 1 · 5,000 items")).toBeVisible();
  const { bytes } = await app.downloaded(() => app.press("Copy link"));
  expect(JSON.parse(bytes).items).toEqual(randomInstance(5000).items);
  await expect(app.toast).toContainText("more than 8,000");
  await page.reload();
  await expect(page.getByText("Phase 1 · 5,000 items")).toBeVisible();
});
