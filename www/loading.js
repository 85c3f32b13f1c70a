/** @param {URL} url */
export async function compileFrom(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  // Streaming needs the right media type, which plain file hosts do not always send.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** @type {Map<string, string>} */
const scriptUrls = new Map();

/**
 * For where a worker's script cannot be a file of the page's own origin.
 * @param {string} source
 */
export function workerFrom(source) {
  const url = scriptUrls.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  scriptUrls.set(source, url);
  return new Worker(url);
}
