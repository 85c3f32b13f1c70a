// The entry point of the single file, which holds its modules and workers.
import { compilePacked, workerFrom } from "./packed.js";
import { boot } from "./start.js";

boot({
  compile: (name) => compilePacked(BUILD.modules[name]),
  spawn: (name) => workerFrom(BUILD.workers[name]),
  loadQr: () => import("./qr.js"),
  isSingleFile: true,
});
