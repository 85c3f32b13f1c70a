import { copyFile, readFile, rm } from "node:fs/promises";
import { bundle, bundleWorkers } from "./bundle.mjs";
import { write } from "./files.mjs";
import { dataUrl, fontLicences } from "./fonts.mjs";

/**
 * Writes pkg/, the JavaScript package.
 * @param {import("./wasm.mjs").Modules} modules
 * @param {import("./fonts.mjs").Font[]} fonts
 */
export async function buildPackage(modules, fonts) {
  await rm("pkg", { recursive: true, force: true });
  await write("pkg/bpps.wasm", modules.library);
  await write("pkg/page.wasm", modules.page);
  await write("pkg/solver.wasm", modules.solver);
  await write("pkg/bpps.js", await bundle("library.js", { minify: false, external: ["./mount.js"] }));
  const mounting = {
    // The host page may have any root font size, so nothing may depend on it.
    styles: (await bundle("styles/embed.css")).replace(/(\d*\.?\d+)rem\b/g, (_, size) => `${16 * size}px`),
    fonts: fonts.filter(({ family }) => family !== "bpps formula").map((font) => ({ ...font, bytes: undefined, url: dataUrl(font) })),
    solver: (await bundleWorkers()).solver,
  };
  await write("pkg/mount.js", await bundle("mount.js", { define: { MOUNTING: JSON.stringify(mounting) } }));
  await write("pkg/font-licences.txt", await fontLicences());
  await copyFile("docs/interfaces.md", "pkg/README.md");
  await copyFile("www/bpps.d.ts", "pkg/bpps.d.ts");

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
  await write("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}
