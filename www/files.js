// The worker that reads and writes files for the page.
import { initSync, readForPage, writeForPage } from "#wasm/library";

/** One byte past the readers' limit of 64 MB is enough for them to refuse a file. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

self.onmessage = async ({ data }) => {
  try {
    initSync({ module: data.module });
    if (data.file) {
      const bytes = new Uint8Array(await data.file.slice(0, MOST_BYTES).arrayBuffer());
      return self.postMessage({ preview: readForPage(bytes, data.options, data.maxItems), done: true });
    }
    const [text, notices] = writeForPage(data.link, data.format, data.blackAndWhite, data.everyBin, data.optimum, data.byClass);
    self.postMessage({ text, notices, done: true });
  } catch (error) {
    if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) return self.postMessage({ crashed: true });
    self.postMessage({ error: error.message, done: true });
  }
};
