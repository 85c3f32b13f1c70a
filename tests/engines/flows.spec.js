// The main flows, the same in each engine.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { files } from "../../scripts/server.mjs";
import { dataFile, expect, under } from "../browser/fixtures.js";
import { installPackage } from "../package/outside.js";
import { ENGINES } from "./drivers.js";
import { pageOf, test } from "./fixtures.js";

const NARRATION = "[role=status]";
const MOODLE_PATH = "/pluginfile.php/87/mod_resource/content/3/";
const frameOf = (address, attributes = "") => pageOf(`<body style="margin: 0"><iframe src="${address}" ${attributes} style="display: block; border: 0; width: 100%; height: 100vh"></iframe>`);

function unzipSite(folder) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync("dist/bpps-site.zip")))) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
}

for (const engine of Object.keys(ENGINES)) {
  test.describe(engine, () => {
    test("steps, edits, proves in the worker, drags, follows a link and teaches", async ({ launch, serve }) => {
      const [user, site] = [await launch(engine), await serve()];
      await user.goto(site);
      await user.press("Next step");
      await user.sees(NARRATION, "Bin 6 merges into bin 2");
      await user.goto(`${site}#example=two-merges&mode=pack&v=1`);
      await user.drag(await user.box("[data-tray='2']"), await user.box("[data-key=b0]"));
      await user.sees(NARRATION, "goes into bin 1");

      await user.goto(`${site}#example=greedy-miss&algorithm=ffd&v=1`);
      await user.fill("Bin cost", "10");
      await user.sees(".facts", "20, proved");
      await user.press("Compare");
      await user.goto(await user.copiedLink());
      await user.sees(".canvas", "3 bins, cost 30, 1.50×");

      await user.press("Lessons", "Start the course", "New bin", "Bin 1", "Bin 1");
      await user.sees("article", "No. The 6 does not fit");
    });

    test("drags a weight, and one bin onto another", async ({ launch, serve }) => {
      const [user, site] = [await launch(engine), await serve()];
      await user.goto(site);
      const [handle, bin] = [await user.box("[aria-label='Weight of item 9']"), await user.box("[data-key=o0]")];
      await user.drag(handle, { x: handle.x, y: handle.y - (8 * bin.height) / 12 });
      await user.sees(".total", "73 → 63");
      await user.sees("[data-key=i8]", "weight 11");

      await user.goto(`${site}#example=two-merges&mode=merge&v=1`);
      await user.drag(await user.box("[data-key=o5]"), await user.box("[data-key=o1]"));
      await user.sees(NARRATION, "Bin 6 merges into bin 2");
    });

    test("presents a slide whose figure fills the window", async ({ launch, serve }) => {
      const user = await launch(engine);
      await user.goto(`${await serve()}#example=two-merges&step=9&present=1&v=1`);
      const figure = await user.box(".canvas svg");
      const room = await user.evaluate(() => innerHeight);
      expect(figure.height / room).toBeGreaterThan(0.6);
      expect(await user.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(room);
      await user.key("PageDown");
      await user.sees(NARRATION, "Bin 6 merges into bin 2");
    });

    test("mounts two figures at once", async ({ launch, serve, folder }) => {
      const user = await launch(engine);
      installPackage(folder);
      const script = `import { mount } from "./node_modules/bpps/bpps.js";
        for (const place of document.querySelectorAll("div")) mount(place, { link: "#example=greedy-miss&algorithm=exact&v=1" });`;
      writeFileSync(path.join(folder, "index.html"), `<!doctype html><div></div><div></div><script type="module">${script}</script>`);
      await user.goto(await serve(files(folder)));
      const narrations = () => [...document.querySelectorAll("body > div > div")].map((mounted) => mounted.shadowRoot.querySelector("[role=status]")?.textContent);
      await user.settles(narrations).toEqual(Array(2).fill(expect.stringContaining("no packing costs less")));
    });

    test("works in a frame that allows only scripts", async ({ launch, serve }) => {
      const user = await launch(engine);
      await user.goto(await serve(frameOf(`${await serve()}#example=greedy-miss&v=1`, 'sandbox="allow-scripts"')));
      await user.enterFrame();
      await user.sees(".facts", "2, proved");
      await user.fill("Weights to add to class 1", "9");
      await user.key("Enter");
      await user.sees(".facts", "3, proved");
    });

    test("the zip, framed as Moodle frames it, steps through a benchmark file, and its link restores the step", async ({ launch, serve, folder }) => {
      const benchmark = path.resolve(dataFile("bpps-480/instances/bpps_d1000n50m10w50_150s10_100f1_seed0.txt"));
      unzipSite(folder);
      const course = frameOf(`${MOODLE_PATH}index.html?embed=1`);
      const resource = under(MOODLE_PATH, files(folder));
      const moodle = await serve((request, response) => (request.url === "/" ? course : resource)(request, response));
      const user = await launch(engine);
      await user.goto(moodle);
      await user.enterFrame();
      await user.box(".canvas svg");
      await user.upload(await user.element(() => document.querySelector("input[type=file]")), benchmark);
      await user.settles(() => document.title).toContain(path.parse(benchmark).name);
      await user.press("Jump to Phase 1", "Next step");
      await user.sees(NARRATION, "opens bin 1");
      await user.press("Jump to Phase 2", "Next step");
      await user.sees(NARRATION, "merges into");
      const [narration, link] = [await user.text(`${NARRATION} p`), await user.copiedLink()];
      expect(link).toContain(`${moodle}${MOODLE_PATH.slice(1)}index.html#instance=`);

      const student = await launch(engine);
      await student.goto(link);
      await student.sees(NARRATION, narration);
      await student.press("Lessons");
    });
  });
}

for (const [variable, cause] of [["JSC_useWasmSIMD", "lacks WebAssembly SIMD"], ["JSC_useWasm", "Lockdown Mode"]]) {
  test(`WebKit without ${variable} is told the cause`, async ({ launch, serve }) => {
    const user = await launch("WebKit", { [variable]: "false" });
    await user.goto(await serve());
    await user.sees("[role=alert]", cause);
  });
}
