import { SOLUTIONS } from "./course.js";
import { controls, expect, seeded, test } from "./fixtures.js";

const ACTIONS = 1500;

/** Runs in the page: uses a control chosen by three random numbers, as a user might. */
async function act(rolls) {
  const TEXTS = ["1", "3", "7", "12", "60", "1000000000", "0", "-4", "2.5", "", "x", "4 2×3", "<b>$_{\\", "weight\n3\n4"];
  const KEYS = ["ArrowRight", "ArrowLeft", "ArrowUp", "ArrowDown", "Home", "End", "m", " ", "Delete", "Escape", "PageDown", "z", "y"];
  // These leave the page: they save, copy, or open a dialog.
  const outside = (control) => control.closest(".actions, [aria-label='QR code']") || /^(Open file|Save JSON|Get a template|Table of bins|Copy link|Copy my answer|QR code|Handout|Save file|A file|Open files)$/.test(control.textContent);
  for (const [first, second, third] of rolls) {
    const all = [...document.querySelectorAll("button, input, select, textarea, summary, [data-bin], [role=slider], [data-points]")].filter((control) => control.checkVisibility() && !outside(control));
    const control = all[first % all.length];
    const send = (event, type, options) => control.dispatchEvent(new event(type, { bubbles: true, cancelable: true, ...options }));
    if (second % 5 === 0) {
      const key = KEYS[third % KEYS.length];
      send(KeyboardEvent, "keydown", { key, ctrlKey: "zy".includes(key), shiftKey: second % 3 === 0 });
    } else if (second % 5 === 1 && !["SELECT", "INPUT", "TEXTAREA"].includes(control.tagName)) {
      // A drag, toward another control. Now and then it is left unfinished, so that other actions come in between.
      const [from, to] = [control, all[third % all.length]].map((end) => end.getBoundingClientRect()).map((box) => ({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 }));
      send(PointerEvent, "pointerdown", from);
      for (const type of ["pointermove", "pointerup"].slice(0, third % 7 === 0 ? 1 : 2)) {
        await new Promise((done) => setTimeout(done));
        document.body.dispatchEvent(new PointerEvent(type, { bubbles: true, ...to }));
      }
    } else if (control.tagName === "SELECT") {
      control.selectedIndex = third % control.length;
      send(Event, "change");
    } else if (["INPUT", "TEXTAREA"].includes(control.tagName)) {
      control.value = control.type === "range" ? third % (Number(control.max) + 1) : TEXTS[third % TEXTS.length];
      send(InputEvent, "input");
    } else {
      send(MouseEvent, "click");
    }
    await new Promise((done) => setTimeout(done));
  }
}

for (const seed of [1, 2]) {
  test(`${ACTIONS} random actions end with no error, and a link that restores the state (seed ${seed})`, async ({ app, page, browser }) => {
    test.slow();
    const below = seeded(seed);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open();
    await page.evaluate(act, Array.from({ length: ACTIONS }, () => [below(1e6), below(1e6), below(1e6)]));

    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await app.press("Explore");
    await app.choose("Mode", "Watch");
    await app.choose("Algorithm", "Best Fit");
    await app.press("Compare", "Explore");
    const other = controls(await browser.newPage({ viewport: page.viewportSize() }), await app.copiedLink());
    await other.open();
    await expect(other.narration).toHaveText(await app.narration.textContent());
    await expect.poll(async () => (await other.figure.innerHTML()) === (await app.figure.innerHTML())).toBe(true);
  });
}

test("random actions on the lessons' screens end with no error", async ({ app, page }) => {
  test.slow();
  const below = seeded(3);
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const id of Object.keys(SOLUTIONS)) {
    await app.open(`#screen=${id}&v=1`);
    await page.evaluate(act, Array.from({ length: 25 }, () => [below(1e6), below(1e6), below(1e6)]));
    await page.keyboard.press("Escape");
    await expect(page.getByRole("main")).toBeVisible();
  }
});

test("random actions on slides and homework end with no error", async ({ app, page, site }) => {
  test.slow();
  const below = seeded(4);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${site}#deck=homework&v=1`);
  await page.getByLabel("Your name").fill("Student");
  await app.press("Start");
  const homework = [1, 2, 3, 4, 5].map((task) => `homework&page=${task}`);
  for (const start of [...homework, "homework&page=marks", "lecture&page=3", "lecture&page=8", "lecture", "homework"]) {
    await page.goto(`${site}#deck=${start}&v=1`);
    if (start === "lecture") await page.getByRole("button", { name: /^(Copy and change|Edit)$/ }).click();
    await page.evaluate(act, Array.from({ length: 60 }, () => [below(1e6), below(1e6), below(1e6)]));
    await page.keyboard.press("Escape");
    await expect(page.getByRole("main")).toBeVisible();
  }
});
