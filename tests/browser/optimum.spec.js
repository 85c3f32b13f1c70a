import { readFileSync } from "node:fs";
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

/** Notes each link that a solver is asked for, with the solver's number, and each pause. */
function watchSolvers() {
  const post = Worker.prototype.postMessage;
  const workers = [];
  window.requests = [];
  Worker.prototype.postMessage = function (message) {
    if (!workers.includes(this)) workers.push(this);
    if (message.patient !== undefined) window.requests.push(workers.indexOf(this));
    if (message.stop) this.addEventListener("message", ({ data }) => (window.hasPaused ||= data.done));
    post.call(this, message);
  };
}

test("a long solve can be stopped, goes on in the solver that paused, and is cancelled by an edit", async ({ app, page }) => {
  await page.addInitScript(watchSolvers);
  await app.open();
  await app.openFile("long.json", JSON.stringify(randomInstance(5000)));
  await expect(optimum(page)).toHaveText(/^[\d,]+ to [\d,]+$/);
  const first = await optimum(page).textContent();
  await expect(optimum(page)).not.toHaveText(first);
  await app.press("Stop");
  await expect(page.getByText("Not proved.")).toBeVisible();
  await page.waitForFunction(() => window.hasPaused);
  const before = await page.evaluate(() => window.requests);
  await app.press("Keep trying");
  await expect.poll(() => page.evaluate(() => window.requests)).toEqual([...before, before.at(-1)]);
  await app.press("Previous step");
  await expect(app.button("Next step")).toBeEnabled();

  // With this capacity one bin holds everything, which no late answer may overwrite.
  await app.field("Capacity").fill("1000000000");
  await app.press("Jump to Phase 2", "Last step");
  await expect(optimum(page)).toHaveText(`${await app.cost.textContent()}, proved`);
  await expect(app.button("Stop")).toHaveCount(0);
});

test("Keep trying ends with a message when the search can do no more", async ({ app, page }) => {
  // Too many weights for the linear program, and too many in a bin for local search. Even weights cannot fill an odd capacity.
  const items = Array.from({ length: 2002 }, (_, index) => ({ class: 0, weight: 2 * (index + 1) }));
  const instance = { version: 1, capacity: 2002 * 2003 / 2, binCost: 1, classes: [{ setupWeight: 0, setupCost: 0 }], items };
  await app.open();
  await app.openFile("odd.json", JSON.stringify(instance));
  await app.press("Keep trying");
  await expect(page.getByText("Not proved. The search has tried all its methods.")).toBeVisible({ timeout: 20_000 });
  await expect(optimum(page)).toHaveText("2 to 3");
  await expect(app.button("Keep trying")).toHaveCount(0);
  await app.field("Capacity").fill("1000000000");
  await expect(optimum(page)).toHaveText("1, proved");
});

test("an instance whose setups cost hundreds of bins gets its true optimum", async ({ app, page }) => {
  await app.open();
  await app.openFile("lopsided.json", readFileSync("tests/inputs/wrong-optimum.json"));
  await expect(optimum(page)).toHaveText("941, proved");
});
