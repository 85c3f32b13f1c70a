import { createRequire } from "node:module";
import { decodeLink, parse, solve } from "../../pkg/bpps.js";
import { expect, test } from "./fixtures.js";

const exported = (app, name) => app.downloaded(() => app.press("Export", name));

test("the figure on show is saved as SVG, PNG, TikZ and a handout", async ({ app, page, context }) => {
  await app.open("#example=greedy-miss&view=compare&v=1");
  await expect(app.figure).toHaveAccessibleName(/Optimum: 2 bins/);
  const svg = (await exported(app, "Figure: SVG")).bytes.toString();
  const parsed = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.getAttribute("aria-label"), svg);
  expect(parsed).toBe(await app.figure.getAttribute("aria-label"));
  const png = await exported(app, "Figure: PNG");
  expect([png.name, png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual(["ffd-is-not-optimal.png", "PNG", 3 * /width="(\d+)"/.exec(svg)[1]]);
  await app.press("Export");
  await page.getByLabel("Black and white").check();
  const tikz = await app.downloaded(() => app.press("Figure: TikZ"));
  expect(tikz.bytes.toString()).toContain("red,246;green,246;blue,246");
  const handout = await context.newPage();
  await handout.setContent((await exported(app, "Figure: All steps")).bytes.toString());
  await expect(handout.getByRole("figure")).toHaveCount(6);
});

test("the instance and the packing are saved, with a warning when the order is lost", async ({ app }) => {
  await app.open();
  const { instance } = decodeLink("#example=two-merges&v=1");
  expect(parse((await exported(app, "Instance: CSV")).bytes).items).toEqual(instance.items);
  await exported(app, "Instance: Benchmark");
  await expect(app.toast).toContainText("the arrival order is lost");
  expect(JSON.parse((await exported(app, "Packing: JSON")).bytes)).toEqual(solve(instance));
  expect((await exported(app, "Packing: CSV")).bytes.toString().trim().split("\n")).toHaveLength(10);
});

test("HiGHS solves the LP file to our optimum", async ({ app }) => {
  const highs = await createRequire(import.meta.url)("highs")();
  for (const example of ["split-pays", "extra-bin", "proof", "greedy-miss", "random&size=12"]) {
    const link = `#example=${example}&v=1`;
    await app.open(link);
    const result = highs.solve((await exported(app, "Instance: LP")).bytes.toString());
    expect([result.Status, Math.round(result.ObjectiveValue)]).toEqual(["Optimal", solve(decodeLink(link).instance, { algorithm: "exact" }).cost]);
  }
});
