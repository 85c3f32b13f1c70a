// The entry point of the single file, whose modules are in it, gzipped and in base 64.
import { workerFrom } from "./loading.js";
import { boot } from "./start.js";

/** @param {string} packed */
async function compile(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const unpacked = new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  return WebAssembly.compile(await unpacked.arrayBuffer());
}

boot({ compile: (name) => compile(BUILD.modules[name]), spawn: (name) => workerFrom(BUILD.workers[name]) });
