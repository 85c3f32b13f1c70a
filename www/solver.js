// The worker that searches for the optimum or for worst cases, checks proofs, and works out the plot of random instances.
import { Search, checkProof, hunt, initSync, study } from "#wasm/solver";

/** A quick search sends all its reports at its end, so that the page redraws once and not for each. */
const QUICK_MS = 30;

/** The last search, which goes on from where it was if its link is asked for again. @type {{ link: string, search: Search } | undefined} */
let kept;
/** Set while a search is under way. @type {(() => void) | undefined} */
let nextSlice;
/** A message to itself lets the page's messages in between slices, without a timer's delay. */
const wake = new MessageChannel();
wake.port1.onmessage = () => nextSlice?.();

/**
 * @param {string} link
 * @param {boolean} patient
 */
function solve(link, patient) {
  if (kept?.link !== link) {
    kept?.search.free();
    kept = { link, search: new Search(link) };
  }
  const { search } = kept;
  const start = performance.now();
  /** @type {Uint32Array[]} */
  const reports = [];
  search.begin(patient);
  nextSlice = () => {
    if (search.work((/** @type {Uint32Array} */ report) => reports.push(report))) return finish(reports);
    if (reports.length > 0 && performance.now() - start > QUICK_MS) self.postMessage({ reports: reports.splice(0) });
    wake.port2.postMessage(null);
  };
  nextSlice();
}

/** @param {Uint32Array[]} reports */
function finish(reports) {
  nextSlice = undefined;
  self.postMessage({ reports, done: true });
}

self.onmessage = ({ data: { module, stop, link, patient, algorithm, items, seed, size, classes, toProve, best } }) => {
  // A search may have ended while the page asked it to stop.
  if (stop) return nextSlice && finish([]);
  initSync({ module });
  // A worker that is started ahead of its first request gets only the module.
  if (link !== undefined) {
    solve(link, patient);
  } else if (algorithm !== undefined) {
    hunt(algorithm, items, seed, (/** @type {string} */ record) => self.postMessage({ record }));
    self.postMessage({ done: true });
  } else if (toProve !== undefined) {
    self.postMessage({ proof: checkProof(toProve, best), done: true });
  } else if (size !== undefined) {
    study(size, classes, (/** @type {Uint32Array} */ average) => self.postMessage({ average }));
    self.postMessage({ done: true });
  }
};
