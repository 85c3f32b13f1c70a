import { buildFonts } from "./fonts.mjs";
import { buildPackage } from "./package.mjs";
import { buildSingleFile, buildSite } from "./site.mjs";
import { buildModules } from "./wasm.mjs";

const modules = await buildModules();
const fonts = await buildFonts();
await buildSite(modules, fonts);
await buildSingleFile(modules, fonts);
await buildPackage(modules, fonts);
console.log("==> Wrote the site to dist/ and the package to pkg/");
