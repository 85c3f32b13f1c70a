// What users stored with earlier releases must open, whole. The files in tests/samples are never edited.
import { readFileSync } from "node:fs";
import { decodeLink, parse } from "../../pkg/bpps.js";
import { expect, test } from "./fixtures.js";

const sample = (name) => readFileSync(`tests/samples/v1/${name}`);
const links = sample("links.jsonl").toString().trim().split("\n").map((line) => JSON.parse(line));

test("version 1 links open as they did", () => {
  for (const { link, state } of links) expect(JSON.parse(JSON.stringify(decodeLink(link))), link).toMatchObject(state);
});

test("version 1 files open as they did", () => {
  const { name, ...unnamed } = links.find(({ link }) => link.startsWith("#instance")).state.instance;
  expect(parse(sample("instance.json"))).toMatchObject({ name, ...unnamed });
  expect(parse(sample("instance.csv"))).toMatchObject(unnamed);
});

test("version 1 storage opens as it did", async ({ app, page }) => {
  await page.addInitScript((stored) => Object.assign(localStorage, stored), JSON.parse(sample("storage.json")));
  await app.open();
  await expect(app.field("Exact size")).toHaveValue("5");
  await app.isAtStep(3);
  await app.press("Undo");
  await app.choose("Mode", "Challenge");
  await expect(app.field("Name of class 1")).toHaveValue("Café");
  await expect(app.narration).toContainText("Your best so far: 1.50×");
  await app.press("Lessons");
  // All but the first lesson and the test, which version 1 did not have.
  await expect(page.getByText("Seen", { exact: true })).toHaveCount(8);
});
