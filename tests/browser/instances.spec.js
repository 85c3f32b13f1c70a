// The user's own instances. Their logic is tested in src/app/tests.
import { controls, expect, test } from "./fixtures.js";

const ownNames = (page) => page.locator("optgroup[label='My instances'] option");

test("an edited example is listed, renamed, saved under its name, deleted and brought back", async ({ app, page }) => {
  await app.open();
  await app.field("Capacity").fill("77");
  await app.choose("Example", "Empty");
  await app.field("Capacity").fill("88");
  await app.press("File");
  await app.field("Name of the instance").fill("Week 3 <b>");
  await expect(page).toHaveTitle("Week 3 <b> · Bin Packing with Setups");
  expect((await app.downloaded(() => app.press("Save JSON"))).name).toMatch(/^week-3/i);

  await app.open("?again#example=tight&v=1");
  await expect(ownNames(page)).toHaveText(["Week 3 <b>", "My instance 1"]);
  await app.choose("Example", "My instance 1");
  await app.press("File", "Delete this instance");
  await page.reload();
  await expect(ownNames(page)).toHaveText(["Week 3 <b>"]);
  await app.press("File", "Bring back My instance 1");
  await expect(app.field("Capacity")).toHaveValue("77");
});

test("two tabs see each other's instances, and follow each other's changes", async ({ app, page, context, site }) => {
  await app.open();
  const other = controls(await context.newPage(), site);
  await other.open();
  await other.field("Capacity").fill("77");
  await expect(ownNames(page)).toHaveText(["My instance 1"]);
  await app.choose("Example", "My instance 1");
  await other.field("Capacity").fill("88");
  await expect(app.field("Capacity")).toHaveValue("88");
});

test("what is typed just before the tab closes is kept", async ({ app, page, context, site }) => {
  await app.open();
  await app.field("Capacity").pressSequentially("345");
  const typed = await app.field("Capacity").inputValue();
  await page.close({ runBeforeUnload: true });
  const later = controls(await context.newPage(), site);
  await later.open();
  await expect(later.field("Capacity")).toHaveValue(typed);
});
