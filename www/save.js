/** Pixels of a PNG for each pixel of the figure. */
const PNG_SCALE = 3;
/** Long enough for any download to have started. */
const KEEP_URL_MS = 60_000;

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function rasterise(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement("canvas"), { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("too large")))));
}

/**
 * Hands the user a file. For a name that ends in .png, the text is the SVG to draw.
 * @param {string} name
 * @param {string} text
 */
export async function save(name, text) {
  const blob = name.endsWith(".png") ? await rasterise(text) : new Blob([text], { type: "application/octet-stream" });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
