// What the Rust page needs from JavaScript. Its other half is src/ui/browser/host.rs.
import { save } from "./save.js";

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
  /** Workers that finished their request. @type {Map<WorkerName, Worker>} */
  const idle = new Map();

  /**
   * Sends one request. A busy worker cannot be interrupted, so cancelling terminates it.
   * @param {WorkerName} name
   * @param {object} request
   * @param {(reply: object) => void} onReply
   * @returns {() => void} Cancels; no reply follows.
   */
  function work(name, request, onReply) {
    /** @type {Worker | undefined} */
    let worker;
    let over = false;
    const cancel = () => {
      if (!over) worker?.terminate();
      over = true;
    };
    /** @param {string} cause */
    const fail = (cause) => {
      if (over) return;
      cancel();
      onReply({ error: `The ${name === "files" ? "file worker" : name} ${cause}.`, done: true });
    };
    /** @param {WebAssembly.Module} module */
    const send = (module) => {
      if (over) return;
      const busy = (worker = idle.get(name) ?? assets.spawn(name));
      idle.delete(name);
      busy.onerror = (event) => {
        event.preventDefault();
        fail("stopped unexpectedly");
      };
      busy.onmessage = ({ data }) => {
        if (over) return;
        if (data.crashed) return fail("stopped unexpectedly");
        if (data.done) {
          over = true;
          // The solver is needed again at the next edit. The file worker may hold a large file's memory.
          (name === "solver" ? idle.get(name) : busy)?.terminate();
          if (name === "solver") idle.set(name, busy);
        }
        onReply(data);
      };
      busy.postMessage({ module, ...request });
    };
    const module = modules.get(name) ?? assets.compile(name);
    modules.set(name, module);
    module.then(send).catch(() => {
      modules.delete(name);
      fail("could not be loaded. Check the connection and try again");
    });
    return cancel;
  }

  /** @param {boolean} wanted */
  function fullscreen(wanted) {
    if (wanted === Boolean(document.fullscreenElement)) return;
    // Browsers refuse without a click, and some phones always do. Presenting then fills the window.
    if (wanted && !navigator.userActivation?.isActive) return;
    (wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
  }

  return { work, fullscreen, save, crashed };
}
