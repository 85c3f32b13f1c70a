import { LAPTOP, controls, expect, randomInstance, test } from "./fixtures.js";

const caption = (page) => page.locator(".slide-head .caption");
const titles = (page) => page.locator(".slide-row h3");
const add = (app) => app.press("Slides", "Add this view to my slides");
const edit = (app) => app.press("Slides", "My slides");

async function visit(page, address) {
  await page.goto(address);
  await page.locator(".deck").waitFor();
}

test.use(LAPTOP);

test("a deck of three slides is made, and presented with a clicker from its link in another profile", async ({ app, page, browser }) => {
  await app.open("#example=greedy-miss&view=compare&algorithm=ffd&v=1");
  await add(app);
  await app.open("#screen=setups&v=1");
  await add(app);
  await app.open("#example=two-merges&step=9&v=1");
  await add(app);
  await expect(app.toast).toContainText("Added as slide 3");
  await edit(app);
  await app.press("Raise slide 3", "Raise slide 2");
  await app.field("Title").fill("第3週 <b>setups</b>");
  await app.field("Caption of slide 1").fill("Merge while $\\ell(B_1 \\cup B_2) \\le d$ <img src=x>");
  await app.field("Caption of slide 2").fill("FFD costs $5, not $4");
  await app.field("Caption of slide 3").fill("ما هو الحمل؟");
  await page.reload();
  await expect(titles(page)).toHaveText([/^1\. TP\(FFD\)/, /^2\. .* beside the optimum/, /^3\. /]);

  const room = await browser.newPage(LAPTOP);
  const other = controls(room, "");
  await visit(room, await app.copiedLink());
  await expect(room.getByRole("heading", { level: 2 })).toHaveText("第3週 <b>setups</b>");
  await expect(room).toHaveTitle(/^第3週/);
  await room.keyboard.press("PageDown");
  await expect(caption(room)).toHaveText("Merge while ℓ(B1 ∪ B2) ≤ d <img src=x>");
  await expect(caption(room).locator("sub")).toHaveText(["1", "2"]);
  await room.keyboard.press("PageDown");
  await expect(other.narration).toContainText("Bin 6 merges into bin 2");
  await room.keyboard.press("PageDown");
  await room.keyboard.press("PageDown");
  await expect(caption(room)).toHaveText("FFD costs $5, not $4");
  await expect(other.figure).toContainText("Optimum");
  await other.slider("Capacity on the figure").press("ArrowUp");
  await expect(other.slider("Capacity on the figure")).toHaveAttribute("aria-valuenow", "11");

  await room.keyboard.press("PageDown");
  await expect(room).toHaveURL(/page=3/);
  await room.reload();
  await expect(caption(room)).toHaveText("ما هو الحمل؟");
  await room.keyboard.press("PageDown");
  await expect(room.locator(".conclusion")).not.toBeEmpty();
  await room.keyboard.press("PageUp");
  await expect(room.locator(".conclusion")).toHaveCount(0);
  await room.keyboard.press("PageUp");
  await expect(caption(room)).toHaveText("FFD costs $5, not $4");
  await room.keyboard.press("Escape");
  await expect(other.button("Copy and change")).toBeVisible();
});

test("slides are changed, removed and brought back, and the user's own work is left alone", async ({ app, page }) => {
  await app.open();
  await app.field("Capacity").fill("15");
  await add(app);
  await edit(app);
  await app.field("Title").fill("Mine");
  await app.press("Decks", "The ready lecture", "Remove slide 1");
  await expect(titles(page)).toHaveCount(16);
  await app.press("Undo");
  await expect(titles(page)).toHaveCount(17);
  await app.press("Present", "Next slide", "Stop presenting", "Decks", "Mine", "Explore");
  await expect(app.field("Capacity")).toHaveValue("15");

  await edit(app);
  await app.press("Change slide 1");
  await app.choose("Algorithm", "Next Fit");
  await app.press("Use this view as slide 1");
  await expect(titles(page)).toHaveText([/Next Fit/]);
  await app.press("Present");
  await app.slider("Capacity on the figure").press("ArrowUp");
  await app.press("Stop presenting", "Decks", "Delete it");
  await expect(titles(page)).toHaveCount(17);
  await page.keyboard.press("Control+z");
  await expect(app.field("Title")).toHaveValue("Mine");
  await app.press("Explore");
  await expect(app.field("Capacity")).toHaveValue("15");
});

test("two tabs add to one deck", async ({ app, page, site }) => {
  const second = controls(await page.context().newPage(), site);
  await app.open();
  await second.open("#example=tight&v=1");
  await edit(app);
  await add(second);
  await expect(titles(page)).toHaveCount(1);
  await app.press("Explore");
  await add(app);
  await expect(app.toast).toContainText("Added as slide 2");
});

test("a deck too long for a link is a file, which opens whole, and prints", async ({ app, page, browser, site }) => {
  await app.open();
  for (const count of [1500, 1501, 1502]) {
    await app.openFile(`${count}.json`, JSON.stringify(randomInstance(count)));
    await expect(app.toast).toContainText("Opened");
    await add(app);
  }
  await app.openFile("large.json", JSON.stringify(randomInstance(5000)));
  await expect(app.toast).toContainText("Opened");
  await add(app);
  await expect(app.alert).toContainText("too large for a link");
  await edit(app);
  await app.field("Caption of slide 3").fill("The last, with $w_1$");
  const file = await app.downloaded(() => app.press("Copy link"));
  await expect(app.toast).toContainText("The deck was saved as my-slides.json instead");
  expect(JSON.parse(file.bytes).slides[2]).toEqual({ caption: "The last, with $w_1$", view: expect.stringMatching(/^#instance=/) });

  const elsewhere = await browser.newPage();
  const other = controls(elsewhere, site);
  await other.open();
  await other.openFile(file.name, file.bytes);
  await expect(elsewhere.locator(".deck li")).toHaveCount(3);
  await elsewhere.reload();
  await elsewhere.setContent((await other.downloaded(() => other.press("Handout"))).bytes.toString());
  await expect(elsewhere.locator("figure:has(svg)")).toHaveText([/1\. /, /2\. /, /The last, with w1/]);

  await app.press("Decks");
  await app.openFile("broken.json", '{"slides": [{"view": "#example=tight&v=1"}, {"view": "#screen=gone&v=1"}]}');
  await expect(app.alert).toContainText("Slide 2: The link names the screen “gone”");
  await expect(titles(page)).toHaveCount(3);
});

test("a deck's link that is cut short says so, and someone else's editor opens at the cover", async ({ app, page, site }) => {
  await visit(page, `${site}#deck=lecture&page=edit&v=1`);
  expect(await app.copiedLink()).toBe(`${site}#deck=lecture&v=1`);
  await app.press("Copy and change", "Remove slide 1");
  const link = await app.copiedLink();
  await page.goto("about:blank");
  await page.goto(link.slice(0, -30));
  await expect(app.alert).toContainText("cut short");
});
