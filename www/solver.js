// The worker that searches for the optimum, or for worst cases.
import { hunt, initSync, search } from "#wasm/solver";

self.onmessage = ({ data: { module, link, patient, algorithm, items, seed } }) => {
  initSync({ module });
  if (algorithm !== undefined) hunt(algorithm, items, seed, (/** @type {string} */ record) => self.postMessage({ record }));
  else if (link !== undefined) search(link, patient, (/** @type {Uint32Array} */ report) => self.postMessage({ report }));
  // A worker that is started ahead of its first request gets only the module.
  else return;
  self.postMessage({ done: true });
};
