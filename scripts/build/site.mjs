import { readFile, readdir, rm } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { bundle, bundleWorkers } from "./bundle.mjs";
import { hash, write, writeHashed } from "./files.mjs";
import { dataUrl, fontFace, fontLicences } from "./fonts.mjs";

/** The site needs no inline script or style, and nothing from another origin. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  ...["style-src", "font-src", "connect-src", "worker-src"].map((directive) => `${directive} 'self'`),
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** @param {string[]} tags */
async function page(tags) {
  return (await readFile("index.html", "utf8")).replace("<!-- assets -->", () => tags.join("\n    "));
}

/**
 * Writes dist/. Every address in it is relative, so it works from any folder of any host.
 * @param {import("./wasm.mjs").Modules} modules
 * @param {import("./fonts.mjs").Font[]} fonts
 */
export async function buildSite(modules, fonts) {
  await rm("dist", { recursive: true, force: true });
  /** @type {(name: string, content: string | Uint8Array) => Promise<string>} */
  const asset = (name, content) => writeHashed("dist/assets", name, content);

  const workers = await bundleWorkers();
  const build = {
    modules: {
      page: await asset("page.wasm", modules.page),
      solver: await asset("solver.wasm", modules.solver),
      files: await asset("files.wasm", modules.library),
    },
    workers: { solver: await asset("solver.js", workers.solver), files: await asset("files.js", workers.files) },
  };
  const fontFiles = await Promise.all(fonts.map((font) => asset(font.name, font.bytes)));
  const faces = fonts.map((font, index) => fontFace(font, fontFiles[index])).join("");
  const styles = await asset("site.css", faces + (await bundle("styles/site.css")));
  const script = await asset("site.js", await bundle("site.js", { define: { BUILD: JSON.stringify(build) } }));
  const html = await page([
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    `<link rel="icon" href="assets/${await asset("icon.svg", await readFile("www/icon.svg"))}" />`,
    `<link rel="preload" as="fetch" crossorigin href="assets/${build.modules.page}" />`,
    `<link rel="stylesheet" href="assets/${styles}" />`,
    `<script type="module" src="assets/${script}"></script>`,
  ]);
  await write("dist/index.html", html);
  await write("dist/font-licences.txt", await fontLicences());

  const offline = { id: hash(html), page: html, files: (await readdir("dist/assets")).map((file) => `assets/${file}`) };
  await write("dist/offline.js", await bundle("offline/worker.js", { format: "iife", define: { OFFLINE: JSON.stringify(offline) } }));
}

/**
 * Writes dist/bpps.html, which holds everything and works from a double-click.
 * @param {import("./wasm.mjs").Modules} modules
 * @param {import("./fonts.mjs").Font[]} fonts
 */
export async function buildSingleFile(modules, fonts) {
  /** @param {Buffer} bytes */
  const packed = (bytes) => gzipSync(bytes).toString("base64");
  const build = { modules: { page: packed(modules.page), solver: packed(modules.solver), files: packed(modules.library) }, workers: await bundleWorkers() };
  const html = await page([
    `<link rel="icon" href="data:image/svg+xml;base64,${await readFile("www/icon.svg", "base64")}" />`,
    `<style>${fonts.map((font) => fontFace(font, dataUrl(font))).join("")}${await bundle("styles/site.css")}</style>`,
    `<script type="module">${await bundle("single.js", { define: { BUILD: JSON.stringify(build) } })}</script>`,
    `<!-- The fonts' licences:\n${(await fontLicences()).replace(/-{2,}/g, "")} -->`,
  ]);
  await write("dist/bpps.html", html);
}
