// Takes the pictures of the README and of the manual from the built site.
import { mkdir, writeFile } from "node:fs/promises";
import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launchOptions } from "./programs.mjs";
import { files, listen } from "./server.mjs";

const FOLDER = "docs/pictures";
const LAPTOP = { width: 1366, height: 768 };
const PROJECTOR = { width: 1024, height: 768 };
/** Low, so that the README's commands stay on its first screen. */
const BANNER = { width: 1000, height: 560 };
/** The figures have few colours, and fewer make a smaller file. */
const GIF_COLOURS = 64;

/** @typedef {import("@playwright/test").Page} Page */

/** @type {{ name: string, link: string, viewport: typeof LAPTOP, press?: string, ready?: string }[]} */
const STILLS = [
  { name: "explore", link: "#example=two-merges&step=9&v=1", viewport: LAPTOP },
  { name: "compare", link: "#example=proposition-2&size=12&view=compare&against=ff&algorithm=tp-ffd&compare-step=7&v=1", viewport: LAPTOP },
  { name: "plot", link: "#example=random&size=30&classes=5&view=compare&plot=1&v=1", viewport: LAPTOP, ready: "Press a point" },
  { name: "why", link: "#example=two-merges&v=1", viewport: BANNER, press: "Why?", ready: "Save the proof" },
  { name: "proof", link: "#screen=bin-count&v=1", viewport: LAPTOP, ready: "67.5" },
  { name: "present", link: "#example=proposition-2&size=24&step=11&present=1&v=1", viewport: PROJECTOR },
];

const server = await listen(files("dist"));
const browser = await chromium.launch(launchOptions);

/**
 * @param {string} link
 * @param {typeof LAPTOP} viewport
 */
async function open(link, viewport) {
  const page = await browser.newPage({ viewport, reducedMotion: "reduce", serviceWorkers: "block" });
  await page.goto(server.url + link);
  await page.locator(".canvas svg, .plot svg").first().waitFor();
  return page;
}

/** @param {Page} page */
async function picture(page) {
  await page.evaluate(() => document.fonts.ready.then(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))));
  return page.screenshot();
}

/** First Fit steps into its trap, and then n grows. */
async function growingWorstCase() {
  const page = await open("#example=proposition-2&size=12&step=0&present=1&v=1", BANNER);
  const gif = gifenc.GIFEncoder();
  const [steps, sizes] = [12, 3];
  for (let click = 1; click <= steps + sizes; click++) {
    await page.keyboard.press("PageDown");
    const { data, width, height } = PNG.sync.read(await picture(page));
    const pixels = new Uint8Array(data);
    const palette = gifenc.quantize(pixels, GIF_COLOURS);
    gif.writeFrame(gifenc.applyPalette(pixels, palette), width, height, { palette, delay: click < steps ? 550 : 1700 });
  }
  gif.finish();
  return gif.bytes();
}

await mkdir(FOLDER, { recursive: true });
for (const { name, link, viewport, press, ready } of STILLS) {
  const page = await open(link, viewport);
  if (press) await page.getByRole("button", { name: press }).click();
  if (ready) await page.getByText(ready).waitFor();
  await writeFile(`${FOLDER}/${name}.png`, await picture(page));
}
const lecturer = await open("", LAPTOP);
for (const name of ["Slides", "Set homework"]) await lecturer.getByRole("button", { name, exact: true }).click();
await writeFile(`${FOLDER}/homework.png`, await picture(lecturer));
await lecturer.goto(server.url + "#example=two-merges&v=1");
await lecturer.locator(".editor input[type=file]").setInputFiles("tests/answers/homework.json");
await lecturer.getByText("For the lecturer").click();
await lecturer.getByRole("button", { name: "Mark answers" }).click();
await lecturer.locator(".marks input[type=file]").setInputFiles("tests/answers/worksheet.csv");
await lecturer.getByText("Mean", { exact: true }).waitFor();
await writeFile(`${FOLDER}/marks.png`, await picture(lecturer));
await writeFile(`${FOLDER}/worst-case.gif`, await growingWorstCase());
await browser.close();
server.close();
console.log(`==> Wrote the pictures to ${FOLDER}/`);
