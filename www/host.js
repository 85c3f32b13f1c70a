// What the Rust page needs from JavaScript. Its other half is src/ui/browser/host.rs.
import { save } from "./save.js";

/** A small search ends sooner than a worker starts, so a cancelled one gets this long to end and be used again. */
const GRACE_MS = 40;
/** During a drag, one solver takes the new instance while another ends the old. */
const MOST_IDLE = 2;

/**
 * @typedef {"files" | "solver"} WorkerName
 * @typedef {object} Assets Where a build keeps its parts.
 * @property {(name: WorkerName | "page") => Promise<WebAssembly.Module>} compile
 * @property {(name: WorkerName) => Worker} spawn
 */

/**
 * @param {Assets} assets
 * @param {(reason: string) => void} crashed
 */
export function createHost(assets, crashed) {
  /** Compiled once, so that restarting a worker is quick. @type {Map<WorkerName, Promise<WebAssembly.Module>>} */
  const modules = new Map();
  /** Solvers that wait for a request, so that one is ready at the next edit. @type {Worker[]} */
  const idle = [];

  /** @param {WorkerName} name */
  function compiled(name) {
    const module = modules.get(name) ?? assets.compile(name);
    modules.set(name, module);
    module.catch(() => modules.delete(name));
    return module;
  }

  /**
   * Starts a solver unless one is waiting. If that fails, the request that needs it says so.
   * @param {"solver"} name
   */
  function prepare(name) {
    const start = (/** @type {WebAssembly.Module} */ module) => {
      if (idle.length > 0) return;
      const worker = assets.spawn(name);
      worker.postMessage({ module });
      rest(worker);
    };
    compiled(name).then(start).catch(() => {});
  }

  /** @param {Worker} solver */
  function rest(solver) {
    if (idle.length >= MOST_IDLE) return solver.terminate();
    idle.push(solver);
    solver.onerror = (event) => {
      event.preventDefault();
      solver.terminate();
      if (idle.includes(solver)) idle.splice(idle.indexOf(solver), 1);
    };
  }

  /**
   * Sends one request. A busy worker cannot be interrupted, so cancelling terminates it, unless it soon ends by itself.
   * @param {WorkerName} name
   * @param {object} request
   * @param {(reply: object) => void} onReply
   * @returns {() => void} Cancels; no reply follows.
   */
  function work(name, request, onReply) {
    /** Set for as long as it is busy with this request. @type {Worker | undefined} */
    let worker;
    let isWanted = true;
    /** @param {string} cause */
    const fail = (cause) => {
      worker?.terminate();
      if (isWanted) onReply({ error: `The ${name === "files" ? "file worker" : name} ${cause}.`, done: true });
      isWanted = false;
    };
    /** @param {WebAssembly.Module} module */
    const send = (module) => {
      if (!isWanted) return;
      const busy = (worker = (name === "solver" ? idle.pop() : undefined) ?? assets.spawn(name));
      busy.onerror = (event) => {
        event.preventDefault();
        fail("stopped unexpectedly");
      };
      busy.onmessage = ({ data }) => {
        if (data.crashed) return fail("stopped unexpectedly");
        if (data.done) {
          worker = undefined;
          // The file worker may hold a large file's memory.
          if (name === "solver") rest(busy);
          else busy.terminate();
        }
        if (isWanted) onReply(data);
      };
      busy.postMessage({ module, ...request });
    };
    compiled(name).then(send).catch(() => fail("could not be loaded. Check the connection and try again"));
    return () => {
      if (isWanted && worker) setTimeout(() => worker?.terminate(), GRACE_MS);
      isWanted = false;
    };
  }

  /** @param {boolean} wanted */
  function fullscreen(wanted) {
    if (wanted === Boolean(document.fullscreenElement)) return;
    // Browsers refuse without a click, and some phones always do. Presenting then fills the window.
    if (wanted && !navigator.userActivation?.isActive) return;
    (wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
  }

  return { work, prepare, fullscreen, save, crashed };
}
