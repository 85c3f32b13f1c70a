import { createHash } from "node:crypto";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { gzipSync } from "node:zlib";

/** @param {string | Uint8Array} content */
export const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

/**
 * Bytes as text for a script to hold. www/packed.js unpacks them.
 * @param {Uint8Array} bytes
 */
export const pack = (bytes) => gzipSync(bytes).toString("base64");

/**
 * Every file under a folder, by its path from there, in a fixed order.
 * @param {string} folder
 */
export async function filesUnder(folder) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return files.map((file) => path.relative(folder, path.join(file.parentPath, file.name))).sort();
}

/**
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export async function write(file, content) {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
}

/**
 * Writes a file under a name that changes with its content, and returns that name.
 * @param {string} folder
 * @param {string} name
 * @param {string | Uint8Array} content
 */
export async function writeHashed(folder, name, content) {
  const { name: stem, ext } = path.parse(name);
  const hashed = `${stem}-${hash(content)}${ext}`;
  await write(path.join(folder, hashed), content);
  return hashed;
}
