// Changing the instance, and merging, on the figure.
import { LAPTOP, PHONE, centreOf, expect, finger, pull, test } from "./fixtures.js";

const valueOf = (app, name) => app.slider(name).getAttribute("aria-valuenow");
const hasValue = (app, name, value) => expect(app.slider(name)).toHaveAttribute("aria-valuenow", String(value));
/** Pixels to a unit of weight, in the opening example. */
const unitOf = async (app) => (await app.block("o0").boundingBox()).height / 12;
const raised = ({ x, y }, pixels) => ({ x, y: y - pixels });

for (const [device, options, pointerOf] of [["mouse", LAPTOP, (page) => page.mouse], ["touch", PHONE, finger]]) {
  test.describe(device, () => {
    test.use(options);

    test("a drag repacks as it goes, keeps the step and the handle, stops at what is valid, and is one Undo", async ({ app, page }) => {
      await app.open();
      const [pointer, unit, start] = [await pointerOf(page), await unitOf(app), await centreOf(app.slider("Weight of item 9"))];
      await pull(pointer, start, raised(start, 2.1 * unit));
      await hasValue(app, "Weight of item 9", 5);
      await expect(app.block("i8")).toHaveAttribute("data-bin", "2");
      await app.isAtStep(9);
      const handle = await centreOf(app.slider("Weight of item 9"));
      expect(Math.hypot(handle.x - start.x, handle.y - (start.y - 2.1 * unit))).toBeLessThan(3);

      await pointer.move(start.x, start.y - 9.5 * unit, { steps: 4 });
      await hasValue(app, "Weight of item 9", 11);
      await expect(page.locator(".total")).toHaveText("73 → 63");
      await expect(page.locator(".facts")).toContainText("63, proved");
      await pointer.up();
      expect(await page.evaluate(() => scrollY)).toBe(0);

      await app.press("Undo");
      await hasValue(app, "Weight of item 9", 3);
      await expect(app.button("Undo")).toBeDisabled();
    });

    test("a setup and the capacity drag too", async ({ app, page }) => {
      await app.open();
      const [pointer, unit] = [await pointerOf(page), await unitOf(app)];
      const setup = await centreOf(app.block("s2"));
      await pull(pointer, setup, raised(setup, -unit));
      await pointer.up();
      await expect(app.field("Setup weight of class 3")).toHaveValue("2");
      const knob = await centreOf(app.slider("Capacity on the figure"));
      await pull(pointer, knob, raised(knob, -2 * unit));
      await expect(app.field("Capacity")).toHaveValue("10");
      expect(Math.abs((await app.block("o0").boundingBox()).y - (knob.y + 2 * unit))).toBeLessThan(4);
      await pointer.move(knob.x, knob.y + 9 * unit, { steps: 3 });
      await pointer.up();
      await expect(app.field("Capacity")).toHaveValue("8");
    });

    test("a bin is dragged onto another, with the joint load shown before the drop", async ({ app, page }) => {
      await app.open();
      await app.open("#example=two-merges&mode=merge&v=1");
      const pointer = await pointerOf(page);
      const [first, second, third] = await Promise.all(["o1", "o3", "o4"].map((key) => centreOf(app.block(key))));
      await pull(pointer, first, third);
      await expect(page.locator(".verdict")).toHaveText("6 + 8 = 14 > 12");
      await pointer.up();
      await expect(app.narration).toContainText("No. Bins 2 and 5 do not fit together");
      await expect(app.narration).toBeInViewport({ ratio: 0.9 });
      await pull(pointer, first, second);
      await expect(page.locator(".verdict")).toHaveText("6 + 4 = 10 ≤ 12");
      await expect(page.locator(".standing")).toContainText("in 6 bins");
      await pointer.up();
      await expect(app.narration).toContainText("Bin 2 merges into bin 4");
      await expect(page).toHaveURL(/mode=merge&packing=/);
    });

    test("the picked item is duplicated, given another class, added to and deleted", async ({ app, page }) => {
      await app.open();
      await (options.hasTouch ? app.block("i4").tap() : app.block("i4").click());
      await app.press("Duplicate item");
      await expect(app.field("Name of item 10")).toBeVisible();
      await app.choose("Class of the item", "Class 3");
      await expect(page.getByRole("toolbar", { name: "Items of class 3" }).getByRole("button")).toHaveText(["3", "2", "3"]);
      await app.press("Add an item to this class");
      await expect(app.chips).toHaveCount(11);
      await app.press("Delete item");
      await expect(app.chips).toHaveCount(10);
      await app.isAtStep(10);
    });

    test("arrival order is changed in the queue, where the algorithm heeds it", async ({ app, page }) => {
      await app.open("#example=best-fit-setup&algorithm=ffd&v=1");
      const queue = page.getByRole("toolbar", { name: "Arrival order" }).getByRole("button");
      await expect(queue).toHaveCount(0);
      await app.choose("Algorithm", "Next Fit");
      const pointer = await pointerOf(page);
      await pull(pointer, await centreOf(queue.first()), await centreOf(queue.last()));
      await pointer.up();
      await expect(queue).toHaveText(["3", "2", "5"]);
      await queue.last().press("Shift+ArrowLeft");
      await expect(queue).toHaveText(["3", "5", "2"]);
      await expect(queue.nth(1)).toBeFocused();
    });
  });
}

