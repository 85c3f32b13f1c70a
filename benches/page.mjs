// The built page in Chromium. docs/performance.md gives the method.
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/programs.mjs";
import { listen } from "../scripts/server.mjs";
import { randomInstance } from "./inputs.mjs";
import { printTable, quantile, rounded } from "./report.mjs";
import { respond } from "./respond.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** @typedef {(count: number) => object} Shape */

/** @type {Record<string, Shape>} */
const SHAPES = {
  "10 classes": (count) => randomInstance(count),
  "A class for each item": (count) => randomInstance(count, count),
  "Light items": (count) => randomInstance(count, 10, 500),
  "Tiny items": (count) => randomInstance(count, 10, 100),
};

const RUNS = 3;
/** Between a press and the first move, as a person takes. */
const PAUSE_BEFORE_DRAG_MS = 200;
const SCRUBBER = "[aria-label=Position]";
const HANDLE = "[aria-label='Weight of item 1']";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
/** @type {Map<string, Buffer>} */
const served = new Map();

/** BPPS_BESIDE names the folder of another build, which is timed in turn with this one. */
const SITES = ["dist", ...(process.env.BPPS_BESIDE ? [process.env.BPPS_BESIDE] : [])];
let site = SITES[0];

const server = await listen((request, response) => {
  const file = path.join(site, request.url === "/" ? "index.html" : (request.url ?? ""));
  served.set(file, served.get(file) ?? gzipSync(readFileSync(file)));
  response.writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "font/woff2", "Content-Encoding": "gzip" }).end(served.get(file));
});

/**
 * In a browser of its own, so that nothing is cached.
 * @template T
 * @param {(page: Page) => Promise<T>} measure
 */
async function inFreshBrowser(measure) {
  const browser = await chromium.launch(launchOptions);
  try {
    return await measure(await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" }));
  } finally {
    await browser.close();
  }
}

/** @param {Page} page */
async function coldLoad(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 });
  await page.addInitScript(() => {
    const watch = () => (document.querySelector(".canvas svg") ? setTimeout(() => performance.mark("figure")) : requestAnimationFrame(watch));
    watch();
  });
  await page.goto(server.url, { waitUntil: "networkidle" });
  return page.evaluate(() => performance.getEntriesByName("figure")[0].startTime);
}

/**
 * @param {Page} page
 * @param {object} instance
 */
async function open(page, instance) {
  await page.goto(server.url);
  await page.locator(".canvas svg").waitFor();
  return (await respond(page, [{ file: JSON.stringify(instance) }]))[0];
}

/** @param {Page} page */
const nodes = (page) => page.evaluate(() => document.querySelectorAll("*").length);

/**
 * The most that the page's process has held in memory, its workers included. Linux only.
 * @param {Page} page
 */
async function peakMegabytes(page) {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const processes = (await session?.send("SystemInfo.getProcessInfo"))?.processInfo.filter(({ type }) => type === "renderer") ?? [];
  return Math.max(...processes.map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]))) / 1024;
}

/**
 * @param {Page} page
 * @param {Shape} shape
 */
async function thousandItems(page, shape) {
  await open(page, shape(1000));
  const edits = await respond(page, Array.from({ length: 40 }, (_, index) => ({ field: "Capacity", value: 10_001 + index })));
  // The search may have ended by itself.
  await page.evaluate(() => /** @type {HTMLElement | null} */ (document.querySelector(".search.automatic button"))?.click());
  const backAndForth = (/** @type {number} */ count) => Array.from({ length: count }, (_, index) => ({ key: index < count / 2 ? "ArrowLeft" : "ArrowRight" }));
  const [hurried, animated] = [await respond(page, backAndForth(60)), await respond(page, backAndForth(20), 400)];
  await respond(page, [{ pointer: "pointerdown", on: SCRUBBER, along: 0.32 }]);
  hurried.push(...(await respond(page, backAndForth(60))));
  animated.push(...(await respond(page, backAndForth(20), 400)));
  return { hurried: quantile(hurried, 0.95), animated: quantile(animated, 0.95), edit: quantile(edits, 0.95), nodes: await nodes(page) };
}

/**
 * @param {Page} page
 * @param {Shape} shape
 */
async function hundredThousandItems(page, shape) {
  const opening = await open(page, shape(100_000));
  const count = await nodes(page);
  const scrubs = await respond(page, Array.from({ length: 40 }, (_, index) => ({ pointer: "pointerdown", on: SCRUBBER, along: 0.64 * (((index + 1) * 0.618) % 1) })));
  return { opening, scrub: quantile(scrubs, 0.95), nodes: count, megabytes: process.platform === "linux" ? await peakMegabytes(page) : NaN };
}

/**
 * Drags one of 30 items up and down, on instances of 3, 6 and 10 classes. Every move changes its weight.
 * @param {Page} page
 */
