import { expect, test } from "./fixtures.js";

/** On a slow device, a key may come before the page has drawn the key before it. */
async function slowDown(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 6 });
}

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
  await slowDown(page);
  await app.field("Capacity").focus();
  const script = "12⏎10⏎Tea⏎2⏎3⏎6 2×4⏎⏎Rice⇥1⇥1⇥6 4 3⇥⏎Salt⏎3⏎2⏎3 2⏎";
  for (const [, text, key] of script.matchAll(/(.*?)([⏎⇥])/g)) {
    await page.keyboard.type(text);
    await page.keyboard.press(key === "⏎" ? "Enter" : "Tab");
  }
  await expect(app.chips).toHaveText(["6", "4", "4", "6", "4", "3", "3", "2"]);
  await expect(app.field("Name of class 3")).toHaveValue("Salt");
  await expect(app.cost).toHaveText("50");
});

test("chips pick, resize and remove their items, and classes are moved and removed", async ({ app, page }) => {
  await app.chips.first().click();
  await slowDown(page);
  for (const key of ["ArrowRight", "ArrowUp", "ArrowRight", "Delete"]) await page.keyboard.press(key);
  await expect(page.getByRole("toolbar", { name: "Items of class 1" }).getByRole("button")).toHaveText(["6", "5"]);
  await expect(app.chips.nth(1)).toBeFocused();
  await page.getByRole("button", { name: /^Class 2:/ }).press("ArrowUp");
  await expect(app.field("Setup cost of class 1")).toHaveValue("1");
  await page.getByRole("button", { name: /^Class 1:/ }).dragTo(page.getByRole("button", { name: /^Class 3:/ }));
  await expect(app.field("Setup cost of class 3")).toHaveValue("1");
  await app.press("Remove class 3 and its items");
  await expect(app.chips).toHaveText(["6", "5", "3", "2", "3"]);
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

test("F2 goes from a handle to the picked item's bar, and Escape goes back", async ({ app, page }) => {
  await app.slider("Weight of item 1").focus();
  await page.keyboard.press("F2");
  await expect(page.locator(".picked-bar :focus")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(app.slider("Weight of item 1")).toBeFocused();
});

test("a chip opens its bar inside a low window", async ({ app, page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await app.chips.last().click();
  await expect(page.locator(".picked-bar")).toBeInViewport({ ratio: 1 });
  await expect(app.chips.last()).toBeInViewport();
});
