// Starts the page, from whichever form its build has.
import init, { embed, start } from "#wasm/page";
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

/** @param {import("./host.js").Assets} assets */
async function run(assets) {
  await init({ module_or_path: await assets.compile("page") });
  splash.remove();
  const crashed = (/** @type {string} */ reason) =>
    fail("Something went wrong inside this page. Reload it to go on from where your work was last kept.", reason);
  const host = createHost(assets, crashed);
  if (!new URLSearchParams(location.search).has("embed")) return start(app, host);
  document.body.classList.add("framed");
  app.setAttribute("role", "main");
  app.append(Object.assign(document.createElement("h1"), { textContent: document.title, className: "unseen" }));
  const stage = app.appendChild(document.createElement("div"));
  try {
    embed(stage, host, location.hash);
  } catch (error) {
    fail("This figure cannot be shown.", /** @type {Error} */ (error).message);
  }
}

/** @param {import("./host.js").Assets} assets */
export function boot(assets) {
  return run(assets).catch((error) =>
    fail("This page could not load its WebAssembly. Check the connection, and that the browser allows WebAssembly.", error),
  );
}
