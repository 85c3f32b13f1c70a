import { readFile } from "node:fs/promises";
import { SOLUTIONS, learner } from "./course.js";
import { LAPTOP, PHONE, controls, expect, finger, test } from "./fixtures.js";

const prose = (page) => page.getByRole("article");
const heading = (page) => page.getByRole("heading", { level: 2 });
const onward = (page) => page.locator(".turn .onward");
const currentDot = (page) => page.locator(".dots [aria-current]");
const done = (page) => page.getByText("Done", { exact: true });
const APPENDIX = "twice-the-setups";

/** Neither the page nor the words have to be scrolled. */
async function expectAllInSight(page, message) {
  const overflow = () => [document.documentElement, document.querySelector(".prose")].map((box) => box.scrollHeight - box.clientHeight + box.scrollWidth - box.clientWidth);
  await expect.poll(() => page.evaluate(overflow), { message }).toEqual([0, 0]);
  for (const picture of await page.locator(".canvas svg, .ladder").all()) await expect(picture, message).toBeInViewport({ ratio: 1 });
  await expect(prose(page), message).not.toContainText(/[$\\{}⟦∪]|(?<!ℬ)\*|not proved/);
}

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test.describe(`on a ${name}`, () => {
    test.use(device);

    test("doing every task finishes the course, and that is remembered", async ({ app, page }) => {
      test.slow();
      const you = learner(app, page, device.hasTouch ? await finger(page) : page.mouse, () => expectAllInSight(page, page.url()));
      await app.open();
      await app.field("Capacity").fill("15");
      await app.press("Lessons", "Start the course");
      for (const [id, solve] of Object.entries(SOLUTIONS)) {
        if (id === APPENDIX) await page.getByRole("button", { name: /The ratio is 2/ }).click();
        await expect(page).toHaveURL(new RegExp(`screen=${id}&`));
        await expectAllInSight(page, id);
        await solve(you, page);
        await expect(currentDot(page), id).toHaveClass("done");
        await expectAllInSight(page, id);
        await onward(page).click();
      }
      await page.reload();
      await expect(done(page)).toHaveCount(10);
      await expect(page.getByText("You have finished the course")).toBeVisible();
      await app.press("Explore");
      await expect(app.field("Capacity")).toHaveValue("15");
    });

    test("going on without doing anything earns nothing, and each hint is in sight with its task", async ({ app, page }) => {
      await app.open();
      await app.press("Lessons", "Start the course");
      for (const id of Object.keys(SOLUTIONS)) {
        if (id === APPENDIX) await page.getByRole("button", { name: /The ratio is 2/ }).click();
        await expect(page).toHaveURL(new RegExp(`screen=${id}&`));
        await app.press("Hint");
        await expect(app.narration).toContainText("Hint.");
        await expect(app.button("Show the answer")).toHaveCount(0);
        for (const part of [page.locator(".canvas svg, .ladder").last(), page.locator(".task"), app.narration]) await expect(part, id).toBeInViewport({ ratio: 0.98 });
        await app.press("Skip and continue");
      }
      await expect(page.getByText("Seen", { exact: true })).toHaveCount(10);
      await expect(page.getByText(/\bdone\b/i)).toHaveCount(0);
    });
  });
}

test("a wrong try gets its reason, then a hint, then the answer, which earns nothing", async ({ app, page }) => {
  await app.open("#screen=setups&v=1");
  const answer = async (text) => {
    await app.field("Your answer").fill(text);
    await page.keyboard.press("Enter");
  };
  await answer("eleven");
  await expect(app.narration).toHaveText("Type a number, such as 12 or 1.5.");
  await answer("11");
  await expect(app.narration).toHaveText(/^Not quite. That counts only the item[^]*bin 2.$/);
  await answer("9");
  await expect(app.narration).toContainText("Hint. Bin 2 has no item of that class");
  await answer("12");
  await expect(app.narration).toContainText("7 + 4 + 2 = 13");
  await expect(currentDot(page)).toHaveClass("seen");
  await app.press("Start again");
  await answer("13");
  await expect(currentDot(page)).toHaveClass("done");
  await app.press("Start again");
  await answer("11");
  await page.reload();
  await expect(currentDot(page)).toHaveClass("done");
});

