import { createHash } from "node:crypto";
import { readFile, readdir, rm } from "node:fs/promises";
import { zipSync } from "fflate";
import { bundle, bundleScript, bundleWorkers } from "./bundle.mjs";
import { filesUnder, hash, pack, write, writeHashed } from "./files.mjs";
import { dataUrl, fontFace, fontLicences } from "./fonts.mjs";

/**
 * @typedef {object} Parts What every form of the site is made from.
 * @property {import("./wasm.mjs").Modules} modules
 * @property {import("./fonts.mjs").Font[]} fonts
 * @property {string} publicUrl
 */

/**
 * The site needs nothing from another origin, no inline style, and only one inline script.
 * @param {string} inlineScript
 */
function policy(inlineScript) {
  return [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' 'sha256-${createHash("sha256").update(inlineScript).digest("base64")}'`,
    ...["style-src", "font-src", "connect-src", "worker-src"].map((directive) => `${directive} 'self'`),
    "img-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** @param {string[]} tags */
async function page(tags) {
  return (await readFile("index.html", "utf8")).replace("<!-- assets -->", () => tags.join("\n    "));
}

/**
 * Every address in the site is relative, so it works from any folder of any host.
 * @param {string} folder
 * @param {Parts} parts
 * @param {{ worksOffline: boolean }} options
 */
export async function buildSite(folder, { modules, fonts, publicUrl }, { worksOffline }) {
  await rm(folder, { recursive: true, force: true });
  /** @type {(name: string, content: string | Uint8Array) => Promise<string>} */
  const asset = (name, content) => writeHashed(`${folder}/assets`, name, content);

  const workers = await bundleWorkers(modules);
  const build = {
    modules: {
      page: await asset("page.wasm", modules.page.bytes),
      solver: await asset("solver.wasm", modules.solver.bytes),
      files: await asset("files.wasm", modules.library.bytes),
    },
    workers: { solver: await asset("solver.js", workers.solver), files: await asset("files.js", workers.files) },
    qr: await asset("qr.js", await bundle("qr.js")),
    scorm: await asset("scorm.js", await bundle("scorm/package.js")),
    offline: worksOffline ? "../offline.js" : undefined,
    publicUrl,
  };
  const fontFiles = await Promise.all(fonts.map((font) => asset(font.name, font.bytes)));
  const faces = fonts.map((font, index) => fontFace(font, fontFiles[index])).join("");
  const styles = await asset("site.css", faces + (await bundle("styles/site.css")));
  const script = await asset("site.js", await bundleScript("site.js", modules, { BUILD: build }, { format: "esm" }));
  const redirect = await bundleScript("no-origin.js", modules);
  const html = await page([
    `<meta http-equiv="Content-Security-Policy" content="${policy(redirect)}" />`,
    `<script>${redirect}</script>`,
    `<link rel="icon" href="assets/${await asset("icon.svg", await readFile("www/icon.svg"))}" />`,
    `<link rel="preload" as="fetch" crossorigin href="assets/${build.modules.page}" />`,
    `<link rel="stylesheet" href="assets/${styles}" />`,
    `<script type="module" src="assets/${script}"></script>`,
  ]);
  await write(`${folder}/index.html`, html);
  await write(`${folder}/font-licences.txt`, await fontLicences());
  if (!worksOffline) return;

  const offline = { id: hash(html), page: html, files: (await readdir(`${folder}/assets`)).map((file) => `assets/${file}`) };
  await write(`${folder}/offline.js`, await bundleScript("offline/worker.js", modules, { OFFLINE: offline }));
}

/**
 * Adds bpps.html, which holds everything and works from a double-click.
 * @param {string} folder
 * @param {Parts} parts
 */
export async function buildSingleFile(folder, { modules, fonts, publicUrl }) {
  const build = {
    modules: { page: pack(modules.page.bytes), solver: pack(modules.solver.bytes), files: pack(modules.library.bytes) },
    workers: await bundleWorkers(modules),
    publicUrl,
  };
  const html = await page([
    `<link rel="icon" href="data:image/svg+xml;base64,${await readFile("www/icon.svg", "base64")}" />`,
    `<style>${fonts.map((font) => fontFace(font, dataUrl(font))).join("")}${await bundle("styles/site.css")}</style>`,
    `<script type="module">${await bundleScript("single.js", modules, { BUILD: build })}</script>`,
    `<!-- The fonts' licences:\n${(await fontLicences()).replace(/-{2,}/g, "")} -->`,
  ]);
  await write(`${folder}/bpps.html`, html);
}

/**
 * Adds a zip of all that is in the folder, with index.html at its top, where course sites look for it.
 * @param {string} folder
 */
export async function buildZip(folder) {
  /** @type {import("fflate").Zippable} */
  const contents = {};
  for (const file of await filesUnder(folder)) contents[file] = await readFile(`${folder}/${file}`);
  await write(`${folder}/bpps-site.zip`, zipSync(contents));
}
