// The site's entry point. Its files' names hold a hash of their content, so a script can never meet
// the WebAssembly of another build.
import { compileFrom } from "./loading.js";
import { boot } from "./start.js";

/** Lets the first figure and the first search have the network to themselves. */
const OFFLINE_DELAY_MS = 1000;

/** @param {string} file */
const url = (file) => new URL(file, import.meta.url);

await boot({ compile: (name) => compileFrom(url(BUILD.modules[name])), spawn: (name) => new Worker(url(BUILD.workers[name])) });

async function workOffline() {
  if (window === window.top) await navigator.serviceWorker.register(url("../offline.js"));
}

// Where that is not allowed, the site still works online.
setTimeout(() => workOffline().catch(() => {}), OFFLINE_DELAY_MS);
