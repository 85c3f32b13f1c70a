// The visualizer inside another page. A shadow root keeps the two sets of styles apart.
import init, { embed } from "#wasm/page";
import { createHost } from "./host.js";
import { compileFrom, workerFrom } from "./loading.js";

/** Spelled out, so that bundlers find the files. */
const urls = { page: new URL("./page.wasm", import.meta.url), solver: new URL("./solver.wasm", import.meta.url) };
/** @type {Set<HTMLElement>} */
const roots = new Set();

function crashed() {
  for (const root of roots) {
    root.setAttribute("role", "alert");
    root.replaceChildren("Something went wrong inside this figure. Reload the page to see it again.");
  }
}

const host = createHost({ compile: () => compileFrom(urls.solver), spawn: () => workerFrom(MOUNTING.solver) }, crashed);
const styles = new CSSStyleSheet();
styles.replaceSync(MOUNTING.styles);
// A shadow root cannot have fonts of its own. Their names are ours, so the host's text does not change.
for (const { family, weight, style, url } of MOUNTING.fonts) {
  document.fonts.add(new FontFace(family, `url("${url}")`, { weight: String(weight), style }));
}
await init({ module_or_path: await compileFrom(urls.page) });

/**
 * @param {Element} element
 * @param {string} address
 */
export function mountLink(element, address) {
  const container = document.createElement("div");
  const shadow = container.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [styles];
  const root = shadow.appendChild(Object.assign(document.createElement("div"), { className: "bpps" }));
  const embedded = embed(root, host, address);
  element.append(container);
  roots.add(root);
  return {
    unmount() {
      if (roots.delete(root)) embedded.destroy();
      container.remove();
    },
  };
}