test("Escape takes a drag back, and so does ending where it began", async ({ app, page }) => {
  await app.open();
  const start = await centreOf(app.block("i0"));
  for (const end of [() => page.keyboard.press("Escape"), () => page.mouse.move(start.x, start.y)]) {
    await pull(page.mouse, start, raised(start, 90));
    await expect(app.button("Undo")).toBeEnabled();
    await end();
    await page.mouse.up();
    await hasValue(app, "Weight of item 1", 6);
    await expect(app.button("Undo")).toBeDisabled();
    await expect(app.field("Example")).toHaveValue("Four classes, two merges");
  }
});

test("Escape takes a drag back in a lesson", async ({ app, page }) => {
  await app.open("#screen=next-fit&v=1");
  const handle = app.slider("Setup of class 1");
  const before = await handle.getAttribute("aria-valuenow");
  const start = await centreOf(handle);
  await pull(page.mouse, start, raised(start, 60));
  await expect(handle).not.toHaveAttribute("aria-valuenow", before);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(handle).toHaveAttribute("aria-valuenow", before);
});

test("blocks that change bin glide there", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    window.moved = new Set();
    Element.prototype.animate = function () {
      window.moved.add(this.dataset.key);
    };
  });
  await app.slider("Weight of item 9").press("ArrowUp");
  await app.slider("Weight of item 9").press("ArrowUp");
  await expect.poll(() => page.evaluate(() => ["i8", "i5", "i0"].map((key) => window.moved.has(key)))).toEqual([true, true, false]);
});

test("at the end of Phase 1, an edit shows the merge that it makes possible", async ({ app }) => {
  await app.open("#example=extra-bin&algorithm=tp-ffd&v=1");
  await app.press("Jump to Phase 2");
  await expect(app.narration).toContainText("No two bins fit together");
  await app.field("Capacity").fill("14");
  await expect(app.narration).toContainText("Next, bins 1 and 2 fit together");
});

test("the keyboard does all that the pointer does", async ({ app, page }) => {
  await app.open();
  await app.slider("Setup of class 2").focus();
  for (const [key, value] of [["ArrowUp", 2], ["ArrowRight", 3], ["End", 6], ["PageDown", 0], ["ArrowUp", 1]]) {
    await page.keyboard.press(key);
    await hasValue(app, "Setup of class 2", value);
  }
  await app.isAtStep(9);
  await app.block("i0").click();
  await page.keyboard.press("ArrowDown");
  await hasValue(app, "Weight of item 1", 5);
  await page.keyboard.type("10");
  await hasValue(app, "Weight of item 1", 10);
  await app.block("i1").click();
  await page.keyboard.press("Delete");
  await expect(app.chips).toHaveCount(8);
  await app.block("i0").click();
  await page.keyboard.press("ArrowLeft");
  await app.isAtStep(7);
});

test("a drag in the user's units snaps to whole ones", async ({ app, page }) => {
  await app.open();
  await app.openFile("parts.csv", "weight,capacity\n12.5 cm,40 cm\n20 cm,\n");
  await expect(app.field("Capacity")).toHaveValue("40");
  const start = await centreOf(app.block("i0"));
  await pull(page.mouse, start, raised(start, 60));
  await expect(page.locator(".verdict")).toHaveText(/^weight \d\d cm$/);
  expect(Number(await valueOf(app, "Weight of item 1"))).toBeGreaterThan(13);
});

test("the figure can be handled in Compare and while presenting", async ({ app, page }) => {
  for (const link of ["#example=two-merges&view=compare&v=1", "#example=two-merges&present=1&v=1"]) {
    await app.open(link);
    const unit = (await app.block("o0").last().boundingBox()).height / 12;
    const start = await centreOf(app.block("i0").last());
    await pull(page.mouse, start, raised(start, -2 * unit));
    await page.mouse.up();
    await hasValue(app, "Weight of item 1", 4);
  }
});

test("Export in Pack mode saves the learner's packing, and says when it is not finished", async ({ app }) => {
  await app.open("#example=shared-setup&mode=pack&v=1");
  await app.press("New bin", "New bin");
  await app.downloaded(() => app.press("Export", "Packing: CSV"));
  await expect(app.toast).toContainText("It is missing 1 item");
  await app.press("New bin");
  const saved = JSON.parse((await app.downloaded(() => app.press("Export", "Packing: JSON"))).bytes);
  expect([saved.algorithm, saved.cost, saved.bins.map((bin) => bin.items)]).toEqual(["by-hand", 3, [[0], [1], [2]]]);
});

test("a merge by hand lands on top, as its preview showed", async ({ app }) => {
  await app.open("#example=two-merges&mode=merge&v=1");
  await app.press("Bin 6", "Bin 2");
  await expect.poll(async () => (await app.block("i4").boundingBox()).y < (await app.block("i6").boundingBox()).y).toBe(true);
  await expect(app.block("i4")).toHaveAttribute("data-bin", "1");
});

test("a packing by hand outlasts an edit that leaves it valid, and its end is announced", async ({ app, page }) => {
  await app.open("#example=shared-setup&mode=pack&v=1");
  await app.press("New bin", "New bin", "Bin 1");
  await app.field("Setup cost of class 1").fill("4");
  await expect(page.locator(".standing")).toContainText("10, in 2 bins");
  await app.field("Capacity").fill("9");
  await expect(app.toast).toContainText("Undo brings it back");
  await expect(page.locator(".standing")).toContainText("in 0 bins");
});
