import { readFileSync } from "node:fs";
import { firstFit, fullPairs, learner, twoBins } from "./course.js";
import { LAPTOP, PHONE, controls, expect, finger, seeded, test } from "./fixtures.js";

const sample = (name) => readFileSync(`tests/samples/decks-v1/${name}`);
const rows = (page) => page.locator(".marks > table tbody tr");

async function student(browser, device, link, name) {
  const page = await browser.newPage(device);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = controls(page, "");
  await page.goto(link);
  await page.getByLabel("Your name or student number").fill(name);
  await app.press("Start", "Begin");
  return { page, app, you: learner(app, page, device.hasTouch ? await finger(page) : page.mouse) };
}

async function handIn({ page, app }) {
  await app.press("Copy my answer");
  await expect(app.toast).toContainText("Your answer is copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Moves chips about until the ratio is reached. */
async function shuffle(you, page) {
  const below = seeded(1);
  while ((await page.locator(".concluded").count()) === 0) await you.reorder([1 + below(6), 1 + below(6)]);
}

test("homework is set, answered by two students, and marked", async ({ app, page, browser }) => {
  test.slow();
  await app.open();
  await app.press("Slides", "Set homework", "Remove slide 4");
  await app.field("Title").fill("Week 3");
  const link = await app.copiedLink();

  const first = await student(browser, PHONE, link, "Student Öne");
  const instance = await first.page.locator(".over-figure").textContent();
  for (const solve of [firstFit, shuffle, twoBins, fullPairs]) {
    await expect(first.app.figure).toBeInViewport({ ratio: 1 });
    await expect(first.page.locator("body")).not.toContainText(/Optimum|Watch|Compare|Show me|Show the answer/);
    await solve(first.you, first.page);
    await expect(first.app.narration).toContainText("10 of 10 points");
    await first.page.locator(".onward").click();
  }
  await expect(first.page.locator(".student")).toContainText("Student Öne: 40 of 40 points");
  await expect(first.app.button("Copy my answer")).toBeInViewport({ ratio: 1 });
  const firstAnswer = await handIn(first);
  expect(firstAnswer.split("#")[1].length).toBeLessThan(160);

  const second = await student(browser, LAPTOP, link, "=1+1 <i>Two</i>");
  await expect(second.page.locator(".over-figure")).not.toHaveText(instance);
  const { items, fits } = await second.you.read(".coming .chip");
  await second.app.press("New bin", fits(items.slice(0, 2)) ? "New bin" : "Bin 1");
  await expect(second.app.narration).toContainText("No. ");
  // A reload neither loses the moves nor takes the slip back.
  await second.page.reload();
  await second.app.press("Skip", "Skip");
  await twoBins(second.you);
  await second.page.reload();
  await expect(second.app.narration).toContainText("10 of 10 points");
  await second.app.press("All tasks");
  await expect(second.page.locator(".deck li").first()).toContainText(/1 of 6 moves right at the first try.*4 moves to go/);
  await expect(second.page.locator(".student")).toContainText("11 of 40 points");
  const secondAnswer = await handIn(second);

  await app.press("Mark answers");
  await app.field("Answers").fill([firstAnswer, secondAnswer.slice(0, -9), secondAnswer, `Student Three: ${firstAnswer}`].join("\n"));
  await app.press("Mark");
  await expect(rows(page)).toHaveText([/^Student Öne4010101010$/, /damaged, line 2/, /^=1\+1 <i>Two<\/i>1110100$/, /^Student Threeother name/]);
  const { name, bytes } = await app.downloaded(() => app.press("Save as CSV"));
  expect([name, bytes.toString()]).toEqual(["week-3-marks.csv", expect.stringContaining("\n'=1+1 <i>Two</i>,,,11,40,1,0,10,0,,,line 3,#answer=")]);

  await app.press("=1+1 <i>Two</i>");
  await expect(page.locator(".review li")).toHaveText([/Move 2: picked bin/, /Not begun/, /10 of 10.*are packed, in 2 bins/, /Not begun/]);
  await page.goBack();
  await expect(rows(page)).toHaveCount(4);
});

test("each name keeps its own work on a shared computer, and a task waits for a name", async ({ app, page, site }) => {
  await page.goto(`${site}#deck=homework&page=3&v=1`);
  const rename = async (name) => {
    await page.getByLabel("Your name or student number").fill(name);
    await page.keyboard.press("Enter");
    await expect(page.locator(".student b")).toHaveText(name);
  };
  await rename("2400017");
  await app.press("Begin", "New bin", "All tasks", "Not you?");
  await rename("Another");
  await expect(page.locator(".student")).toContainText("0 of 50");
  await app.press("Not you?");
  await rename("2400017");
  await expect(page.locator(".student")).toContainText("1 of 50");
});

test("a course site's table is dropped on the page, and gets the frozen marks", async ({ app, page }) => {
  await app.open();
  await app.openFile("homework.json", sample("homework.json"));
  await page.getByText("For the lecturer").click();
  await app.press("Mark answers");
  await app.openFile("notes.txt", "Nothing here");
  await expect(app.alert).toContainText("Nothing was marked. notes.txt: There is no answer in it.");
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "answers.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, sample("answers.csv").toString());
  await expect(rows(page)).toHaveCount(100);
  const { bytes } = await app.downloaded(() => app.press("Save as CSV"));
  const points = (text, separator, column) => text.toString().trim().split("\n").map((line) => line.split(separator)[column]);
  expect(points(bytes, ",", 3).slice(1)).toEqual(points(sample("marks.txt"), "|", 1));
});

test("version 1 decks and answers open from links and storage as they did", async ({ app, page, site }) => {
  const { storage, deck, answer } = JSON.parse(sample("stored.json"));
  await page.addInitScript((stored) => Object.assign(localStorage, stored), storage);
  await page.goto(site + answer);
  await expect(page.locator(".student")).toHaveText("Student Öne: 33 of 50 points");
  await page.goto(`${site}#deck=homework&v=1`);
  await expect(page.locator(".student")).toContainText("Student Öne: 33 of 50 points");
  await page.goto(site + deck);
  await page.getByText("For the lecturer").click();
  await app.press("Edit");
  await expect(app.field("Title")).toHaveValue("Café 第3週");
  await expect(app.field("Caption of slide 1")).toHaveValue("While $\\ell(B) \\le d$");
  await expect(page.locator(".slide-row h3")).toHaveText([/TP\(FFD\)/, /Pack at a given cost/]);
});

test("the lecturer chooses unknown columns, and gets their own sheet back", async ({ app, page }) => {
  const answers = (name) => readFileSync(`tests/answers/${name}`);
  await app.open();
  await app.openFile("homework.json", answers("homework.json"));
  await page.getByText("For the lecturer").click();
  await app.press("Mark answers");
  await app.openFile("moodle.zip", answers("moodle.zip"));
  await expect(rows(page)).toHaveText([/^Lumi Caddowother name/, /^Ravi Ostrander13/, /^Tove Halbrin23/]);
  await expect(page.locator("tfoot")).toContainText("Mean18");

  const unknown = answers("swedish.csv").toString().replace("Efternamn,Förnamn,E-postadress", "A,B,C");
  await app.openFile("unknown.csv", unknown);
  await expect(app.alert).toContainText("Which column says who handed in each answer?");
  await app.choose("Meaning of column 1", "name");
  await expect(rows(page)).toHaveText([/^Halbrin23/, /^Ostrander13/, /^Caddowother name/, /^Wrenfieldmissing/]);
  const { name, bytes } = await app.downloaded(() => app.press("Save my sheet with the points"));
  expect(name).toBe("crates-sheet-2-grades.csv");
  expect(bytes.toString().trim().split(/\r?\n/)).toEqual(unknown.trim().split(/\r?\n/).map((line, row) => `${line},${["Points", 23, 13, "", ""][row]}`));
});

test("a Pack view that is added to homework is a marked task, which shows no answer and keeps the work", async ({ app, page }) => {
  await app.open();
  await app.press("Slides", "Set homework");
  await app.field("Title").fill("Week 3");
  await app.open("#example=split-pays&mode=pack&v=1");
  await expect(page.locator(".standing")).toContainText("Optimum31");
  await app.press("Slides", "Add this view to “Week 3”");
  await expect(app.toast).toContainText("It is a marked task.");
  await app.press("Slides", "My slides", "Try it as a student");
  await expect(page.getByText("This homework has 6 tasks.")).toBeVisible();
  await page.getByLabel("Your name or student number").fill("Ada");
  await app.press("Start");
  await page.locator(".deck li").last().click();
  await app.press("New bin", "New bin", "Bin 1");
  await expect(page.locator("body")).not.toContainText(/Optimum|Show me|Why\?/);
  await page.reload();
  await app.press("Bin 1", "Bin 2", "Bin 2");
  await expect(app.narration).toContainText("10 of 10 points");
});
