import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * Serves requests on loopback.
 * @param {import("node:http").RequestListener} handler
 * @param {number} [port] Default: any free one.
 */
export async function listen(handler, port = 0) {
  const server = createServer(handler).listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${address.port}/`, close };
}

/**
 * A plain file host.
 * @param {string} folder
 */
export const files = (folder) => sirv(folder, { dev: true });

/**
 * Serves for a person: on PORT or 8080 if that is free, with the address printed.
 * @param {import("node:http").RequestListener} handler
 */
export async function announce(handler) {
  const port = Number(process.env.PORT ?? 8080);
  const { url } = await listen(handler, port).catch(() => {
    console.log(`==> Port ${port} is taken, so another is used`);
    return listen(handler);
  });
  console.log(`==> Open ${url} (Ctrl-C stops the server)`);
}
