// The worker that reads and writes files for the page, and marks homework.
import { handoutForPage, initSync, markForPage, readDeckForPage, readForPage, writeForPage } from "#wasm/library";

/** One byte past the readers' limit of 64 MB is enough for them to refuse a file. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

/** @param {File} file */
const bytesOf = async (file) => new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());

/** @param {MessageEvent["data"]} request */
async function replyTo(request) {
  if (request.file) {
    const bytes = await bytesOf(request.file);
    const deck = readDeckForPage(bytes);
    return deck ? { deck } : { preview: readForPage(bytes, request.options, request.maxItems) };
  }
  if (request.homework) {
    const files = /** @type {File[]} */ (request.answers);
    return markForPage(request.homework, files.map((file) => file.name), await Promise.all(files.map(bytesOf)), request.columns);
  }
  if (request.deck) return { text: handoutForPage(request.deck, request.site) };
  const [text, notices] = writeForPage(request.link, request.format, request.look, request.reports);
  return { text, notices };
}

self.onmessage = async ({ data }) => {
  try {
    initSync({ module: data.module });
    self.postMessage({ ...(await replyTo(data)), done: true });
  } catch (error) {
    if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) return self.postMessage({ crashed: true });
    self.postMessage({ error: error.message, done: true });
  }
};
