// A learner's own way through each task of the course: by pressing and dragging, never by "Show the answer".
import { centreOf, expect, pull } from "./fixtures.js";

const CAPACITY = 12;
const weightOf = (items) => items.reduce((sum, item) => sum + item.weight, 0);
const fitsWith = (setups) => (bin) => weightOf(bin) + [...new Set(bin.map((item) => item.class))].reduce((sum, index) => sum + setups[index], 0) <= CAPACITY;

export function learner(app, page, pointer = page.mouse, afterAnswer = () => {}) {
  const tap = async ({ x, y }) => {
    await pointer.move(x, y);
    await pointer.down();
    await pointer.up();
  };
  const settle = () => page.evaluate(() => Promise.all(document.getAnimations().map((animation) => animation.finished.catch(() => {}))));
  const frames = page.locator(".canvas [data-key^=b]");
  return {
    answer: (label) => page.getByRole("group", { name: "Answers" }).getByRole("button", { name: label, exact: true }).click(),
    /** Answers questions in turn. Each is a number, or a number and the first words of its reason. */
    async numbers(...answers) {
      for (const [number, reason] of answers.map((answer) => [answer].flat())) {
        await app.field("Your answer").fill(String(number));
        if (reason) await app.choose("Your reason", await app.field("Your reason").getByText(reason).textContent());
        await app.press("Check");
        await expect(app.narration).not.toContainText("Not quite");
        await afterAnswer();
      }
    },
    /** Taps bins on the figure, by their numbers from 1. */
    async bins(...numbers) {
      for (const number of numbers) {
        await settle();
        const before = await app.narration.textContent();
        await tap(await centreOf(frames.and(app.block(`b${number - 1}`)).last().locator("rect").first()));
        if (numbers.length > 1) await expect(app.narration).not.toHaveText(before, { timeout: 500 }).catch(() => {});
      }
    },
    /** Drags chips in the queue, each from one position to another, counted from 1. */
    async reorder(...moves) {
      const chip = (position) => centreOf(page.locator(`[data-position="${position - 1}"] .chip`));
      for (const [from, to] of moves) {
        await pull(pointer, await chip(from), await chip(to));
        await pointer.up();
      }
    },
    async resize(name, value) {
      await settle();
      const slider = app.slider(name);
      const [capacity, now] = [await slider.getAttribute("aria-valuemax"), await slider.getAttribute("aria-valuenow")].map(Number);
      const from = await centreOf(slider.locator(".grip"));
      await pull(pointer, from, from);
      for (let step = 1; step < 40 * capacity && (await slider.getAttribute("aria-valuenow")) !== String(value); step++) {
        await pointer.move(from.x, from.y - 4 * step * Math.sign(value - now));
      }
      await pointer.up();
    },
    /** The instance as the key and the chips show it. */
    async read(chips) {
      const setups = (await page.locator(".key li:not(.bin-cost)").allTextContents()).map((text) => Number(/= (\d+)/.exec(text)[1]));
      const items = await page.locator(chips).evaluateAll((all) => all.map((chip) => ({ weight: Number(chip.textContent), class: Number(/hue-(\d+)/.exec(chip.className)[1]) })));
      return { items, fits: fitsWith(setups) };
    },
  };
}

export async function firstFit(you) {
  const { items, fits } = await you.read(".coming .chip");
  const bins = [];
  for (const item of items) {
    const found = bins.findIndex((bin) => fits([...bin, item]));
    const bin = found < 0 ? bins.push([]) - 1 : found;
    bins[bin].push(item);
    await you.bins(bin + 1);
  }
}

/** Two bins that share only class 2, the cheapest. */
export async function twoBins(you) {
  const { items, fits } = await you.read(".tray .chip");
  const sidesOf = (shared) => items.map((item) => (item.class === 0 || item === shared ? 0 : 1));
  const works = (sides) => [0, 1].every((side) => fits(items.filter((_, index) => sides[index] === side)));
  const sides = items.filter((item) => item.class === 1).map(sidesOf).find(works);
  await you.bins(...sides.map((side) => (side === sides[0] ? 1 : 2)));
}

export async function fullPairs(you, page) {
  const loads = await page.locator(".moves [data-load]").evaluateAll((all) => all.map((button) => Number(button.dataset.load)));
  for (const [bin, load] of loads.entries()) {
    const partner = loads.findIndex((other, index) => index > bin && other + load === CAPACITY);
    if (partner < 0) continue;
    loads[partner] = NaN;
    await you.bins(partner + 1, bin + 1);
  }
}

/** An order that goes on from `placed` with no item fitting beside the one before it, if there is one. */
function orderApart(placed, left, fits) {
  if (left.length === 0) return placed;
  const candidates = left.filter((item) => placed.length === 0 || !fits([placed.at(-1), item]));
  return candidates.map((item) => orderApart([...placed, item], left.filter((other) => other !== item), fits)).find(Boolean);
}