test("the optimum is hidden until everything is packed", async ({ app, page }) => {
  await app.open("#screen=by-hand&v=1");
  await app.press("New bin", "New bin", "New bin", "Bin 1", "Bin 2");
  await expect(page.locator(".screen")).not.toContainText("31");
  await app.press("Bin 3");
  await expect(app.narration).toContainText("Not quite. All the items are packed, in 3 bins. The cost is 3 × 10 + 9 = 39. But a cost of 31 is possible");
});

test("a built answer is held back until the learner has tried, and only what the task frees can change", async ({ app, page }) => {
  await app.open("#screen=first-fit&v=1");
  await expect(page.getByRole("slider")).toHaveCount(1);
  await app.slider("Setup of class 3").press("ArrowUp");
  await expect(app.narration).toContainText("now closes a bin");
  await expect(app.button("Show the answer")).toHaveCount(0);
  await app.press("Hint", "Show the answer");
  await expect(app.narration).toContainText("You used help");
  await expect(currentDot(page)).toHaveClass("seen");

  await app.open("#screen=push&v=1");
  await app.slider("Weight of item 1").press("ArrowDown");
  await page.keyboard.press("Delete");
  await expect(app.slider("Weight of item 1")).toHaveAttribute("aria-valuenow", "8");
});

test("what cannot be done must be tried first, and the bars follow the drag", async ({ app, page }) => {
  await app.open("#screen=break-a-link&v=1");
  await app.press("It cannot be done");
  await expect(app.narration).toContainText("Not yet. Test it first.");
  await learner(app, page).resize("Weight of item 8", 5);
  await expect(page.locator(".ladder .value").nth(1)).toHaveText("48");
});

test("a link needs its reason too, and then its blocks move from the bins into the bar", async ({ app, page }) => {
  await app.open("#screen=merged-load&v=1");
  await expect(page.locator(".ladder .value")).toHaveText(["30", "47", "?"]);
  await app.field("Your answer").fill("47");
  await app.choose("Your reason", "Phase 1 always has the fewest setups.");
  await app.press("Check");
  await expect(app.narration).toContainText("The number is right, but the reason is not.");
  await app.choose("Your reason", "A merge never adds a setup.");
  await page.evaluate(() => {
    const animate = Element.prototype.animate;
    window.moved = new Set();
    Element.prototype.animate = function (...parts) {
      window.moved.add(this.closest("[data-copy-of]"));
      return animate.apply(this, parts);
    };
  });
  await app.press("Check");
  await expect(page.locator(".ladder .value")).toHaveText(["30", "47", "47"]);
  expect(await page.evaluate(() => window.moved.size)).toBe(10 + 6);
});

test("the early screen on lower bounds offers Why? only once it is done", async ({ app, page }) => {
  await app.open("#screen=why-optimal&v=1");
  await expect(app.button("Why?")).toHaveCount(0);
  await SOLUTIONS["why-optimal"](learner(app, page));
  await app.press("Why?");
  await expect(page.getByRole("dialog")).toContainText("35 + 11 = 46");
});

test("a drag that is refused says why, also after a finished try", async ({ app, page }) => {
  await app.open("#screen=by-hand&v=1");
  await app.press("New bin", "New bin", "New bin", "Bin 1", "Bin 2", "Bin 3");
  await page.locator(".tray .chip").first().dragTo(app.block("i1"));
  await expect(app.narration).toContainText("does not fit. With its setup it needs 4 + 2 = 6, but bin 2 has only 5 free.");
});

test("merges are taken back one by one, and every setup has its letter", async ({ app, page }) => {
  await app.open("#screen=test-merge&v=1");
  await expect(page.locator("[data-key^=s] text")).toHaveText(Array(6).fill(/^s/));
  await app.open("#screen=phase-2&v=1");
  await learner(app, page).bins(1, 2, 3, 4);
  await expect(app.narration).toContainText("Press Undo");
  await app.press("Undo");
  await expect(app.narration).toContainText("There are 5 bins");
});

