// The worker that reads files for the page.
import { initSync, readForPage } from "#wasm/library";

/** One byte past the readers' limit of 64 MB is enough for them to refuse a file. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

self.onmessage = async ({ data: { module, file, maxItems } }) => {
  try {
    initSync({ module });
    const [link, notices] = readForPage(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), maxItems);
    self.postMessage({ link, notices, done: true });
  } catch (error) {
    const refused = error instanceof Error && !(error instanceof WebAssembly.RuntimeError);
    self.postMessage(refused ? { error: error.message, done: true } : { crashed: true });
  }
};