/** The instance is drawn afresh, and alternating the classes is not always enough: light items can share a bin. */
async function aBinEach(you) {
  const { items } = await you.read(".order .chip");
  // Each class starts in a full bin of its own.
  const fits = fitsWith([0, 1, 2].map((index) => CAPACITY - weightOf(items.filter((item) => item.class === index))));
  for (const [position, item] of orderApart([], items, fits).entries()) {
    const from = items.indexOf(item);
    if (from === position) continue;
    await you.reorder([from + 1, position + 1]);
    items.splice(position, 0, ...items.splice(from, 1));
  }
}

const [NO_PAIR, MERGE, ALPHA, NO_FEWER, CAPACITY_HOLDS] = ["No two of", "A merge never", "Phase 1 gives", "No class can", "No bin holds"];

/** One link of a drawn instance, from the blocks in the figure, and then the two results with the numbers of the question. */
async function useTheProof(you, page) {
  const question = async () => (await page.locator(".task p").textContent()).replace(/^\d of \d/, "");
  const numbersIn = (text) => text.match(/\d+(\.\d+)?/g).map(Number);
  const blocks = await page.locator(".canvas :is([data-key^=i], [data-key^=s]) title").allTextContents();
  const load = blocks.reduce((sum, title) => sum + Number(/weight (\d+)/.exec(title)[1]), 0);
  const bins = await page.locator(".canvas [data-key^=b]").count();
  const links = { "TP’s load": [load, NO_PAIR], "Phase 1’s load": [load, MERGE], "α × optimum’s load": [1.5 * load, NO_FEWER], "α × d × optimum’s bins": [1.5 * CAPACITY * bins, CAPACITY_HOLDS] };
  await you.numbers(links[await page.locator(".asked .name").textContent()]);
  const [, alpha, optimum] = numbersIn(await question());
  await you.numbers((2 * alpha * optimum).toFixed(1));
  await you.numbers((alpha * numbersIn(await question())[0]).toFixed(1));
}

/** For each screen in order, its id and what solves it. */
export const SOLUTIONS = {
  "fewest-bins": (you) => you.bins(1, 2, 3, 2, 1, 4, 1, 4, 3),
  "newest-bin": (you) => you.bins(1, 2, 3, 3, 4),
  "first-bin": (you) => you.bins(3, 1, 2, 4),
  "tightest-bin": (you) => you.bins(1, 3, 4, 5, 2),
  "heaviest-first": (you) => you.reorder([7, 1], [5, 2], [8, 3], [9, 4]),
  setups: (you) => you.numbers(13),
  "by-hand": (you) => you.bins(1, 2, 1, 1, 2, 2),
  optimum: (you) => you.numbers("1,26"),
  "why-optimal": (you) => you.numbers(10, 46, 10),
  "next-fit": async (you) => {
    await you.reorder([4, 2], [5, 4]);
    await you.resize("Setup of class 1", 2);
    await you.resize("Setup of class 2", 2);
  },
  "next-fit-ratio": (you) => you.numbers(500),
  "first-fit": async (you) => {
    await you.resize("Setup of class 3", 2);
    await you.reorder([11, 7], [12, 8]);
  },
  "best-fit": (you) => you.bins(3, 4, 5, 5, 6, 6),
  "first-fit-ratio": (you) => you.numbers("1,002", 334),
  sorting: (you) => you.numbers(302),
  reorder: (you) => you.reorder([3, 12], [3, 12], [5, 12], [5, 12]),
  "phase-1": (you) => you.bins(1, 1, 2, 3, 3, 4, 5, 5, 6),
  "phase-2": (you) => you.bins(1, 6, 2, 5, 3, 4),
  "merge-order": (you) => you.numbers(13, 8),
  theorem: (you) => you.numbers(156),
  "half-full": (you) => you.numbers(30, [47, NO_PAIR]),
  "merged-load": (you) => you.numbers([47, MERGE]),
  "class-optima": (you) => you.numbers(45, [67.5, ALPHA], 3),
  "bin-count": (you) => you.numbers([69, NO_FEWER], [72, CAPACITY_HOLDS], 42),
  "setup-costs": (you) => you.numbers([14, MERGE], [16.5, ALPHA], [18, NO_FEWER]),
  "break-a-link": async (you, page) => {
    await you.resize("Weight of item 8", 5);
    await you.resize("Weight of item 7", 6);
    await expect(page.getByRole("status")).toContainText("are equal");
    await you.answer("It cannot be done");
  },
  conclusion: async (you, page) => {
    for (const reason of [NO_PAIR, MERGE, ALPHA, NO_FEWER, CAPACITY_HOLDS]) await page.getByRole("button", { name: reason }).click();
    await you.numbers(138);
  },
  push: async (you) => {
    for (const item of [1, 3, 5, 7, 9]) await you.resize(`Weight of item ${item}`, 5);
  },
  tight: (you) => you.numbers(1000, 501),
  "test-predict": firstFit,
  "test-pack": twoBins,
  "test-merge": fullPairs,
  "test-ratio": aBinEach,
  "test-proof": useTheProof,
  "twice-the-setups": async (you) => {
    await you.bins(1, 2, 5, 4);
    await you.numbers(21);
  },
  "twice-the-bins": async (you) => {
    await you.bins(6, 7);
    await you.numbers(30);
  },
  "whole-numbers": (you) => you.numbers(34),
};
