// The worker that searches for the optimum.
import { initSync, search } from "#wasm/solver";

self.onmessage = ({ data: { module, link, patient } }) => {
  initSync({ module });
  // A worker that is started ahead of its first request gets only the module.
  if (link === undefined) return;
  search(link, patient, (/** @type {Uint32Array} */ report) => self.postMessage({ report }));
  self.postMessage({ done: true });
};
