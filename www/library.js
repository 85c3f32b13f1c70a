// The package's entry point. bpps.d.ts documents it.
import init, * as wasm from "#wasm/library";

const source = new URL("./bpps.wasm", import.meta.url);
// Bundlers must not try to resolve Node's module for a browser.
const fileSystem = "node:fs/promises";
await init({
  module_or_path:
    source.protocol === "file:" ? await (await import(/* @vite-ignore */ /* webpackIgnore: true */ fileSystem)).readFile(source) : source,
});

/** @param {unknown} input */
function toBytes(input) {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw new TypeError("parse takes a file's bytes or its text.");
}

/** @type {typeof import("./bpps.js").parse} */
export function parse(input, options) {
  const [instance, notices] = wasm.parse(toBytes(input), options?.capacity?.toString(), options?.binCost?.toString());
  // Not enumerable, so that the instance can be saved or compared as it is.
  return Object.defineProperty(instance, "notices", { value: notices });
}

/** @type {typeof import("./bpps.js").decodeLink} */
export function decodeLink(link) {
  return wasm.decodeLink(String(link));
}

/** @type {typeof import("./bpps.js").figure} */
export function figure(subject, options) {
  return wasm.figure(subject && "items" in subject ? { ...options, instance: subject } : { ...subject, ...options }, options);
}

/** @type {typeof import("./bpps.js").mount} */
export async function mount(element, { link, ...state } = {}) {
  if (typeof Element === "undefined" || !(element instanceof Element)) throw new TypeError("mount takes an element of a page.");
  const address = link ?? (state.instance || state.example ? wasm.encodeLink(state) : "");
  // Only a page that mounts loads the visualizer.
  const { mountLink } = await import("./mount.js");
  return mountLink(element, String(address));
}

export const { solve, trace, encodeLink } = wasm;
