// The visualizer inside another page. A shadow root keeps the two sets of styles apart.
import { embed, initSync } from "#wasm/page";
import { createHost } from "../host.js";
import { compilePacked, workerFrom } from "../packed.js";

/** @type {Set<HTMLElement>} */
const roots = new Set();

function crashed() {
  for (const root of roots) {
    root.setAttribute("role", "alert");
    root.replaceChildren("Something went wrong inside this figure. Reload the page to see it again.");
  }
}

const host = createHost({ compile: () => compilePacked(MOUNTING.modules.solver), spawn: () => workerFrom(MOUNTING.solverWorker) }, crashed);
const styles = new CSSStyleSheet();
styles.replaceSync(MOUNTING.styles);
// A shadow root cannot have fonts of its own. Their names are ours, so the host's text does not change.
for (const { family, weight, style, url } of MOUNTING.fonts) {
  document.fonts.add(new FontFace(family, `url("${url}")`, { weight: String(weight), style }));
}
const started = compilePacked(MOUNTING.modules.page).then((module) => initSync({ module }));

/**
 * @param {Element} element
 * @param {string} address
 */
export async function mountLink(element, address) {
  await started;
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
