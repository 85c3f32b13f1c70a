// What the page shows together: words and their blocks, Phase 2, and every bin.
import { LAPTOP, PHONE, centreOf, expect, pull, randomInstance, test } from "./fixtures.js";

const binsDrawn = (page) => page.evaluate(() => new Set([...document.querySelectorAll("[data-bin]")].map((group) => group.dataset.bin)).size);

/** The keys of the items and setups whose middles are lit. */
const litBlocks = (page) =>
  page.evaluate(() => {
    const lit = document.querySelector(".overlay .lit");
    const isLit = (block) => {
      const { x, y, width, height } = block.querySelector("rect").getBoundingClientRect();
      return lit.isPointInFill(new DOMPoint(x + width / 2, y + height / 2).matrixTransform(lit.getScreenCTM().inverse()));
    };
    return [...document.querySelectorAll("[data-key^=i], [data-key^=s]")].filter(isLit).map((block) => block.dataset.key).sort();
  });
const lights = (page, keys) => expect.poll(() => litBlocks(page)).toEqual(keys);

async function openItems(app, page, count) {
  await app.open();
  await app.openFile("items.json", JSON.stringify(randomInstance(count)));
  await expect(page).toHaveTitle(/items/);
}

test.use({ reducedMotion: "reduce" });

test("words, terms and chips light their blocks, and a block lights its chip", async ({ app, page }) => {
  await app.open("#example=two-merges&step=10&v=1");
  await app.narration.getByText("bin 2", { exact: true }).first().hover();
  await lights(page, ["i4", "i6", "s4", "s6"]);
  await app.narration.getByText("5", { exact: true }).focus();
  await lights(page, ["i4", "s4"]);
  await app.chips.nth(3).hover();
  await lights(page, ["i1"]);
  await app.block("i0").hover();
  await expect(page.locator("[data-lit]")).toHaveAccessibleName(/^Item 1,/);
  await page.locator("h1").hover();
  await lights(page, []);
});

test("Compare opens on two packings that differ, and an item lights in both", async ({ app, page }) => {
  await app.open();
  await app.press("Compare");
  await expect(app.figure).toHaveAccessibleName(/^\(a\) First Fit: 5 bins.* \(b\) TP\(FFD\): 4 bins/);
  await app.block("i2").first().hover();
  await lights(page, ["i2", "i2"]);
});

test("the table of pairs lights what fits, marks the next merge, and empties", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".pairs td[data-points]")).toHaveCount(15);
  await expect(page.locator(".pairs .fits")).toHaveText(["10, fits", "12, fits", "11, the next merge", "9, fits"]);
  await app.press("Next step");
  await expect(page.locator(".pairs .fits")).toHaveText(["12, the next merge"]);
  await app.press("Next step");
  await expect(page.locator(".pairs .fits")).toHaveCount(0);
  await expect(page.getByText("No pair fits now")).toBeVisible();
});

test("a shared setup is seen to be dropped", async ({ app, page }) => {
  await app.open("#example=shared-setup&v=1");
  await app.press("Jump to Phase 2");
  await expect(page.locator(".pairs .next.shares")).toHaveAttribute("title", "7 + 7 − 4 = 10 ≤ 10");
  await app.press("Next step");
  await expect(app.figure).toContainText("Setup of Class 1: removed");
});

test("Phase 2 has over a quarter of the scrubber, and Phase 1 goes a class at a time", async ({ app, page }) => {
  await openItems(app, page, 200);
  const track = await app.field("Position").boundingBox();
  await page.mouse.click(track.x + 0.74 * track.width, track.y + track.height / 2);
  await expect(page.locator(".pairs .fits").first()).toBeVisible();
  expect(Number(await app.field("Position").getAttribute("aria-valuenow"))).toBeGreaterThanOrEqual(200);
  await app.press("Jump to Phase 1", "Next class", "Next class");
  await expect(page.locator(".activity")).toContainText("Class 2");
  await app.press("Next step");
  await expect(page.locator(".activity")).toContainText("Class 3");
  await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.press("Shift+ArrowLeft");
  await expect(page.locator(".activity")).toContainText("Class 1");
});

