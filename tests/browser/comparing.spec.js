import { LAPTOP, PHONE, expect, test } from "./fixtures.js";

test.use(LAPTOP);

test("two algorithms step together, and their words point at their own panel", async ({ app, page }) => {
  await app.open("#example=proposition-2&size=12&view=compare&against=ff&algorithm=tp-ffd&step=3&v=1");
  await expect(app.narration).toContainText("First Fit uses 6 bins, so its ratio is 2.");
  await page.keyboard.press("Home");
  await app.press("Next step", "Next step");
  await expect(app.narration).toContainText(/\(a\) Item 2 opens bin 2.*\(b\) Item 5 goes into bin 1/);
  await page.locator("[data-panel='1'] .pointer", { hasText: "bin 1" }).first().hover();
  expect((await page.locator(".lit.strongly").getAttribute("d")).match(/M/g)).toHaveLength(1);
  await app.open(new URL(await app.copiedLink()).hash);
  await page.reload();
  await app.isAtStep(2);
});

test("each panel has its own merge order", async ({ app }) => {
  await app.open("#example=merge-order&v=1");
  await app.press("Compare");
  await expect(app.figure).toContainText(/by bin number4 bins.*largest first3 bins/);
  await app.setOption("Merge order of (a)", "Largest first");
  await expect(app.figure).not.toContainText("4 bins");
});

test("a worst case's plot opens a size, and saves as SVG, TikZ and CSV", async ({ app, page }) => {
  await app.open("#example=proposition-2&view=compare&v=1");
  await app.press("Plot");
  for (const [format, part] of [["SVG", "TP’s guarantee: 3"], ["TikZ", "First Fit: $n/9 + 2/3$"], ["CSV", "60,ff,,7.3333"]]) {
    expect((await app.downloaded(() => app.press("Export", `Plot: ${format}`))).bytes.toString()).toContain(part);
  }
  await app.button("First Fit: ratio 4 at n = 30").press("Enter");
  await expect(app.field("Exact size")).toHaveValue("30");
  await expect(app.figure).toContainText("12 bins");
  await page.goBack();
  await expect(app.button("Plot").first()).toHaveAttribute("aria-pressed", "true");
});

test("Random's plot fills in from the worker, and a point opens its worst instance", async ({ app, page, site }) => {
  await page.goto(`${site}#example=random&size=14&classes=3&seed=1&view=compare&plot=1&v=1`);
  await expect(app.narration).toHaveText("Press a point to open its worst instance.", { timeout: 30_000 });
  const csv = (await app.downloaded(() => app.press("Export", "Plot: CSV"))).bytes.toString();
  const [, , , mean, , link] = csv.split("\n").find((row) => row.startsWith("20,ff,")).split(",");
  await page.getByRole("button", { name: /^First Fit: mean ratio .* at 20%$/ }).press("Enter");
  await expect(app.field("Mean setup weight")).toHaveValue("20");
  expect(new URL(await app.copiedLink()).hash).toBe(link);
  await expect(app.narration).toContainText("so its ratio is");
  expect(parseFloat((await app.narration.textContent()).split("ratio is ")[1])).toBeGreaterThan(Number(mean));
});

test("every algorithm saves as CSV, and a figure as TikZ for every n and for a width", async ({ app }) => {
  await app.open("#example=proposition-2&view=compare&v=1");
  const table = (await app.downloaded(() => app.press("Save as CSV"))).bytes.toString();
  expect(table.trim().split("\n")).toHaveLength(15);
  expect(table).toContain(",ff,,6,6,3,2.0000,true");

  await app.press("Export");
  await app.field("Label it for every n").check();
  await app.field("Width of TikZ").fill("wide");
  await app.press("Figure: TikZ");
  await expect(app.alert).toContainText("The width must be a length");
  await app.press("Export");
  await app.field("Width of TikZ").fill("5cm");
  expect((await app.downloaded(() => app.press("Figure: TikZ"))).bytes.toString()).toMatch(/x=0\.3\d*pt[^]*\$n\/3 \+ 2\$ bins/);
});

test("a proposition names its paper, whose BibTeX can be copied", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#example=proposition-1&size=40&v=1");
  await expect(page.getByRole("link", { name: "Baldacci et al." })).toHaveAttribute("href", /2512\.24785/);
  await app.press("Copy BibTeX");
  await expect(app.toast).toContainText("copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^@misc\{.*eprint += \{2512\.24785\}/s);
  await expect(app.chips).toHaveText(["1 × 20", "1 × 20"]);
  await app.chips.first().click();
  await expect(app.chips).toHaveText(["1", "1 × 19", "1 × 20"]);
});

test("of nine dropped files, the page says that eight were not opened", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const files = new DataTransfer();
    for (let file = 1; file <= 9; file++) files.items.add(new File(['{"capacity": 9, "weights": [4]}'], `${file}.json`));
    return files;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(app.toast).toContainText("It took 1.json, and the other 8 files were not opened.");
});

test.describe(() => {
  test.use(PHONE);

  test("a first visit on a phone says what this is, until the visitor has been to both places", async ({ app, page }) => {
    await app.open();
    for (const part of [page.getByRole("heading", { level: 1 }), page.getByText("Pack items into bins"), app.figure, app.button("Next step"), app.narration]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    await app.press("See the worst cases");
    await expect(app.narration).toContainText("First Fit uses 10 bins");
    await page.goBack();
    await expect(app.button("See the worst cases")).toHaveCount(0);
    await app.press("Start the course");
    await page.locator(".screen").waitFor();
    await page.goBack();
    await page.reload();
    await app.figure.waitFor();
    await expect(page.getByText("Pack items into bins")).toHaveCount(0);
  });
});
