// The build's parts as files beside this script. Their names hold a hash of their content, so a
// script can never meet the WebAssembly of another build.

/** @param {string} file */
const url = (file) => new URL(file, import.meta.url);

/** @type {import("./host.js").Assets} */
export const assets = {
  async compile(name) {
    const response = await fetch(url(BUILD.modules[name]));
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
    // Streaming needs the right media type, which plain file hosts do not always send.
    const streams = response.headers.get("Content-Type") === "application/wasm";
    return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  },
  spawn: (name) => new Worker(url(BUILD.workers[name])),
};