async function dragging(page) {
  const [repaints, proofs] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (const classes of [3, 6, 10]) {
    await open(page, randomInstance(30, classes));
    // The window on the bins follows what is picked.
    await page.getByRole("button", { name: /^Item 1,/ }).click();
    const moves = Array.from({ length: 60 }, (_, index) => ({ pointer: "pointermove", on: HANDLE, down: -6 - 2 * Math.abs((index % 40) - 20) }));
    for (const [times, options, pause] of /** @type {const} */ ([[repaints, {}, 0], [proofs, { proved: true }, 30]])) {
      await page.locator(HANDLE).hover();
      await page.mouse.down();
      await page.waitForTimeout(PAUSE_BEFORE_DRAG_MS);
      times.push(...(await respond(page, moves.map((move) => ({ ...move, ...options })), pause)));
      await page.keyboard.press("Escape");
      await page.mouse.up();
      await page.getByRole("button", { name: /^Item 1,/ }).click();
    }
  }
  return { repaint: quantile(repaints, 0.95), proof: quantile(proofs, 0.95) };
}

/**
 * From dropping a course site's table of answers until their marks are painted.
 * @param {Page} page
 */
async function marking(page) {
  const sample = (/** @type {string} */ name) => readFileSync(`tests/samples/decks-v1/${name}`, "utf8");
  await page.goto(server.url);
  await page.locator(".canvas svg").waitFor();
  await respond(page, [{ file: sample("homework.json"), shows: ".deck" }]);
  await page.getByText("For the lecturer").click();
  await page.getByRole("button", { name: "Mark answers" }).click();
  const [marks] = await respond(page, [{ file: sample("answers.csv"), shows: ".marks tbody tr" }]);
  return { marks };
}

/**
 * Each figure's least value in some runs, since other work on the machine only ever adds to it.
 * @template {Record<string, number>} T
 * @param {(page: Page) => Promise<T>} measure
 * @returns {Promise<Record<keyof T, string>>}
 */
async function best(measure) {
  const runs = SITES.map(() => /** @type {T[]} */ ([]));
  for (let round = 0; round < RUNS; round++) {
    for (const [index, folder] of SITES.entries()) {
      site = folder;
      runs[index].push(await inFreshBrowser(measure));
    }
  }
  const least = Object.keys(runs[0][0]).map((key) => [key, beside(runs.map((own) => Math.min(...own.map((run) => run[key]))))]);
  return Object.fromEntries(least);
}

/** @param {number[]} figures This build's, and perhaps the other's. */
const beside = ([own, other]) => (other === undefined ? rounded(own) : `${rounded(own)} (${rounded(other)})`);

console.log("==> Timing the page");
const { load } = await best(async (page) => ({ load: await coldLoad(page) }));
const firstLoad = SITES.map((folder) => [...served].filter(([file]) => file.startsWith(path.join(folder, path.sep))).reduce((sum, [, bytes]) => sum + bytes.length / 1000, 0));
const { marks } = await best(marking);
const drag = await best(dragging);
/** @type {Record<"small" | "large", Record<string, string>>[]} */
const results = [];
for (const shape of Object.values(SHAPES)) {
  results.push({ small: await best((page) => thousandItems(page, shape)), large: await best((page) => hundredThousandItems(page, shape)) });
}
server.close();

printTable("Loading and marking", [
  ["Measure", "Result", "Target"],
  ["First load, gzipped, fonts included", `${beside(firstLoad)} KB`, "600 KB"],
  ["First figure on a cold load, at 9 Mbit/s and 60 ms", `${load} ms`, "1,000 ms"],
  ["Marking 500 answers to eight tasks", `${marks} ms`, "5,000 ms"],
]);
printTable("Dragging one of 30 items", [
  ["Measure", "Result", "Target"],
  ["The packing is repainted", `${drag.repaint} ms`, "16 ms"],
  ["Its proved optimum is shown", `${drag.proof} ms`, "50 ms"],
]);
printTable("Using the page", [
  ["Measure", ...Object.keys(SHAPES), "Target"],
  ["1,000 items: one step, twenty a second", ...results.map(({ small }) => `${small.hurried} ms`), "16 ms"],
  ["1,000 items: one step, slowly enough to be animated", ...results.map(({ small }) => `${small.animated} ms`), "16 ms"],
  ["1,000 items: one edit", ...results.map(({ small }) => `${small.edit} ms`), "50 ms"],
  ["100,000 items: opening", ...results.map(({ large }) => `${large.opening} ms`), "1,000 ms"],
  ["100,000 items: scrubbing during a search", ...results.map(({ large }) => `${large.scrub} ms`), "100 ms"],
  ["100,000 items: peak memory of the tab", ...results.map(({ large }) => `${large.megabytes} MB`), "300 MB"],
  ["Elements with 1,000 items, and with 100,000", ...results.map(({ small, large }) => `${small.nodes} and ${large.nodes}`), "no growth"],
]);
