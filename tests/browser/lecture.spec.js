import { LAPTOP, expect, test } from "./fixtures.js";

const SLIDES = 17;

async function openLecture(page, site) {
  await page.goto(`${site}#deck=lecture&v=1`);
  await page.locator(".deck").waitFor();
}

/** What the room reads, once it has been drawn. The last slide's plot is still filling in. */
const seen = (page) =>
  page.evaluate(async () => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const text = (selector) => document.querySelector(selector)?.textContent;
    return [text(".remote"), text(".sizing"), text(".narration"), text(".task .count"), Boolean(document.querySelector(".concluded")), document.querySelectorAll(".canvas [data-key^=i]").length].join(" | ");
  });

test("the whole lecture is given with Page Down, and taken back with Page Up", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await app.press("Slides", "Open the lecture");
  const clicks = [];
  while (!clicks.at(-1)?.startsWith(`${SLIDES} of`)) {
    await page.keyboard.press("PageDown");
    clicks.push(await seen(page));
  }
  const story = ["Item 4 goes into bin 2", "First Fit uses 22 bins, so its ratio is 7.33", "TP(FFD) uses 3 bins", "Bin 6 merges into bin 2", "Bin 4 merges into bin 5"];
  const places = story.map((words) => clicks.findIndex((click) => click.includes(words)));
  expect(places).toEqual(places.filter((place) => place >= 0).toSorted((one, other) => one - other));

  const withoutBlocks = (click) => click.replace(/\d+$/, "");
  for (const click of clicks.toReversed().slice(1)) {
    await page.keyboard.press("PageUp");
    expect(withoutBlocks(await seen(page))).toBe(withoutBlocks(click));
  }
});

/** Runs in the page: what is wrong with the slide on show. */
function faults(smallestType) {
  const found = [];
  const box = (element) => element.getBoundingClientRect();
  const figure = [...document.querySelectorAll(".canvas svg, .plot .curves svg, .ladder.alone")].map(box).find(({ height }) => height > 0);
  const remote = box(document.querySelector(".remote"));
  if (!figure || figure.height < 140 || figure.top < 0 || figure.bottom > remote.top + 1) found.push("the figure is not in sight");
  if (document.documentElement.scrollHeight > innerHeight || document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls");
  if ([...document.querySelectorAll(".narration, .prose")].some((words) => box(words).bottom > remote.top + 1)) found.push("words run under the remote");
  if ([...document.querySelectorAll("h2")].filter((heading) => box(heading).height > 0).length !== 1) found.push("it has not one heading");
  if (!smallestType) return found;

  if ([...document.querySelectorAll(".prose")].some((prose) => prose.scrollHeight > prose.clientHeight)) found.push("its words scroll");
  const texts = document.createTreeWalker(document.querySelector(".presenting"), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const element = texts.currentNode.parentElement;
    if (!texts.currentNode.data.trim() || element.closest(".remote, .unseen, .blocks, title, sub, sup, tspan[font-size]") || box(element).height === 0) continue;
    const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1) * element.currentCSSZoom;
    if (size < smallestType) found.push(`“${texts.currentNode.data}” is ${size} px`);
  }
  return found;
}

for (const [width, height, smallestType] of [[1024, 768, 20], [1280, 720, 20], [768, 1024], [844, 390], [375, 667]]) {
  test(`every click of the lecture shows a figure and fits ${width} × ${height}`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await openLecture(page, site);
    for (let click = ""; !click.startsWith(`${SLIDES} of`); ) {
      await page.keyboard.press("PageDown");
      click = await seen(page);
      await expect.configure({ soft: true, timeout: 1500 }).poll(() => page.evaluate(faults, smallestType), { message: click }).toEqual([]);
    }
  });
}

test.describe(() => {
  test.use(LAPTOP);

  test("a presented worst case starts at step 0, counts the items that it has no room for, and hides its handles", async ({ app, page }) => {
    await app.open("#example=proposition-2&size=60&v=1");
    await app.press("Present");
    await expect(app.narration).toContainText("Nothing is packed yet");
    await expect(page.locator(".ratios")).toContainText("7.33 × optimum");
    await expect(page.locator(".arrival")).toContainText(/\+ \d+ more/);
    await page.keyboard.press("End");
    await expect(app.figure).toContainText("22 bins");
    await expect(page.locator(".arrival .chip").first()).toBeVisible();
    const grip = app.slider("Capacity on the figure").locator(".grip");
    await expect(grip).toHaveCSS("opacity", "0");
    await app.slider("Capacity on the figure").hover();
    await expect(grip).toHaveCSS("opacity", "1");
  });

  test("leaving full screen with the QR code open closes only the code", async ({ app, page, site }) => {
    await openLecture(page, site);
    await app.press("Present");
    await page.waitForFunction(() => document.fullscreenElement);
    await page.keyboard.press("q");
    await page.locator(".qr svg").waitFor();
    await page.evaluate(() => document.exitFullscreen());
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await page.keyboard.press("PageDown");
    await page.waitForFunction(() => document.fullscreenElement);
    await expect(page.locator(".remote")).toHaveText(`1 of ${SLIDES}`);
  });
});
