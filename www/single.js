// The entry point of the single file, which holds its modules and workers.
import { compilePacked, workerFrom } from "./packed.js";
import { PACKAGE_META, scormPackage } from "./scorm/package.js";
import { joinCourseSite } from "./scorm/session.js";
import { boot } from "./start.js";

// Before anything is drawn, the document is still the file.
const ownText = `<!doctype html>${document.documentElement.outerHTML}`;
const packageLink = document.querySelector(`meta[name=${PACKAGE_META}]`)?.getAttribute("content") ?? undefined;

boot({
  compile: (name) => compilePacked(BUILD.modules[name]),
  spawn: (name) => workerFrom(BUILD.workers[name]),
  loadQr: () => import("./qr.js"),
  makePackage: async (title, link) => scormPackage(ownText, title, link),
  packageLink,
  courseSite: packageLink === undefined ? undefined : joinCourseSite(),
  isSingleFile: true,
});