test("a prediction can be made by dragging the item", async ({ app, page }) => {
  await app.open("#screen=first-bin&v=1");
  await page.locator(".coming .now").dragTo(app.block("b2"));
  await expect(app.narration).toContainText("Right. The 7 opens bin 3");
});

test("the test draws fresh instances, which links keep, and a hint forfeits one", async ({ app, page, browser }) => {
  await app.open("#screen=test-merge&v=1");
  const first = await app.figure.innerHTML();
  await expect(async () => {
    await app.press("Draw another");
    expect(await app.figure.innerHTML()).not.toBe(first);
  }).toPass();
  const other = controls(await browser.newPage({ viewport: page.viewportSize() }), await app.copiedLink());
  await other.open();
  await expect(other.figure).toHaveText(await app.figure.textContent());

  await app.press("Hint");
  await SOLUTIONS["test-merge"](learner(app, page), page);
  await expect(app.narration).toContainText("To pass, press “Draw another”.");
  await expect(currentDot(page)).toHaveClass("seen");
});

test("a step of a proof is worked out on the learner's own instance, and names its limits", async ({ app, page }) => {
  await app.open();
  await app.field("Capacity").fill("99");
  await app.press("Lessons");
  await page.getByRole("button", { name: /Why it works/ }).click();
  await learner(app, page).numbers(156);
  await app.press("On my instance");
  await expect(prose(page)).toContainText("One bin is enough here");
  await app.press("Open in Explore");
  await expect(app.field("Capacity")).toHaveValue("99");

  await app.open("#example=proof&screen=twice-the-bins&v=1");
  await expect(prose(page)).toContainText("P = 4 and Q = 2");
  await app.press("Do the task");
  await expect(prose(page)).toContainText("made only of leftover bins");
});

test("a clicker shows each answer, takes a prediction back, and earns nothing", async ({ app, page }) => {
  await app.open("#screen=tightest-bin&v=1");
  await app.press("Present");
  await expect(app.button("Copy link")).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(app.narration).toHaveText("Where does the 5 go?");
  for (let press = 0; press < 4; press++) await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("Best Fit uses 5 bins");
  await page.keyboard.press("ArrowRight");
  await expect(heading(page)).toHaveText("Does the order matter?");
  await page.keyboard.press("Escape");
  await expect(page.locator(".dots .done")).toHaveCount(0);
});

for (const [width, height] of [[1024, 768], [1280, 720]]) {
  test(`every slide and its answer fit a projector of ${width} × ${height}, in large type`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const id of Object.keys(SOLUTIONS)) {
      await page.goto(`${site}#screen=${id}&present=1&v=1`);
      await page.locator(".canvas svg, .ladder").first().waitFor();
      await expect(page.locator(".concluded")).toHaveCount(0);
      for (let isShown = false; !isShown; isShown = (await page.locator(".concluded").count()) > 0) {
        await expectAllInSight(page, id);
        await expect(page.locator(".search")).toHaveCount(0);
        await page.keyboard.press("PageDown");
      }
      await expectAllInSight(page, id);
    }
    expect(await prose(page).evaluate((words) => parseFloat(getComputedStyle(words).fontSize))).toBeGreaterThanOrEqual(24);
  });
}

test("every link in the guide for lecturers opens", async ({ app, page, site }) => {
  const links = (await readFile("docs/lecturers.md", "utf8")).match(/#[\w=&-]+&v=1/g);
  expect(links).toHaveLength(4);
  for (const link of links) {
    await page.goto("about:blank");
    await page.goto(site + link);
    await expect(link.includes("deck=") ? page.locator(".deck h2") : app.figure).toBeVisible();
    await expect(app.alert).toHaveCount(0);
  }
});

test.describe("by touch", () => {
  test.use(PHONE);

  test("a tap just after a quick drag counts", async ({ app, page }) => {
    await app.open("#screen=reorder&v=1");
    await SOLUTIONS.reorder(learner(app, page, await finger(page)));
    await onward(page).tap();
    await expect(heading(page)).toHaveText("One class at a time");
  });
});
