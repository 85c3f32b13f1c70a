import { statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { decodeLink, figure, parse, solve } from "../../pkg/bpps.js";
import { examples, run, test } from "./outside.js";

test("the documented files all give the documented solution", () => {
  const files = examples("formats.md", "instance");
  expect(files).toHaveLength(3);
  for (const file of files) expect(solve(parse(file))).toEqual(JSON.parse(examples("formats.md", "solution")[0]));
});

test("TikZ compiles under pdflatex, whatever the names", ({ folder }) => {
  const signs = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join("") + "éß箱";
  const items = signs.match(/.{1,4}/g).map((name) => ({ class: 0, weight: 1, name }));
  const figures = [
    figure(decodeLink("#example=proposition-1&size=12&view=compare&v=1"), { format: "tikz" }),
    figure(decodeLink("#example=proposition-2&size=600&view=compare&v=1"), { format: "tikz", blackAndWhite: true }),
    figure(decodeLink("#example=two-merges&step=9&v=1"), { format: "tikz" }),
    figure(decodeLink("#example=proof&screen=bin-count&v=1"), { format: "tikz" }),
    figure({ capacity: 5, binCost: 1, classes: [{ setupWeight: 0, setupCost: 0 }], items }, { format: "tikz", labels: "names" }),
  ];
  for (const [index, text] of figures.entries()) {
    writeFileSync(path.join(folder, `${index}.tex`), text);
    expect(run(folder, "pdflatex", ["-halt-on-error", "-interaction=nonstopmode", `${index}.tex`])).toContain("(1 page");
    expect(statSync(path.join(folder, `${index}.pdf`)).size).toBeGreaterThan(1000);
  }
});
