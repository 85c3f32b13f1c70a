import { expect, randomInstance, test } from "./fixtures.js";

const optimum = (page) => page.locator(".facts div", { hasText: /^Optimum/ }).locator("dd");

test("the optimum is proved after each edit, and labelled apart from the heuristic", async ({ app, page }) => {
  await app.open("#example=greedy-miss&v=1");
  await expect(optimum(page)).toHaveText("2, proved");
  await expect(page.locator(".facts")).toContainText("1.50× optimum");
  await app.field("Bin cost").fill("7");
  await expect(optimum(page)).toHaveText("14, proved");
  await app.choose("Algorithm", "Two-phase, Exact search");
  await expect(app.cost).toHaveText("14");
  await expect(page.locator(".facts")).toContainText("at most 2 × optimum");
  await app.press("Compare");
  await app.press("First Fit Decreasing");
  await expect(app.figure).toHaveAccessibleName("(a) Optimum: 2 bins, cost 14. (b) First Fit Decreasing: 3 bins, cost 21, 1.50×.");
});

test("a long solve can be stopped and resumed, and an edit cancels it", async ({ app, page }) => {
  await app.open();
  await app.openFile("long.json", JSON.stringify(randomInstance(5000)));
  await expect(optimum(page)).toHaveText(/^[\d,]+ to [\d,]+$/);
  const first = await optimum(page).textContent();
  await app.press("Stop");
  await expect(page.getByText("Not proved.")).toBeVisible();
  await app.press("Keep trying");
  await expect(optimum(page)).not.toHaveText(first);
  await app.press("Previous step");
  await expect(app.button("Next step")).toBeEnabled();

  // With this capacity one bin holds everything, which no late answer may overwrite.
  const solvers = page.workers().filter((worker) => worker.url().includes("solver"));
  await Promise.all([Promise.any(solvers.map((solver) => solver.waitForEvent("close"))), app.field("Capacity").fill("1000000000")]);
  await app.press("Jump to Phase 2", "Last step");
  await expect(optimum(page)).toHaveText(`${await app.cost.textContent()}, proved`);
  await expect(app.button("Stop")).toHaveCount(0);
});
