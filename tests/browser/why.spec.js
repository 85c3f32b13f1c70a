import { readFileSync } from "node:fs";
import { parse, verify } from "../../pkg/bpps.js";
import { LAPTOP, PHONE, expect, randomInstance, test } from "./fixtures.js";

const sample = (name) => readFileSync(`tests/samples/proofs-v1/${name}.json`);

test.use(LAPTOP);

test("the opening optimum is checked without the solver, and Why? shows the argument by weight", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".cost")).toContainText("Proof checked");
  expect(page.workers()).toEqual([]);
  await app.press("Why?");
  const dialog = page.getByRole("dialog", { name: "Why is 53 the optimum?" });
  await expect(dialog).toContainText("4 × 10 for bins + 13 for setups = 53");
  await expect(dialog.getByRole("img")).toHaveAccessibleName("A load of 46 reaches into bin 4.");
  await page.keyboard.press("Escape");
  await expect(app.button("Why?")).toBeFocused();
});

test("items that cannot share a bin are lit, and the saved proof passes the package's checker", async ({ app, page }) => {
  await app.open();
  await app.openFile("conflicts.json", sample("conflicts"));
  await expect(page.locator(".cost")).toContainText("87, proved");
  await app.press("Compare");
  await expect(page.locator(".optimum")).toContainText("Optimum 87Proof checked");
  await app.press("Why?");
  await expect(page.locator("dialog .lit")).toHaveAttribute("d", /^(M[^M]+){8}$/);
  const { name, bytes } = await app.downloaded(() => app.press("Save the proof"));
  expect(name).toMatch(/-proof\.json$/);
  expect(verify(parse(sample("conflicts")), bytes)).toEqual({ cost: 87, lowerBound: 87, optimal: true });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a learner tries to beat the prices, and fails", async ({ app, page }) => {
    await app.open();
    await app.openFile("fours.txt", "5\n10\n4\n4\n4\n4\n4\n");
    await expect(app.cost).toHaveText("3");
    await app.press("Why?");
    const [offer, verdict] = [page.getByRole("button", { name: /^Weight 4/ }), page.locator(".game").getByRole("status")];
    for (let press = 0; press < 3; press++) await offer.tap();
    await expect(verdict).toContainText("That would be worth 3, but it does not fit");
    await app.press("Show the best attempt");
    await expect(verdict).toHaveText("This bin is worth 2. The limit is 2. No bin does better.");
    await expect(app.button("Save the proof")).toBeInViewport();
  });
});

test("a lecturer steps through the cases, and a clicker closes them", async ({ app, page }) => {
  await app.open();
  await app.openFile("cases.json", sample("cases"));
  await expect(page.locator(".cost")).toContainText("104, proved");
  await app.press("Present", "Why?", "Case 2");
  await expect(page.locator(".supposed")).toContainText("Suppose that at least");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(app.button("Stop presenting")).toBeVisible();
});

test("where the optimum is open, Why? explains the lower bound", async ({ app, page }) => {
  await app.open();
  await app.openFile("long.json", JSON.stringify(randomInstance(5000)));
  await app.press("Stop");
  await expect(page.locator(".cost")).toContainText("Only a lower bound");
  await app.press("Why?");
  await expect(page.getByRole("dialog", { name: /^Why does every packing cost at least/ })).toContainText("The best packing found costs", { timeout: 30_000 });
});
