// The set-up scripts, against a release server and programs that the test provides.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { listen } from "../../scripts/server.mjs";
import { run, test } from "./outside.js";

/** Writes shell scripts into a new folder, and returns the folder. */
function programs(folder, scripts) {
  mkdirSync(folder, { recursive: true });
  for (const [name, body] of Object.entries(scripts)) writeFileSync(path.join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return folder;
}

/** Runs a script with an empty tool cache, and with these programs in place of the machine's. */
function setUp(folder, command, scripts, settings = {}) {
  const PATH = `${programs(path.join(folder, "bin"), scripts)}:${process.env.PATH}`;
  const env = { ...process.env, PATH, XDG_CACHE_HOME: folder, no_proxy: "127.0.0.1", ...settings };
  return new Promise((resolve) => {
    execFile(`scripts/${command[0]}`, command.slice(1), { env }, (error, _, said) => resolve({ status: error?.code ?? 0, said }));
  });
}

const LINUX = 'if [ "$1" = -s ]; then echo Linux; else echo x86_64; fi';
const RELEASE = "wasm-bindgen-9.9.9-x86_64-unknown-linux-musl";

for (const [checksum, isUsed, words] of [
  ["right", true, "Downloaded"],
  ["wrong", false, "does not match its published checksum"],
  [404, true, "has no published checksum"],
  [500, false, "could not be fetched"],
]) {
  test(`a download whose checksum is ${checksum} is ${isUsed ? "used" : "never run"}`, async ({ folder }) => {
    const trace = path.join(folder, "was-run");
    programs(path.join(folder, RELEASE), { "wasm-bindgen": `touch '${trace}'; echo wasm-bindgen 9.9.9` });
    run(folder, "tar", ["-czf", "release.tar.gz", RELEASE]);
    const archive = readFileSync(path.join(folder, "release.tar.gz"));
    const sum = createHash("sha256").update(checksum === "right" ? archive : "other").digest("hex");
    const server = await listen((request, response) => {
      if (request.url.endsWith(".tar.gz")) response.end(archive);
      else response.writeHead(Number(checksum) || 200).end(`${sum}  gh-release/${RELEASE}.tar.gz\n`);
    });
    const scripts = { uname: LINUX, cargo: "echo cargo was called >&2" };
    const { status, said } = await setUp(folder, ["setup-tool.sh", "wasm-bindgen", "9.9.9"], scripts, { BPPS_RELEASES: server.url });
    server.close();
    expect(said).toContain(words);
    expect([status, existsSync(trace), said.includes("cargo was called")]).toEqual([0, isUsed, !isUsed]);
  });
}

for (const [failure, rustup, words] of [
  ["an error", "echo 'error: no space left' >&2; exit 1", "error: no space left"],
  ["a timeout", "exit 124", "did not finish in 90 seconds"],
]) {
  test(`${failure} of rustup is reported where Debian's compiler cannot be had`, async ({ folder }) => {
    const scripts = { rustc: `echo '${folder}'`, rustup, sudo: 'exec "$@"', "apt-get": '[ "$1" = update ]', "apt-cache": "exit 100" };
    const { status, said } = await setUp(folder, ["setup-wasm.sh"], scripts);
    expect(status).toBe(1);
    expect(said).toContain(words);
    expect(said).not.toMatch(/Debian|apt/);
  });
}
