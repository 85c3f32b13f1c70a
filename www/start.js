// Starts the page, from whichever form its build has.
import init, { embed, start } from "#wasm/page";
import { createHost } from "./host.js";
import { asksForEmbed, placeOf, withoutEmbed } from "./place.js";
import { OLDEST_BROWSERS, missingSupport } from "./support.js";

/**
 * @typedef {object} Form What differs between the site, the single file and a package for a course site.
 * @property {() => Promise<typeof import("./qr.js")>} loadQr
 * @property {(title: string, link: string) => Promise<Uint8Array>} makePackage
 * @property {string} [packageLink]
 * @property {ReturnType<typeof import("./scorm/session.js").joinCourseSite>} [courseSite]
 * @property {boolean} isSingleFile
 * @typedef {import("./host.js").Assets & Form} Build
 * @typedef {ReturnType<typeof createHost>} Host
 */

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const splash = /** @type {HTMLElement} */ (document.getElementById("splash"));
const notice = /** @type {HTMLElement} */ (document.getElementById("loading"));

/**
 * @param {string} message
 * @param {unknown} [cause]
 */
function fail(message, cause = "") {
  const detail = Object.assign(document.createElement("small"), { textContent: String(cause) });
  const reload = Object.assign(document.createElement("button"), { textContent: "Reload", className: "button" });
  reload.onclick = () => location.reload();
  notice.setAttribute("role", "alert");
  notice.replaceChildren(message, detail, reload);
  app.hidden = true;
  document.body.append(splash);
}

/** @param {Host} host */
function startCompact(host) {
  document.body.classList.add("framed");
  app.setAttribute("role", "main");
  app.append(Object.assign(document.createElement("h1"), { textContent: document.title, className: "unseen" }));
  const stage = app.appendChild(document.createElement("div"));
  /** @type {ReturnType<typeof embed> | undefined} */
  let shown;
  const showLink = () => {
    shown?.destroy();
    shown = undefined;
    try {
      shown = embed(stage, host, location.hash);
      app.hidden = false;
      splash.remove();
    } catch (error) {
      fail("This figure cannot be shown.", /** @type {Error} */ (error).message);
    }
  };
  showLink();
  window.addEventListener("hashchange", showLink);
}

/**
 * @param {Host} host
 * @param {Build} build
 */
function startWhole(host, build) {
  const url = new URL(location.href);
  try {
    // Otherwise a reload, by when the address has a link, would show the compact stepper.
    if (url.searchParams.has("embed")) history.replaceState(history.state, "", withoutEmbed(url));
  } catch {
    // Where the address cannot be changed, it never gets a link either.
  }
  const qrCode = async (/** @type {string} */ text) => (await build.loadQr()).qrCode(text);
  /** @type {(name: string, title: string, link: string) => Promise<void>} */
  const savePackage = async (name, title, link) => host.save(name, await build.makePackage(title, link));
  const { packageLink, courseSite } = build;
  splash.remove();
  start(app, { ...host, qrCode, savePackage, packageLink, courseSite, place: placeOf(url, build.isSingleFile) });
}

/** @param {Build} build */
async function run(build) {
  await init({ module_or_path: await build.compile("page") });
  const host = createHost(build, (reason) =>
    fail("Something went wrong inside this page. Reload it to go on from where your work was last kept.", reason),
  );
  if (!build.packageLink && asksForEmbed(new URL(location.href))) startCompact(host);
  else startWhole(host, build);
}

/** @param {Build} build */
export async function boot(build) {
  const missing = missingSupport();
  if (missing) return fail(missing);
  await run(build).catch((error) => {
    const advice = error instanceof WebAssembly.CompileError ? `The browser refused it. ${OLDEST_BROWSERS}` : "Check the connection.";
    fail(`This page could not load its WebAssembly. ${advice}`, error);
  });
}
