// The worker that searches for the optimum.
import { initSync, search } from "#wasm/solver";

self.onmessage = ({ data: { module, link, patient } }) => {
  initSync({ module });
  search(link, patient, (/** @type {Uint32Array} */ report) => self.postMessage({ report }));
  self.postMessage({ done: true });
};
