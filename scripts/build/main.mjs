// Writes dist/ and pkg/, in the checkout or in the folder that the first argument names.
import path from "node:path";
import { buildFonts } from "./fonts.mjs";
import { buildPackage } from "./package.mjs";
import { publicUrl } from "./public-url.mjs";
import { buildSingleFile, buildSite, buildZip } from "./site.mjs";
import { buildModules } from "./wasm.mjs";

const [site, library] = ["dist", "pkg"].map((name) => path.join(process.argv[2] ?? ".", name));
const parts = { publicUrl: publicUrl(), modules: await buildModules(), fonts: await buildFonts() };
await buildSite(site, parts, { worksOffline: true });
await buildSingleFile(site, parts);
await buildZip(site);
await buildPackage(library, parts);
console.log(`==> Wrote the site to ${site}/, zipped as ${site}/bpps-site.zip, and the package to ${library}/`);
