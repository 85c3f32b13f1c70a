import { readFile, rm } from "node:fs/promises";
import { bundle, bundleWorkers } from "./bundle.mjs";
import { write, writeHashed } from "./files.mjs";
import { fontFace, fontLicences } from "./fonts.mjs";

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
      reader: await asset("reader.wasm", modules.library),
    },
    workers: { solver: await asset("solver.js", workers.solver), reader: await asset("reader.js", workers.reader) },
  };
  const fontFiles = await Promise.all(fonts.map((font) => asset(font.name, font.bytes)));
  const faces = fonts.map((font, index) => fontFace(font, fontFiles[index])).join("");
  const styles = await asset("site.css", faces + (await bundle("styles/site.css")));
  const script = await asset("start.js", await bundle("start.js", { define: { BUILD: JSON.stringify(build) } }));
  const tags = [
    `<link rel="icon" href="assets/${await asset("icon.svg", await readFile("www/icon.svg"))}" />`,
    `<link rel="preload" as="fetch" crossorigin href="assets/${build.modules.page}" />`,
    `<link rel="stylesheet" href="assets/${styles}" />`,
    `<script type="module" src="assets/${script}"></script>`,
  ];
  await write("dist/index.html", (await readFile("index.html", "utf8")).replace("<!-- assets -->", tags.join("\n    ")));
  await write("dist/font-licences.txt", await fontLicences());
}
