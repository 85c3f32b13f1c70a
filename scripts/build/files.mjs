import { createHash } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";

/** @param {string | Uint8Array} content */
export const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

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
