// The site's entry point. Its files' names hold a hash of their content, so a script can never meet
// the WebAssembly of another build.
import { boot } from "./start.js";

/** Lets the first figure and the first search have the network to themselves. */
const OFFLINE_DELAY_MS = 1000;

/** @param {string} file */
const url = (file) => new URL(file, import.meta.url).href;

/** @param {string} address */
async function compileFrom(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  // Streaming needs the right media type, which plain file hosts do not always send.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} title
 * @param {string} link
 */
async function makePackage(title, link) {
  /** @type {typeof import("./scorm/package.js")} */
  const { scormPackage } = await import(url(BUILD.scorm));
  return scormPackage(await (await fetch(url("../bpps.html"))).text(), title, link);
}

async function workOffline() {
  if (BUILD.offline && window === window.top) await navigator.serviceWorker.register(url(BUILD.offline));
}

async function run() {
  await boot({
    compile: (name) => compileFrom(url(BUILD.modules[name])),
    spawn: (name) => new Worker(url(BUILD.workers[name])),
    loadQr: () => import(url(BUILD.qr)),
    makePackage,
    isSingleFile: false,
  });
  // Where that is not allowed, the site still works online.
  setTimeout(() => workOffline().catch(() => {}), OFFLINE_DELAY_MS);
}

run();
