// What the Rust page needs from JavaScript. Its other half is src/ui/browser/host.rs.
import { save } from "./save.js";

/** A cancelled search gets this long to pause. Only one that is still reading a huge instance needs more. */
const GRACE_MS = 1000;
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
  /** The link whose search each solver has kept. @type {WeakMap<Worker, string | undefined>} */
  const links = new WeakMap();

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
    if (idle.length >= MOST_IDLE) idle.shift()?.terminate();
    idle.push(solver);
    solver.onerror = (event) => {
      event.preventDefault();
      solver.terminate();
      if (idle.includes(solver)) idle.splice(idle.indexOf(solver), 1);
    };
  }

  /**
   * The idle solver that has kept this link's search, or else the one that has waited longest.
   * @param {string | undefined} link
   */
  function takeIdle(link) {
    const kept = idle.findIndex((solver) => links.get(solver) === link);
    return idle.splice(Math.max(kept, 0), 1).pop();
  }

  /**
   * Sends one request. Cancelling pauses a search for the optimum, and terminates any other work.
   * @param {WorkerName} name
   * @param {{ link?: string }} request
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
      const busy = (worker = (name === "solver" ? takeIdle(request.link) : undefined) ?? assets.spawn(name));
      links.set(busy, request.link);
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
      if (isWanted && worker && name === "solver" && request.link !== undefined) {
        worker.postMessage({ stop: true });
        setTimeout(() => worker?.terminate(), GRACE_MS);
      } else if (isWanted) {
        worker?.terminate();
      }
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
