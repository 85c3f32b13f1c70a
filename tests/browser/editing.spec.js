import { controls, expect, test } from "./fixtures.js";

/** A very fast typist. With no pause at all, a key can overtake the move of the focus. */
const KEY_PAUSE = { delay: 50 };

test.beforeEach(({ app }) => app.open());

test("results follow an edit, which is one step to undo and survives a reload", async ({ app, page }) => {
  await app.field("Bin cost").click();
  await app.field("Bin cost").pressSequentially("100");
  await expect(app.cost).toHaveText("613");
  await app.press("Undo");
  await expect(app.field("Bin cost")).toHaveValue("10");
  await page.keyboard.press("Control+Shift+z");
  await expect(app.cost).toHaveText("613");
  await page.reload();
  await expect(app.cost).toHaveText("613");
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

test("three classes and eight items need only typing", async ({ app, page }) => {
  await app.choose("Example", "Empty");
  await app.field("Capacity").focus();
  const script = "12⏎10⏎Tea⏎2⏎3⏎6 2×4⏎⏎Rice⇥1⇥1⇥6 4 3⇥⏎Salt⏎3⏎2⏎3 2⏎";
  for (const [, text, key] of script.matchAll(/(.*?)([⏎⇥])/g)) {
    await page.keyboard.type(text, KEY_PAUSE);
    await page.keyboard.press(key === "⏎" ? "Enter" : "Tab", KEY_PAUSE);
  }
  await expect(app.chips).toHaveText(["6", "4", "4", "6", "4", "3", "3", "2"]);
  await expect(app.field("Name of class 3")).toHaveValue("Salt");
  await expect(app.cost).toHaveText("50");
});

test("chips pick, resize and remove their items, and classes are moved and removed", async ({ app, page }) => {
  await app.chips.first().click();
  for (const key of ["ArrowRight", "ArrowUp", "ArrowRight", "Delete"]) await page.keyboard.press(key, KEY_PAUSE);
  await expect(page.getByRole("toolbar", { name: "Items of class 1" }).getByRole("button")).toHaveText(["6", "5"]);
  await expect(app.chips.nth(1)).toBeFocused();
  await page.getByRole("button", { name: /^Class 2:/ }).press("ArrowUp");
  await expect(app.field("Setup cost of class 1")).toHaveValue("1");
  await page.getByRole("button", { name: /^Class 1:/ }).dragTo(page.getByRole("button", { name: /^Class 3:/ }));
  await expect(app.field("Setup cost of class 3")).toHaveValue("1");
  await app.press("Remove class 3 and its items");
  await expect(app.chips).toHaveText(["6", "5", "3", "2", "3"]);
});

test("weights that cannot be added stay as typed, with the reason", async ({ app }) => {
  await app.field("Weights to add to class 1").fill("4 11");
  await app.field("Capacity").focus();
  await expect(app.alert).toContainText("11 + 2 > 12");
  await expect(app.field("Weights to add to class 1")).toHaveValue("4 11");
});

test("typed decimals stay as they were typed", async ({ app }) => {
  await app.field("Weights to add to class 4").fill("0.5");
  await app.field("Weights to add to class 4").press("Enter");
  await expect(app.chips.last()).toHaveText("0.5");
  await expect(app.field("Capacity")).toHaveValue("12");
});

test("a name stays text", async ({ app, page }) => {
  const name = String.raw`A (red) <b>&"%_\$`;
  await app.field("Name of class 1").fill(name);
  await app.press("Jump to Phase 1", "Next step");
  await expect(app.narration).toContainText(name);
  await app.press("Options", "Table of bins");
  await expect(page.getByRole("dialog").getByRole("table")).toContainText(name);
  await expect(page.locator(".stage b")).toHaveCount(0);
});

test("a saved file opens again by drop, and a bad one leaves the work alone", async ({ app, page }) => {
  await app.field("Capacity").fill("14");
  const { bytes } = await app.downloaded(() => app.press("File", "Save JSON"));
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
  await app.choose("Mode", "Pack");
  await app.press("New bin");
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
  await app.choose("Mode", "Merge");
  await app.press("Compare", "Next Fit");
  await expect(app.figure).toHaveAccessibleName(/\(b\) Next Fit/);
});
