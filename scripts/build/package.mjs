import { copyFile, readFile, rm } from "node:fs/promises";
import { bundle, bundleScript, bundleWorkers } from "./bundle.mjs";
import { pack, write } from "./files.mjs";
import { dataUrl, fontLicences } from "./fonts.mjs";

/**
 * Writes the JavaScript package.
 * @param {string} folder
 * @param {import("./site.mjs").Parts} parts
 */
export async function buildPackage(folder, { modules, fonts }) {
  await rm(folder, { recursive: true, force: true });
  const library = { LIBRARY: pack(modules.library.bytes) };
  await write(`${folder}/bpps.js`, await bundleScript("package/library.js", modules, library, { format: "esm", minify: false, external: ["./mount.js"] }));
  const mounting = {
    // The host page may have any root font size, so nothing may depend on it.
    styles: (await bundle("styles/embed.css")).replace(/(\d*\.?\d+)rem\b/g, (_, size) => `${16 * size}px`),
    fonts: fonts.filter(({ family }) => family !== "bpps formula").map((font) => ({ ...font, bytes: undefined, url: dataUrl(font) })),
    modules: { page: pack(modules.page.bytes), solver: pack(modules.solver.bytes) },
    solverWorker: (await bundleWorkers(modules)).solver,
  };
  await write(`${folder}/mount.js`, await bundleScript("package/mount.js", modules, { MOUNTING: mounting }, { format: "esm" }));
  await write(`${folder}/font-licences.txt`, await fontLicences());
  await copyFile("docs/interfaces.md", `${folder}/README.md`);
  await copyFile("www/package/bpps.d.ts", `${folder}/bpps.d.ts`);

  const crate = await readFile("Cargo.toml", "utf8");
  /** @param {string} key */
  const field = (key) => new RegExp(`^${key} = "(.*)"`, "m").exec(crate)?.[1];
  const manifest = {
    name: field("name"),
    version: field("version"),
    description: field("description"),
    type: "module",
    main: "./bpps.js",
    types: "./bpps.d.ts",
    exports: { ".": { types: "./bpps.d.ts", default: "./bpps.js" } },
    engines: { node: ">=20" },
  };
  await write(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
