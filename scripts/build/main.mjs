import { buildFonts } from "./fonts.mjs";
import { buildPackage } from "./package.mjs";
import { buildSite } from "./site.mjs";
import { buildModules } from "./wasm.mjs";

const modules = await buildModules();
const fonts = await buildFonts();
await buildSite(modules, fonts);
await buildPackage(modules);
console.log("==> Wrote the site to dist/ and the package to pkg/");
