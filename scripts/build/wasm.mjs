import { execFile, execFileSync } from "node:child_process";
import { readFile, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { promisify } from "node:util";
import { filesUnder, hash, write } from "./files.mjs";

/**
 * @typedef {{ bytes: Buffer, bindings: string }} Module Its WebAssembly, and the path of its JavaScript.
 * @typedef {Record<"page" | "solver" | "library", Module>} Modules
 * @typedef {object} Recipe
 * @property {string} features
 * @property {string} profile
 * @property {string} [level] The release profile's opt-level.
 * @property {string[]} [passes] For wasm-opt.
 */

/**
 * gzip finds repeats only nearby. So like functions stand side by side, and stay functions: inlined, each copy
 * would have its own numbers for its variables. That takes a tenth off the download.
 */
const FOR_GZIP = ["--one-caller-inline-max-function-size", "14", "--reorder-functions-by-name"];

/** Control flow that is laid out afresh is smaller, once two rounds have cleared up after the flattening. */
const FOR_SIZE = ["--flatten", "--rereloop", "-Oz", "-Oz"];

/**
 * The page is tuned for size, since everyone loads it; the others for speed.
 * @type {Record<keyof Modules | "quick", Recipe>}
 */
const RECIPES = {
  page: { features: "ui", profile: "release", level: "z", passes: [...FOR_SIZE, ...FOR_GZIP] },
  solver: { features: "solver", profile: "release", level: "3", passes: ["-O2"] },
  library: { features: "api", profile: "release", level: "3", passes: ["-O2"] },
  quick: { features: "ui,solver,api", profile: "quick" },
};

/** Panic messages name source files, and a published site should not name its builder's home. */
const RUST_FLAGS = [`--remap-path-prefix=${homedir()}=~`, "-Ctarget-feature=+simd128"];

/**
 * Changes with all that a module is made from. Cargo cannot tell: the modules write over each other's output.
 * @param {Recipe} recipe
 */
async function fingerprint(recipe) {
  const unused = recipe.features.includes("ui") ? /^bin\/|\btests\b/ : /^(bin|app|ui)\/|\btests\b/;
  const sources = (await filesUnder("src")).filter((file) => !unused.test(file)).map((file) => `src/${file}`);
  const files = [...sources, "Cargo.toml", "Cargo.lock", "package-lock.json", "scripts/build/wasm.mjs"];
  const contents = await Promise.all(files.map(async (file) => file + (await readFile(file, "utf8"))));
  return hash([execFileSync("scripts/wasm-env.sh", ["rustc", "--version"]), ...contents].join("\0"));
}

/**
 * @param {string} folder
 * @param {Recipe} recipe
 */
function compile(folder, { features, profile, level }) {
  // wasm-pack would download a wasm-opt of its own.
  const options = ["--target", "web", "--mode", "no-install", "--no-pack", "--no-opt", "--out-dir", folder, "--out-name", "index"];
  const cargo = ["--locked", "--no-default-features", "--features", features];
  execFileSync("scripts/wasm-env.sh", ["wasm-pack", "--log-level", "warn", "build", "--profile", profile, ...options, "--", ...cargo], {
    stdio: "inherit",
    env: { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: level, CARGO_ENCODED_RUSTFLAGS: RUST_FLAGS.join("\x1f") },
  });
}

/**
 * Builds into target/bindings, unless that is up to date. Compiling blocks, so the compilers of
 * several modules take turns, while wasm-opt works beside the next.
 * @param {keyof typeof RECIPES} name
 * @returns {Promise<Module>}
 */
async function buildModule(name) {
  const recipe = RECIPES[name];
  const folder = `target/bindings/${name}`;
  const module = `${folder}/index_bg.wasm`;
  const stamp = `${folder}/fingerprint`;
  const wanted = await fingerprint(recipe);
  if ((await readFile(stamp, "utf8").catch(() => "")) !== wanted) {
    console.log(`==> Building the ${name} module with wasm-pack`);
    await rm(stamp, { force: true });
    compile(folder, recipe);
    if (recipe.passes) {
      await promisify(execFile)(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...recipe.passes, "--strip-debug", module, "-o", module]);
    }
    await write(stamp, wanted);
  }
  return { bytes: await readFile(module), bindings: `./${folder}/index.js` };
}

/** @returns {Promise<Modules>} */
export async function buildModules() {
  const [page, solver, library] = await Promise.all([buildModule("page"), buildModule("solver"), buildModule("library")]);
  return { page, solver, library };
}

/**
 * One unoptimised module that does the work of all three.
 * @returns {Promise<Modules>}
 */
export async function buildQuickModules() {
  const module = await buildModule("quick");
  return { page: module, solver: module, library: module };
}
