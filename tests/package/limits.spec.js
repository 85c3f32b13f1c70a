import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { expect } from "@playwright/test";
import { run, test } from "./outside.js";

const json = (classes, items) => `{"capacity": 9, "binCost": 1, "classes": [${classes}], "items": [${items}]}`;
const CLASS = '{"setupWeight":0,"setupCost":0}';

/** A link that unpacks to 4 GB of zeros: one block of 16 MB, repeated. */
function bomb() {
  const block = deflateRawSync(Buffer.alloc(2 ** 24), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(256).fill(block)]).toString("base64");
  return `#instance=${packed.replaceAll("=", "").replaceAll("Z", "Z0").replaceAll("+", "Z1").replaceAll("/", "Z2")}&v=1`;
}

const PAST_A_LIMIT = {
  "a huge count": [() => json(CLASS, '{"class":0,"weight":1,"count":1e15}'), "limit of 1,000,000"],
  "a huge quantity": [() => "weight,quantity,capacity\n1,999999999999,9\n", "limit of 1,000,000"],
  "a huge announced size": [() => "99999999999 1 9 1\n0 0 1\n1\n", "limit of 1,000,000"],
  "too many items": [() => "1 ".repeat(5_000_000), "limit of 1,000,000"],
  "too many classes": [() => json(Array(1_000_001).fill(CLASS), ""), "limit of 1,000,000"],
  "a name repeated too often": [() => json(CLASS, `{"class":0,"weight":1,"count":1000000,"name":"${"x".repeat(5000)}"}`), "limit of 64 MB"],
  "too large a weight": [() => "weight,capacity\n1,1000000001\n", "limit of 1,000,000,000"],
  "too large a file": [() => " ".repeat(2 ** 26 + 1), "limit of 64 MB"],
  "a link that unpacks to gigabytes": [bomb, "limit of 64 MB"],
  "a link to a huge example": [() => "#example=tight&size=4000000000&v=1", "limit of 1,000,000"],
};

const IN_NODE = `
import { readFileSync } from "node:fs";
import { decodeLink, parse } from "./pkg/bpps.js";
const bytes = readFileSync(process.argv[1]);
try { bytes[0] === 35 ? decodeLink(bytes.toString()) : parse(bytes) } catch (error) { console.log(error.message) }`;

test("input past each limit is refused by name, within 300 MB", ({ folder }) => {
  test.slow();
  run(".", "cargo", ["build", "--locked"]);
  const file = path.join(folder, "input");
  for (const [name, [make, message]] of Object.entries(PAST_A_LIMIT)) {
    writeFileSync(file, make());
    const command = spawnSync("sh", ["-c", 'ulimit -v 307200; exec target/debug/bpps convert "$0"', file], { encoding: "utf8" });
    expect.soft([command.status, command.stderr], name).toEqual([1, expect.stringContaining(message)]);
    expect.soft(run(".", "node", ["--wasm-max-mem-pages=4800", "--input-type=module", "--eval", IN_NODE, file]), name).toContain(message);
  }
});
