import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { files, listen } from "../../scripts/server.mjs";
import { examples, installPackage, run, test } from "./outside.js";

const checkout = process.cwd();

test("the packed package runs the documented example in Node, and has types", ({ folder }) => {
  installPackage(folder);
  const [example] = examples("interfaces.md", "js");
  writeFileSync(path.join(folder, "example.js"), `console.assert = (holds) => holds || process.exit(1);\n${example}`);
  run(folder, "node", ["example.js"]);

  const typeCheck = (code) => {
    writeFileSync(path.join(folder, "example.ts"), code);
    run(folder, "node", [path.join(checkout, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "example.ts"]);
  };
  typeCheck(example);
  expect(() => typeCheck(example.replace('"exact"', '"magic"'))).toThrow();
});

test("the packed package mounts twice, and leaves the host page alone", async ({ folder, page }) => {
  installPackage(folder);
  const host = `<!doctype html><style>html { font-size: 10px } button, p { display: none; color: red }</style><h1>Host</h1><div id="other"></div>`;
  writeFileSync(path.join(folder, "index.html"), host + examples("interfaces.md", "html")[0]);
  const server = await listen(files(folder));
  await page.goto(`${server.url}#slide-3`);
  await page.evaluate(async () => {
    const { mount } = await import("./node_modules/bpps/bpps.js");
    window.keys = [];
    document.addEventListener("keydown", (event) => window.keys.push(event.defaultPrevented));
    window.view = await mount(document.getElementById("other"), { link: "#example=greedy-miss&algorithm=exact&v=1" });
  });
  const [first, second] = [page.locator("#figure"), page.locator("#other")];
  await expect(second.getByRole("status")).toContainText("2 bins. The cost is 2, and no packing costs less");
  await page.keyboard.press("ArrowRight");
  await first.getByRole("button", { name: "Next step" }).click();
  await page.keyboard.press("ArrowRight");
  await expect(first.getByLabel("Position")).toHaveAttribute("aria-valuenow", "6");
  await expect(second.getByLabel("Position")).toHaveAttribute("aria-valuenow", "6");
  await expect(first.getByRole("button", { name: "Previous step" })).toHaveCSS("width", "36px");

  await expect(page.getByRole("heading", { name: "Host" })).toHaveCSS("font-size", "20px");
  expect(await page.evaluate(() => [location.hash, localStorage.length, sessionStorage.length, window.keys, document.styleSheets.length])).toEqual(["#slide-3", 0, 0, [false], 1]);
  await page.evaluate(() => window.view.unmount());
  await expect(second).toBeEmpty();
  await expect(first.getByRole("status")).toBeVisible();
  server.close();
});

test("cargo installs the command from the packaged crate and from git, and the documented commands run", ({ folder }) => {
  test.setTimeout(20 * 60_000);
  // Sharing the checkout's compiled dependencies saves minutes.
  const target = ["--target-dir", path.join(checkout, "target/installed")];
  run(checkout, "cargo", ["package", "--allow-dirty", "--no-verify", "--locked", "--target-dir", folder]);
  const crate = readdirSync(path.join(folder, "package")).find((name) => name.endsWith(".crate"));
  run(folder, "tar", ["xzf", path.join("package", crate)]);
  const sources = { packaged: ["--path", path.basename(crate, ".crate")], git: ["--git", pathToFileURL(checkout).href] };
  for (const [root, source] of Object.entries(sources)) {
    run(folder, "cargo", ["install", "--debug", "--locked", "--root", root, ...target, ...source]);
    const env = { ...process.env, PATH: path.join(folder, root, "bin") + path.delimiter + process.env.PATH };
    const output = run(folder, "sh", ["-ec", `${examples("interfaces.md", "sh")[0]}\nbpps --help`], { env });
    for (const expected of ['"optimal":true', "Minimize", "https://example.org/bpps/#instance=", "cost         3", "Examples:"]) {
      expect(output).toContain(expected);
    }
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(["comparison.svg", "figure-2.tex"]));
  }
});
