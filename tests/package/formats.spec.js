import { statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { decodeLink, figure, parse, solve } from "../../pkg/bpps.js";
import { examples, required, run, test } from "./outside.js";

test("the documented files all give the documented solution", () => {
  const files = examples("formats.md", "instance");
  expect(files).toHaveLength(3);
  for (const file of files) expect(solve(parse(file))).toEqual(JSON.parse(examples("formats.md", "solution")[0]));
});

test("TikZ compiles under pdflatex, whatever the names", ({ folder }) => {
  const pdflatex = required("pdflatex");
  const range = (first, last) => String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
  // Latin with its extensions, Greek, punctuation, currencies, letter-like signs and arrows.
  const signs = range(0x20, 0x24f) + range(0x391, 0x3c9) + range(0x1e00, 0x1eff) + range(0x2010, 0x203a) + range(0x20a0, 0x20b1) + "℃№™Ω←↑→↓−≤≥箱";
  const items = signs.match(/[^]{1,4}/g).map((name) => ({ class: 0, weight: 1, name }));
  const named = (items) => figure({ capacity: 5, binCost: 1, classes: [{ setupWeight: 0, setupCost: 0 }], items }, { format: "tikz", labels: "names" });
  // A figure folds when it has many bins, so the names are drawn a few at a time, and set in one picture.
  const nodes = items.flatMap((item) => named([item]).match(/^\\node.*$/gm));
  expect(nodes.join("")).toContain("Łł");
  const figures = [
    figure(decodeLink("#example=proposition-1&size=12&view=compare&v=1"), { format: "tikz" }),
    figure(decodeLink("#example=proposition-2&size=600&view=compare&v=1"), { format: "tikz", blackAndWhite: true }),
    figure(decodeLink("#example=two-merges&step=9&v=1"), { format: "tikz" }),
    figure(decodeLink("#example=proof&screen=bin-count&v=1"), { format: "tikz" }),
    named([items[0]]).replace("\\end{tikzpicture}", (end) => [...new Set(nodes), end].join("\n")),
  ];
  for (const [index, text] of figures.entries()) {
    writeFileSync(path.join(folder, `${index}.tex`), text);
    expect(run(folder, pdflatex, ["-halt-on-error", "-interaction=nonstopmode", `${index}.tex`])).toContain("(1 page");
    expect(statSync(path.join(folder, `${index}.pdf`)).size).toBeGreaterThan(1000);
  }
});
