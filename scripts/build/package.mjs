import { copyFile, readFile, rm } from "node:fs/promises";
import { bundle } from "./bundle.mjs";
import { write } from "./files.mjs";

/**
 * Writes pkg/, the JavaScript package.
 * @param {import("./wasm.mjs").Modules} modules
 */
export async function buildPackage(modules) {
  await rm("pkg", { recursive: true, force: true });
  await write("pkg/bpps.wasm", modules.library);
  await write("pkg/bpps.js", await bundle("library.js", { minify: false }));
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
