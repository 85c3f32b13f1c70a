import { build } from "esbuild";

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
    target: "es2022",
    // wasm-bindgen's fallback reads import.meta, but workers are always handed their module.
    logOverride: { "empty-import-meta": "silent" },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** Classic scripts, since a page opened from a file cannot start module workers. */
export async function bundleWorkers() {
  return { files: await bundle("files.js", { format: "iife" }), solver: await bundle("solver.js", { format: "iife" }) };
}