test("every bin of a large packing is drawn, and the window slides over them", async ({ app, page }) => {
  await openItems(app, page, 200);
  const count = parseInt(await page.locator(".cost .hint").textContent());
  expect(count).toBeGreaterThan(40);
  expect(await binsDrawn(page)).toBeGreaterThanOrEqual(count);
  const window = app.slider("Bins on show");
  await window.press("Home");
  await expect(app.block("b0")).toBeVisible();
  const start = await centreOf(window);
  await pull(page.mouse, start, { x: start.x + 300, y: start.y });
  await page.mouse.up();
  await expect(app.block("b0")).toHaveCount(0);
  await expect(app.block(`b${(await window.getAttribute("aria-valuenow")) - 1}`)).toBeVisible();

  await app.press("Compare");
  await app.choose("Left panel", "Next Fit");
  await expect(app.figure).toContainText(/\d+ bins saved/);
  const [left, right] = (await app.figure.getAttribute("aria-label")).match(/\d+(?= bins)/g).map(Number);
  await expect(page.locator("[data-bin]")).toHaveCount(left + right);
  const svg = (await app.downloaded(() => app.press("Export", "Figure: SVG"))).bytes.toString();
  expect(svg.match(/data-key="o/g)).toHaveLength(left + right);
});

test("past a few hundred bins the figure does not grow", async ({ app, page }) => {
  const elements = [];
  for (const count of [3000, 30_000]) {
    await openItems(app, page, count);
    await expect(app.field("Position")).toHaveAttribute("aria-valuenow", new RegExp(`^\\d{${String(count).length}}$`));
    elements.push(await app.figure.locator("*").count());
  }
  expect(elements[1]).toBeLessThan(1.15 * elements[0]);
});

test("Present shows the cost", async ({ app, page }) => {
  await app.open("#example=two-merges&step=10&present=1&v=1");
  await expect(page.locator(".ratios")).toContainText("Cost 63 now, 53 at the end");
});

test("a 4:3 projector has Present", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await expect(app.button("Present")).toBeInViewport();
});

test.describe("on a laptop", () => {
  test.use(LAPTOP);

  test("nothing lies below the fold", async ({ app, page }) => {
    for (const view of ["step=9", "view=compare", "mode=predict&step=9", "mode=pack", "mode=merge", "mode=challenge"]) {
      await app.open(`#example=two-merges&${view}&v=1`);
      await expect(app.button("Undo")).toBeInViewport();
      const scrolling = await page.evaluate(() => [...document.querySelectorAll("html, .instance, .side, .narration")].filter((box) => box.scrollHeight > box.clientHeight + 1).map((box) => box.className));
      expect(scrolling, view).toEqual([]);
    }
  });

  test("a long class name is shown whole", async ({ app }) => {
    await app.open();
    await app.field("Name of class 1").fill("Powder-coated aluminium profiles, anthracite");
    expect(await app.field("Name of class 1").evaluate((field) => [field.scrollWidth - field.clientWidth, field.scrollHeight - field.clientHeight])).toEqual([0, 0]);
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the figure stays in sight while the cards are used, and a tap on a word lights its blocks", async ({ app, page }) => {
    await app.open();
    for (const part of [app.narration, app.button("Next step")]) await expect(part).toBeInViewport({ ratio: 1 });
    await app.narration.getByText("Item 5", { exact: true }).tap();
    await lights(page, ["i4"]);
    await app.button("Edit").tap();
    await expect(app.button("Edit")).toHaveAttribute("aria-current", "true");
    await app.field("Setup weight of class 4").fill("5");
    for (const part of [app.figure, app.field("Setup weight of class 4")]) await expect(part).toBeInViewport({ ratio: 1 });
    await expect(app.figure).toContainText("Setup of Class 4: weight 5");
  });

  test("in a lesson a refused move is explained on the screen", async ({ app }) => {
    await app.open("#screen=by-hand&v=1");
    for (const key of ["b0", "b0", "b0", "b0"]) await app.block(key).tap({ position: { x: 8, y: 4 } });
    await expect(app.narration).toContainText("does not fit");
    await expect(app.narration).toBeInViewport({ ratio: 0.95 });
  });
});
