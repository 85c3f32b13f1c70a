import { readFile } from "node:fs/promises";
import { dataFile, expect, pull, test } from "./fixtures.js";

test("opens between the phases and merges twice", async ({ app, page }) => {
  await app.open();
  await expect(app.cost).toHaveText("73");
  await app.press("Next step");
  await expect(app.narration).toContainText("Bin 6 merges into bin 2: ℓ(B2 ∪ B6) = 6 + 5 = 11 ≤ 12. That saves a bin, which costs 10. Here 4 pairs fit.");
  await expect(page.locator(".code [aria-current]")).toHaveText(/replace B/);
  await app.press("Next step");
  await expect(app.cost).toHaveText("53");
  await expect(app.narration).toContainText("No two bins fit together");
  await app.press("Jump to Phase 1");
  await expect(app.cost).toHaveText("0");
  await app.press("Next step");
  await expect(page.locator(".activity")).toHaveText("Phase 1: Class 1, with d − s1 = 10");
  await app.press("Jump to Phase 2");
  await expect(app.narration).toContainText("Phase 1 ends with 6 bins");
});

test("keys, the scrubber and Play move through the steps", async ({ app, page }) => {
  await app.open();
  for (const [key, step] of [["Home", 0], ["ArrowRight", 1], ["m", 9], ["ArrowLeft", 8], ["End", 11]]) {
    await page.keyboard.press(key);
    await app.isAtStep(step);
  }
  const track = await app.field("Position").boundingBox();
  const along = (share) => ({ x: track.x + share * track.width, y: track.y + track.height / 2 });
  await pull(page.mouse, along(0.9), along(0.21));
  await page.mouse.up();
  await expect(app.narration).toContainText("Item 7");
  await app.setOption("Speed", "16×");
  await app.press("Play");
  await app.isAtStep(11);
  await expect(app.button("Play")).toBeVisible();
});

for (const [reducedMotion, moves] of [["no-preference", true], ["reduce", false]]) {
  test(`a merge moves its blocks: ${moves} with motion set to ${reducedMotion}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion });
    await app.open();
    await page.evaluate(() => {
      const animate = Element.prototype.animate;
      window.moved = [];
      Element.prototype.animate = function (...options) {
        window.moved.push(this.dataset.key);
        return animate.apply(this, options);
      };
    });
    await app.press("Next step");
    await expect(page.locator("[data-key=i4]")).toHaveAttribute("data-bin", "1");
    expect((await page.evaluate(() => window.moved)).includes("i4")).toBe(moves);
  });
}

test("in a folded row only the new item moves", async ({ app, page }) => {
  // With the clock stopped, the step comes no time after the first drawing.
  await page.clock.setFixedTime(new Date("2026-01-01"));
  await app.open("#example=proposition-1&size=60&step=30&v=1");
  await page.evaluate(() => {
    window.moved = [];
    Element.prototype.animate = function () {
      window.moved.push(this.dataset.key);
    };
  });
  await app.press("Next step");
  await expect.poll(() => page.evaluate(() => window.moved)).toEqual(["i30"]);
});

test("compares an algorithm with the optimum and with another", async ({ app, page }) => {
  await app.open();
  await app.choose("Example", "Proposition 2: First, Best Fit");
  await app.press("Compare");
  await app.field("Exact size").fill("60");
  await expect(app.figure).toHaveAccessibleName("(a) Optimum: 3 bins. (b) First Fit: 22 bins, 7.33×.");
  await expect(page.getByRole("row", { name: "TP(FFD)" })).toHaveText(/3\s*3\s*1×/);
  await app.choose("Left panel", "TP(BFD)");
  await app.press("Next Fit");
  await app.field("Size").press("End");
  await expect(app.figure).toHaveAccessibleName(/\(a\) TP\(BFD\): 3 bins, 1×. \(b\) Next Fit: 203 bins/);
});

test("a benchmark file steps through both phases to the reference cost", async ({ app, page }) => {
  const name = "bpps_d1000n50m10w50_150s10_100f1_seed0.txt";
  const rows = (await readFile(dataFile("bpps-480/values.csv"), "utf8")).split(/\r?\n/).map((row) => row.split(","));
  const cost = rows.find(([file]) => file === name)[rows[0].indexOf("tp_ffd")];
  await app.open();
  await page.locator("input[type=file]").setInputFiles(dataFile(`bpps-480/instances/${name}`));
  await expect(app.field("Capacity")).toHaveValue("1000");
  await app.press("Jump to Phase 1");
  for (let step = 0; step < 50; step++) await page.keyboard.press("ArrowRight");
  await expect(app.narration).toContainText("Phase 1 ends");
  while (await app.button("Next step").isEnabled()) {
    await app.press("Next step");
    await expect(app.narration).toContainText("merges into");
  }
  await expect(app.cost).toHaveText(cost);
});
