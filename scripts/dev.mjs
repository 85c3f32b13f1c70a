// Serves a quick build of the page, and brings it up to date each time that the page is loaded.
import { buildFonts } from "./build/fonts.mjs";
import { publicUrl } from "./build/public-url.mjs";
import { buildSite } from "./build/site.mjs";
import { buildQuickModules } from "./build/wasm.mjs";
import { announce, files } from "./server.mjs";

const FOLDER = "target/quick-site";

const fonts = await buildFonts();
const rebuild = async () => buildSite(FOLDER, { modules: await buildQuickModules(), fonts, publicUrl: publicUrl() }, { worksOffline: false });
let latest = rebuild();
await latest;

const serve = files(FOLDER);
await announce(async (request, response) => {
  const isPage = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
  if (isPage) latest = latest.then(rebuild, rebuild);
  try {
    await latest;
    serve(request, response);
  } catch (error) {
    response.writeHead(500, { "Content-Type": "text/plain; charset=utf-8" }).end(`The build failed. The terminal has the compiler's report.\n\n${error}`);
  }
});
