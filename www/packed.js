// Parts that travel inside a script, where no file can be relied on to lie beside it.
import { gunzipSync } from "fflate";

/**
 * The reverse of `pack` in scripts/build/files.mjs.
 * @param {string} packed
 */
export function unpack(packed) {
  const letters = atob(packed);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return gunzipSync(bytes);
}

/** @param {string} packed */
export const compilePacked = async (packed) => WebAssembly.compile(unpack(packed));

/** @type {Map<string, string>} */
const scriptUrls = new Map();

/** @param {string} source */
export function workerFrom(source) {
  const url = scriptUrls.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  scriptUrls.set(source, url);
  return new Worker(url);
}
