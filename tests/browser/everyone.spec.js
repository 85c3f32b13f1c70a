import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { controls, expect, test } from "./fixtures.js";

async function markSamples(app, page) {
  const sample = (name) => readFileSync(`tests/samples/decks-v1/${name}`, "utf8");
  await app.openFile("homework.json", sample("homework.json"));
  await page.getByText("For the lecturer").click();
  await app.press("Mark answers");
  await app.openFile("answers.csv", sample("answers.csv").split("\n").slice(0, 12).join("\n"));
  await app.button("Save as CSV").waitFor();
}

/** Each view, and how to get its folded parts open. */
const VIEWS = [
  ["#example=random&size=90&classes=14&step=40&v=1", async (app) => {
    await app.field("Capacity").fill("1");
    await app.chips.first().click();
    await app.press("File");
  }],
  ["#example=two-merges&step=9&v=1", async (app) => {
    await app.slider("Setup of class 2").focus();
    await app.press("Options");
  }],
  ["#example=shared-setup&step=3&v=1", (app) => app.press("Options", "Table of bins")],
  ["#example=random&size=200&algorithm=tp-ff&step=200&v=1"],
  ["#example=random&size=200&view=compare&v=1"],
  ["#example=tight&size=3&v=1", async (app) => {
    await app.openFile("parts.csv", "Länge;Breite;Anzahl\n1800;90;4\n");
    await app.field("Capacity of a bin").waitFor();
  }],
  ["#example=tight&size=4&v=1", async (app) => {
    await app.openFile("list.txt", "4 5 6");
    await app.field("Capacity of a bin").waitFor();
  }],
  ["#example=proposition-2&size=60&view=compare&v=1", (app) => app.press("Export")],
  ["#example=two-merges&mode=predict&step=1&v=1", (app) => app.press("New bin")],
  ["#example=two-merges&mode=pack&v=1", (app) => app.press("New bin")],
  ["#example=two-merges&mode=merge&v=1", (app) => app.press("Bin 2")],
  ["#example=two-merges&mode=challenge&v=1"],
  ["#example=two-merges&present=1&v=1"],
  ["#example=tight&present=1&v=1", async (app, page) => {
    await app.press("QR code");
    await page.locator(".qr svg").waitFor();
  }],
  ["?embed#example=two-merges&v=1"],
  ["#screen=setups&v=1", (app) => app.field("Your answer").fill("9").then(() => app.press("Check", "Check"))],
  ["#screen=merged-load&v=1"],
  ["#screen=twice-the-setups&v=1"],
  ["#screen=conclusion&v=1"],
  ["#example=greedy-miss&v=1", (app) => app.press("Why?").then(() => app.button("Save the proof").waitFor())],
  ["#screen=by-hand&v=1"],
  ["#screen=phase-1&v=1"],
  ["#screen=next-fit&v=1"],
  ["#screen=next-fit-ratio&v=1", (app) => app.field("Your answer").fill("500").then(() => app.press("Check"))],
  ["#screen=first-fit-ratio&v=1", (app) => app.press("Lessons")],
  ["#screen=tight&v=1"],
  ["#screen=reorder&v=1"],
  ["#example=proof&screen=chain&v=1"],
  ["#example=merge-order&view=compare&against=ff&compare-step=3&v=1", (app) => app.press("Options")],
  ["#example=proposition-1&view=compare&v=1", (app) => app.button("Plot").click()],
  ["#deck=lecture&page=5&v=1"],
  ["#deck=lecture&page=9&v=1"],
  ["#deck=lecture&page=1&v=1", (app) => app.press("Stop presenting")],
  ["#deck=lecture&page=2&v=1", (app) => app.press("Stop presenting", "Copy and change", "Decks")],
  ["#example=tight&size=4&v=1", (app) => app.openFile("deck.json", '{"slides": [{"view": "#example=proof&v=1"}]}').then(() => app.press("Copy and change", "Change slide 1"))],
  ["#example=tight&size=5&v=1", (app) => app.openFile("homework.json", '{"slides": [{"task": "pack"}]}').then(() => app.button("Start").waitFor())],
  ["#example=tight&size=6&v=1", async (app, page) => {
    await app.openFile("homework.json", '{"slides": [{"task": "merge"}]}');
    await page.getByLabel("Your name").fill("x".repeat(60));
    await app.press("Start");
  }],
  ["#example=tight&size=7&v=1", (app) => app.openFile("homework.json", '{"slides": [{"task": "merge"}]}').then(() => app.press("Begin"))],
  ["#example=tight&size=8&v=1", markSamples],
  ["#example=tight&size=9&v=1", (app, page) => markSamples(app, page).then(() => app.press("Student Number0"))],
];

// 720 pixels is a 1440-pixel window at 200% zoom.
for (const [colorScheme, width] of [["light", 1440], ["dark", 320], ["light", 720]]) {
  test(`every view passes axe and fits, ${colorScheme} at ${width} pixels`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 800 });
    for (const [link, prepare] of VIEWS) {
      await app.open(link);
      await prepare?.(app, page);
      // Text that is still fading in has too little contrast.
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), link).toEqual([]);
      const overflowing = await page.evaluate(() => [document.documentElement, ...document.querySelectorAll(".card")].filter((box) => box.scrollWidth > box.clientWidth + 1).length);
      expect.soft(overflowing, link).toBe(0);
      await page.keyboard.press("Escape");
    }
  });
}

test("Tab reaches every control, and the focus shows on each", async ({ app, page }) => {
  await app.open();
  const controls = page.locator("button, input, select, textarea, summary, [tabindex]").filter({ visible: true });
  // Picking adds the fields of what is picked.
  const count = 8 + (await controls.evaluateAll((all) => all.filter((control) => control.tabIndex === 0).length));
  for (let stop = 0; stop < count && !(await app.button("Redo").evaluate((last) => last.wasReached)); stop++) {
    await page.keyboard.press("Tab");
    await expect(page.locator(":focus")).toHaveCSS("outline-style", "solid");
    await page.locator(":focus").evaluate((control) => (control.wasReached = true));
  }
  expect(await controls.evaluateAll((all) => all.filter((control) => control.tabIndex === 0 && !control.wasReached && !control.closest(".picked-bar")).map((control) => control.outerHTML))).toEqual([]);
});

test("a phone can step and pack by touch", async ({ browser, site }) => {
  const page = await browser.newPage({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } });
  const app = controls(page, site);
  await app.open();
  await app.button("Next step").tap();
  await expect(app.cost).toHaveText("63");
  await app.choose("Mode", "Pack");
  await page.locator("[data-tray='1']").tap();
  await page.locator("[data-key=b0]").tap();
  await expect(app.narration).toContainText("Item 2 (Class 2, w2 = 6) goes into bin 1");
});

test("each figure has its bins as a table", async ({ app, page }) => {
  await app.open("#example=shared-setup&v=1");
  await app.press("Options", "Table of bins");
  await expect(page.getByRole("dialog").getByRole("row")).toHaveText([/Bin/, "1w1 = 3, w3 = 3s1 = 4 (Class 1)101", "2w2 = 4s1 = 4 (Class 1)81"]);
});

test("the site's policy refuses an inline script", async ({ page, site }) => {
  await controls(page, site).open();
  await expect(page.addScriptTag({ content: "window.ran = true" })).rejects.toThrow(/Content Security Policy/);
});
