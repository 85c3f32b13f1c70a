import { controls, expect, test } from "./fixtures.js";

test.beforeEach(({ app }) => app.open());

test("results follow an edit, which is one step to undo and survives a reload", async ({ app, page }) => {
  await app.field("Bin cost").selectText();
  await app.field("Bin cost").pressSequentially("100");
  await expect(app.cost).toHaveText("413");
  await app.press("Undo");
  await expect(app.field("Bin cost")).toHaveValue("10");
  await page.keyboard.press("Control+Shift+z");
  await expect(app.cost).toHaveText("413");
  await page.reload();
  await expect(app.cost).toHaveText("413");
  await app.open();
  await expect(app.field("Bin cost")).toHaveValue("100");
});

test("an invalid entry stays as typed, with its reason, over the last valid figure", async ({ app }) => {
  const before = await app.figure.innerHTML();
  for (const [typed, reason] of [["x", "not a number"], ["0", "more than 0"], ["7", "6 + 2 > 7"]]) {
    await app.field("Capacity").fill(typed);
    await app.field("Bin cost").focus();
    await expect(app.alert).toContainText(reason);
    await expect(app.field("Capacity")).toHaveValue(typed);
    expect(await app.figure.innerHTML()).toBe(before);
  }
  await app.field("Setup weight of class 1").fill("1");
  await expect(app.alert).toHaveCount(0);
  await expect(app.figure).toContainText("d = 7");
});

test("items are added many at once, changed, reordered and removed", async ({ app, page }) => {
  await app.choose("Example", "Empty");
  await app.field("Weights to add").fill("4, 2×3 5");
  await page.keyboard.press("Enter");
  await expect(app.chips).toHaveText(["4", "3", "3", "5"]);
  await app.chips.first().dragTo(app.chips.nth(2));
  await expect(app.chips).toHaveText(["3", "3", "4", "5"]);
  await app.chips.nth(2).focus();
  await page.keyboard.press("Shift+ArrowRight");
  await expect(app.chips).toHaveText(["3", "3", "5", "4"]);
  await expect(app.chips.last()).toBeFocused();
  await page.keyboard.press("Delete");
  await app.field("Weight of item 3").fill("9");
  await expect(app.chips).toHaveText(["3", "3", "9"]);
  await app.press("+ Add class");
  await app.choose("Class of the item", "Class 2");
  await app.field("Setup cost of class 2").fill("7");
  await expect(app.cost).toHaveText("10");
  await app.button("Move class 2 with the up and down arrows").press("ArrowUp");
  await expect(app.field("Setup cost of class 1")).toHaveValue("7");
  await app.press("Remove class 1 and its items");
  await expect(app.chips).toHaveText(["3", "3"]);
});

test("typed decimals stay as they were typed", async ({ app }) => {
  await app.field("Weights to add").fill("0.5");
  await app.press("Add items");
  await expect(app.chips.last()).toHaveText("0.5");
  await expect(app.field("Capacity")).toHaveValue("12");
});

test("a name stays text", async ({ app, page }) => {
  const name = String.raw`A (red) <b>&"%_\$`;
  await app.field("Name of class 1").fill(name);
  await app.press("First step", "Next step");
  await expect(app.narration).toContainText(name);
  await page.getByText("Table of bins").click();
  await expect(page.getByRole("table")).toContainText(name);
  await expect(page.locator(".stage b")).toHaveCount(0);
});

test("a saved file opens again by drop, and a bad one leaves the work alone", async ({ app, page }) => {
  await app.field("Capacity").fill("14");
  const { bytes } = await app.downloaded(() => app.press("Save JSON"));
  await app.choose("Example", "Empty");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "mine.json"));
    return transfer;
  }, bytes.toString());
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.field("Capacity")).toHaveValue("14");
  await app.openFile("bad.txt", "1 1 10 1\n0 3 1\n8\n");
  await expect(app.alert).toContainText(/bad.txt.*Line 3.*8 \+ 3 > 10/);
  await expect(app.chips).toHaveCount(9);
});

test("a refused entry is not applied to the class that takes its place", async ({ app }) => {
  await app.field("Setup weight of class 2").fill("8");
  await expect(app.alert).toContainText("6 + 8 > 12");
  await app.press("Remove class 2 and its items");
  await expect(app.alert).toHaveCount(0);
  await expect(app.field("Setup weight of class 2")).toHaveValue("3");
});

test("a packing made by hand survives a renaming, and the link that it started from", async ({ app, page }) => {
  await app.press("Pack", "New bin");
  await app.field("Name of class 1").fill("Tea");
  await expect(page.locator(".standing")).toContainText("in 1 bin");
  await app.open("#example=split-pays&mode=pack&v=1");
  await app.press("New bin", "New bin");
  await page.waitForURL(/packing=/);
  await app.open("?again#example=split-pays&mode=pack&v=1");
  await app.press("Undo");
  await expect(page.locator(".standing")).toContainText("in 2 bins");
});

test("a second tab sets the first one's work aside instead of writing over it", async ({ app, page, context, site }) => {
  const other = await context.newPage();
  await controls(other, site).open();
  await controls(other, site).field("Capacity").fill("77");
  await other.waitForURL(/instance=/);
  await other.close();
  await app.press("Next step");
  await page.waitForURL(/step=10/);
  await page.reload();
  await app.press("Undo");
  await expect(app.field("Capacity")).toHaveValue("77");
});

test("merging by hand does not change what Compare can show", async ({ app }) => {
  await app.press("Merge", "Compare", "Next Fit");
  await expect(app.figure).toHaveAccessibleName(/\(b\) Next Fit/);
});
