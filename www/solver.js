// The worker that searches for the optimum, or for worst cases.
import { hunt, initSync, search } from "#wasm/solver";

/** A quick search sends all its reports at its end, so that the page redraws once and not for each. */
const QUICK_MS = 30;

/**
 * @param {string} link
 * @param {boolean} patient
 * @returns {Uint32Array[]} The reports that are still to be sent.
 */
function solve(link, patient) {
  const start = performance.now();
  /** @type {Uint32Array[]} */
  const reports = [];
  search(link, patient, (/** @type {Uint32Array} */ report) => {
    reports.push(report);
    if (performance.now() - start > QUICK_MS) self.postMessage({ reports: reports.splice(0) });
  });
  return reports;
}

self.onmessage = ({ data: { module, link, patient, algorithm, items, seed } }) => {
  initSync({ module });
  // A worker that is started ahead of its first request gets only the module.
  if (link !== undefined) {
    self.postMessage({ reports: solve(link, patient), done: true });
  } else if (algorithm !== undefined) {
    hunt(algorithm, items, seed, (/** @type {string} */ record) => self.postMessage({ record }));
    self.postMessage({ done: true });
  }
};
