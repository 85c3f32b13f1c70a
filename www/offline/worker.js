// The service worker. Each build has a cache of its own, complete before it is used, and an old one
// stays until the last tab that might need it has closed.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Other sites on this origin have caches too. */
const PREFIX = `bpps ${scope} `;
const CACHE = PREFIX + OFFLINE.id;
/** A connection that hangs is treated as none. */
const PATIENCE_MS = 4000;

worker.addEventListener("install", (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(OFFLINE.files)));
});

worker.addEventListener("activate", (event) => {
  const clear = async () => {
    const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(old.map((name) => caches.delete(name)));
  };
  event.waitUntil(clear().then(() => worker.clients.claim()));
});

/**
 * The newest page if the network has it. Otherwise this build's own, which is in this script so
 * that it always matches the cache.
 * @param {Request} request
 */
async function page(request) {
  const fresh = await fetch(request.url, { cache: "no-cache", redirect: "manual", signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  return fresh && fresh.status < 500 ? fresh : new Response(OFFLINE.page, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (!request.url.startsWith(scope)) return;
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) event.respondWith(page(request));
  // An asset's name says what is in it, so any build's copy will do.
  else if (path.startsWith("assets/")) event.respondWith(caches.match(request, { ignoreVary: true }).then((cached) => cached ?? fetch(request)));
});
