// Opening files: at once if they are clean, and through the preview if not.
import { controls, expect, randomInstance, test } from "./fixtures.js";

const openInput = (page, name) => page.locator("input[type=file]").setInputFiles(`tests/inputs/${name}`);

async function paste(page, text) {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("a clean file opens at once, and is told what it was read as", async ({ app, page }) => {
  await app.open();
  await openInput(page, "vpsolver.vbp");
  await expect(app.toast).toContainText("Opened 19 items in 1 class, read as VPSolver");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("pasted cells open once the page has asked for the capacity", async ({ app, page }) => {
  await app.open();
  await paste(page, "Size\tGroup\tSetup\r\n4,5\tA\t1\r\n3\tB\t2\r\n");
  await expect(app.alert).toContainText("The capacity is missing.");
  await page.keyboard.type("5");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("4.5 + 1 > 5");
  await expect(app.field("Capacity")).toHaveValue("12");
  await app.field("Capacity of a bin").fill("8");
  await app.press("Open");
  await expect(app.chips).toHaveText(["4.5", "3"]);
  await paste(page, "https://example.org/#example=tight&size=4&v=1");
  await expect(app.field("Capacity")).toHaveValue("8");
});

test("a doubtful table shows its rows with the best guess set, and follows the user's choices", async ({ app, page }) => {
  await app.open();
  await openInput(page, "unknown-4-columns.csv");
  const dialog = page.getByRole("dialog", { name: "unknown-4-columns.csv" });
  const meaning = (column) => app.field(`Meaning of column ${column}`);
  await expect(dialog.getByRole("row").last()).toHaveText("120090456");
  await expect(meaning(1)).toHaveValue("weight");
  await expect(meaning(4)).toHaveValue("quantity");
  await app.field("Capacity of a bin").fill("3000");
  await expect(dialog).toContainText("10 items in 1 class");

  await meaning(4).selectOption("leave out");
  await expect(dialog).toContainText("2 items in 1 class");
  await meaning(2).selectOption("weight");
  await expect(meaning(1)).toHaveValue("leave out");
  await app.press("Open");
  await expect(app.chips).toHaveText(["90", "90"]);
});

test("a table with a column left out is shown first, and cancelling loses nothing", async ({ app, page }) => {
  await app.open();
  await app.openFile("parts.csv", "weight,Stck,capacity\n4,3,10\n");
  await expect(page.getByRole("dialog")).toContainText("left out: “Stck”");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.field("Capacity")).toHaveValue("12");
});

test("a file of many offers its instances, and an unconfirmed one its layouts", async ({ app, page }) => {
  await app.open();
  await openInput(page, "orlib-many.txt");
  await page.getByRole("combobox", { name: "Instance" }).selectOption("a_01");
  await app.press("Open");
  await expect(app.chips).toHaveText(["70", "70", "70"]);
  await expect(page).toHaveTitle(/^a_01/);

  await openInput(page, "capacity-then-rows.txt");
  await expect(app.alert).toContainText("header over a body");
  await page.getByRole("combobox", { name: "Read as" }).selectOption("capacity, then items");
  await app.press("Open");
  await expect(app.chips).toHaveText(["50 × 8", "35 × 12", "20 × 9"]);
});

test("own units show everywhere, can be typed, and travel in the link and in storage", async ({ app, page, browser }) => {
  await app.open();
  await app.openFile("cuts.csv", "length (mm),capacity,bin cost\n1250.5,5000,$2.50\n4000,,\n");
  await expect(app.figure).toContainText("5000 mm");
  await expect(app.narration).toContainText("4000 + 1250.5 = 5250.5 > 5000");
  await expect(app.cost).toHaveText("$5");
  await expect(page.getByText("Capacity d (mm)")).toBeVisible();
  await app.field("Capacity").fill("5250,55");
  await expect(app.cost).toHaveText("$2.50");

  const other = controls(await browser.newPage(), await app.copiedLink());
  await page.waitForURL(/sizes=100-mm/);
  for (const reopened of [other, app]) {
    await reopened.open();
    await expect(reopened.field("Capacity")).toHaveValue("5250.55");
  }
});

test("the template opens as it is, also as typed text", async ({ app }) => {
  await app.open();
  const { bytes } = await app.downloaded(() => app.press("File", "Get a template"));
  await app.press("File");
  await app.field("Text to open").fill(bytes.toString());
  await app.press("Open text");
  await expect(app.field("Name of class 2")).toHaveValue("Amber");
  await expect(app.chips).toHaveCount(7);
});

test("a file past the page's limit is refused by name", async ({ app }) => {
  await app.open();
  await app.openFile("many.json", JSON.stringify({ ...randomInstance(1), items: [{ class: 0, weight: 1, count: 100_001 }] }));
  await expect(app.alert).toContainText("limit of 100,000");
});
