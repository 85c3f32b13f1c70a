// The package's entry point. bpps.d.ts documents it. Its WebAssembly is inside it, and it has no
// top-level await, since bundlers and WebKit each go wrong on a separate file or on that await.
import * as bindings from "#wasm/library";
import { unpack } from "../packed.js";
import { missingSupport } from "../support.js";

let isStarted = false;

/** The module starts at its first use, so a page that only mounts a link never waits for it. */
function start() {
  if (!isStarted) bindings.initSync({ module: unpack(LIBRARY) });
  isStarted = true;
}

/**
 * @param {unknown} input
 * @param {string} caller
 */
function toBytes(input, caller) {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw new TypeError(`${caller} takes a file's bytes or its text.`);
}

/** @type {typeof import("./bpps.js").parse} */
export function parse(input, options) {
  start();
  const [instance, notices] = bindings.parse(toBytes(input, "parse"), {
    capacity: options?.capacity?.toString(),
    binCost: options?.binCost?.toString(),
    columns: Object.entries(options?.columns ?? {}).map(([meaning, column]) => `${meaning}=${column ?? "none"}`),
    pick: options?.pick?.toString(),
    layout: options?.layout,
    decimalMark: options?.decimalMark,
  });
  // Not enumerable, so that the instance can be saved or compared as it is.
  return Object.defineProperty(instance, "notices", { value: notices });
}

/** @type {typeof import("./bpps.js").solve} */
export function solve(instance, options) {
  start();
  return bindings.solve(instance, options);
}

/** @type {typeof import("./bpps.js").prove} */
export function prove(instance, options) {
  start();
  return bindings.prove(instance, options);
}

/** @type {typeof import("./bpps.js").verify} */
export function verify(instance, proof) {
  start();
  return bindings.verify(instance, toBytes(proof, "verify"));
}

/** @type {typeof import("./bpps.js").trace} */
export function trace(instance, options) {
  start();
  return bindings.trace(instance, options);
}

/** @type {typeof import("./bpps.js").encodeLink} */
export function encodeLink(state) {
  start();
  return bindings.encodeLink(state);
}

/** @type {typeof import("./bpps.js").decodeLink} */
export function decodeLink(link) {
  start();
  return bindings.decodeLink(String(link));
}

/** @type {typeof import("./bpps.js").figure} */
export function figure(subject, options) {
  start();
  return bindings.figure(subject && "items" in subject ? { ...options, instance: subject } : { ...subject, ...options }, options);
}

/** @type {typeof import("./bpps.js").mount} */
export async function mount(element, { link, ...state } = {}) {
  if (typeof Element === "undefined" || !(element instanceof Element)) throw new TypeError("mount takes an element of a page.");
  const missing = missingSupport();
  if (missing) throw new Error(missing);
  const address = link ?? (state.instance || state.example ? encodeLink(state) : "");
  // Only a page that mounts loads the visualizer.
  const { mountLink } = await import("./mount.js");
  return mountLink(element, String(address));
}
