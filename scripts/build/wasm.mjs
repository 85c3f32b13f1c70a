import { execFile, execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { promisify } from "node:util";
import { hash } from "./files.mjs";

/** The page is tuned for size, since everyone loads it; the others for speed. */
const BUILDS = {
  page: { features: "ui", level: "z", pass: "-Oz" },
  solver: { features: "solver", level: "3", pass: "-O2" },
  library: { features: "api", level: "3", pass: "-O2" },
};

/** @typedef {Record<keyof typeof BUILDS, Buffer>} Modules */

/**
 * @param {string} name
 * @param {string} pass
 */
async function optimise(name, pass) {
  const input = `target/bindings/${name}/index_bg.wasm`;
  const output = `target/bindings/${name}-${hash(await readFile(input))}.wasm`;
  if (!existsSync(output)) {
    await promisify(execFile)(process.execPath, ["node_modules/binaryen/bin/wasm-opt", pass, "--strip-debug", input, "-o", output]);
  }
  return readFile(output);
}

/**
 * Builds the crate once for each module. Their JavaScript bindings land in target/bindings.
 * @returns {Promise<Modules>}
 */
export async function buildModules() {
  const modules = [];
  for (const [name, { features, level, pass }] of Object.entries(BUILDS)) {
    console.log(`==> Building the ${name} module with wasm-pack`);
    const options = ["--target", "web", "--mode", "no-install", "--no-pack", "--out-dir", `target/bindings/${name}`, "--out-name", "index"];
    const cargo = ["--locked", "--no-default-features", "--features", features];
    execFileSync("scripts/wasm-env.sh", ["wasm-pack", "--log-level", "warn", "build", ...options, "--", ...cargo], {
      stdio: "inherit",
      env: {
        ...process.env,
        CARGO_PROFILE_RELEASE_OPT_LEVEL: level,
        // Panic messages name source files, and a published site should not name its builder's home.
        CARGO_ENCODED_RUSTFLAGS: [`--remap-path-prefix=${homedir()}=~`, "-Ctarget-feature=+simd128"].join("\x1f"),
      },
    });
    modules.push(optimise(name, pass).then((bytes) => [name, bytes]));
  }
  return Object.fromEntries(await Promise.all(modules));
}
