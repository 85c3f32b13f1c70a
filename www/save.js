/** Pixels of a PNG for each pixel of the figure. */
const PNG_SCALE = 3;
/** Safari draws no larger canvas. A long figure gets fewer pixels to stay within it. */
const MOST_PIXELS = 4096 * 4096;
/** Long enough for any download to have started. */
const KEEP_URL_MS = 60_000;

/**
 * An SVG that is drawn as an image cannot reach the page's fonts, so they go inside it.
 * @param {string} svg
 */
async function withFonts(svg) {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const faces = rules.filter((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("bpps serif"));
  const inlined = faces.map(async ({ cssText, parentStyleSheet }) => {
    const [source, address] = /url\("(.*?)"\)/.exec(cssText) ?? ["", ""];
    const response = await fetch(new URL(address, parentStyleSheet?.href ?? location.href));
    const bytes = new Uint8Array(await response.arrayBuffer());
    return cssText.replace(source, `url("data:font/woff2;base64,${btoa(String.fromCharCode(...bytes))}")`).replace("swap", "block");
  });
  return svg.replace("<defs>", `<defs><style>${(await Promise.all(inlined)).join("")}</style>`);
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function rasterise(svg) {
  const image = new Image();
  // Without the fonts, the system's serif face will do.
  image.src = URL.createObjectURL(new Blob([await withFonts(svg).catch(() => svg)], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = Object.assign(document.createElement("canvas"), { width: scale * image.width, height: scale * image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("too large")))));
}

/**
 * Hands the user a file. For a name that ends in .png, the content is the SVG to draw.
 * @param {string} name
 * @param {string | Uint8Array} content
 */
export async function save(name, content) {
  const blob = name.endsWith(".png") ? await rasterise(String(content)) : new Blob([/** @type {BlobPart} */ (content)], { type: "application/octet-stream" });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
