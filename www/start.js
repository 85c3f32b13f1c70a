import init, { start } from "#wasm/page";
import { assets } from "./assets.js";
import { createHost } from "./host.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const splash = /** @type {HTMLElement} */ (document.getElementById("splash"));
const notice = /** @type {HTMLElement} */ (document.getElementById("loading"));

/**
 * @param {string} message
 * @param {unknown} cause
 */
function fail(message, cause) {
  const detail = Object.assign(document.createElement("small"), { textContent: String(cause) });
  const reload = Object.assign(document.createElement("button"), { textContent: "Reload", className: "button" });
  reload.onclick = () => location.reload();
  notice.setAttribute("role", "alert");
  notice.replaceChildren(message, detail, reload);
  app.hidden = true;
  document.body.append(splash);
}

async function boot() {
  await init({ module_or_path: await assets.compile("page") });
  splash.remove();
  const crashed = (/** @type {string} */ reason) =>
    fail("Something went wrong inside this page. Reload it to go on from where your work was last kept.", reason);
  start(app, createHost(assets, crashed));
}

boot().catch((error) =>
  fail("This page could not load its WebAssembly. Check the connection, and that the browser allows WebAssembly.", error),
);
