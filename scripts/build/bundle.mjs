import { build } from "esbuild";

/** Styles get the prefixes that the oldest supported browsers need. */
const STYLE_TARGET = ["safari16.4", "ios16.4", "chrome117", "firefox128"];
/** Scripts must parse in older ones too, to tell them that they are too old. */
const SCRIPT_TARGET = "es2020";

/**
 * One script or style sheet from www/, with all that it imports.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [`www/${entry}`],
    bundle: true,
    minify: true,
    format: "esm",
    target: entry.endsWith(".css") ? STYLE_TARGET : SCRIPT_TARGET,
    // wasm-bindgen's fallback reads import.meta, but it is always handed its module.
    logOverride: { "empty-import-meta": "silent" },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * A script that uses these modules' bindings. It is a classic one unless told otherwise, since a page
 * without an origin cannot start module workers.
 * @param {string} entry
 * @param {import("./wasm.mjs").Modules} modules
 * @param {Record<string, unknown>} [constants] See www/build.d.ts.
 * @param {import("esbuild").BuildOptions} [options]
 */
export function bundleScript(entry, modules, constants = {}, options = {}) {
  const alias = Object.fromEntries(Object.entries(modules).map(([name, { bindings }]) => [`#wasm/${name}`, bindings]));
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  return bundle(entry, { format: "iife", alias, define, ...options });
}

/** @param {import("./wasm.mjs").Modules} modules */
export async function bundleWorkers(modules) {
  return { files: await bundleScript("files.js", modules), solver: await bundleScript("solver.js", modules) };
}
