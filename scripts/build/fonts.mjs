import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Only the letters of a formula are italic. */
const LETTERS = ASCII.replace(/[^a-z]/gi, "");
/** Other letters, as in users' names, come from the system's fonts. */
const TEXT = `${ASCII}\u00a0×÷½·–—‘’“”…−↑↓`;
/** The paper's own notation too, so that a caption in it looks the same everywhere. */
const MATH = "ℓ∪∑∈☐≤≥′→←ψακ𝒜ℬ𝒞ℐℤ\u0304";

/**
 * Kerning, tabular figures and the placing of accents are the only features that the page uses. The text faces come without hints, and
 * those of the mathematical face are most of its size. Not written in the call: the library's types lack these options.
 */
const SUBSETTING = {
  targetFormat: /** @type {const} */ ("woff2"),
  keepFeatures: ["kern", "tnum", "mark"],
  noHinting: true,
  dropTables: ["MATH"],
};

const FACES = [
  { family: "bpps sans", source: "inter/files/inter-latin-400-normal", weight: 400, style: "normal", glyphs: TEXT },
  { family: "bpps sans", source: "inter/files/inter-latin-600-normal", weight: 600, style: "normal", glyphs: TEXT },
  { family: "bpps serif", source: "stix-two-text/files/stix-two-text-latin-400-normal", weight: 400, style: "normal", glyphs: TEXT },
  { family: "bpps serif", source: "stix-two-text/files/stix-two-text-latin-400-italic", weight: 400, style: "italic", glyphs: LETTERS },
  { family: "bpps serif", source: "stix-two-text/files/stix-two-text-latin-600-normal", weight: 600, style: "normal", glyphs: TEXT },
  { family: "bpps math", source: "stix-two-math/files/stix-two-math-latin-400-normal", weight: 400, style: "normal", glyphs: MATH },
];

/** @typedef {{ family: string, weight: number, style: string, name: string, bytes: Buffer }} Font */

/**
 * Inter and STIX Two, cut down to the signs that the page uses.
 * @returns {Promise<Font[]>}
 */
export async function buildFonts() {
  const fonts = [];
  for (const { source, glyphs, ...face } of FACES) {
    const whole = await readFile(`node_modules/@fontsource/${source}.woff2`);
    const bytes = await subsetFont(whole, glyphs, SUBSETTING);
    fonts.push({ ...face, name: `${source.split("/").at(-1)}.woff2`, bytes });
  }
  return fonts;
}

/**
 * @param {Font} font
 * @param {string} url
 */
export const fontFace = ({ family, weight, style }, url) =>
  `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};font-display:swap;src:url("${url}")}`;

/** @param {Font} font */
export const dataUrl = (font) => `data:font/woff2;base64,${font.bytes.toString("base64")}`;

/** The fonts' licence asks that it travel with them. */
export async function fontLicences() {
  const names = ["inter", "stix-two-text", "stix-two-math"];
  return (await Promise.all(names.map((name) => readFile(`node_modules/@fontsource/${name}/LICENSE`, "utf8")))).join("\n\n");
}
