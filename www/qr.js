// Loaded when a QR code is first asked for.
import { encode } from "uqr";

/** The white margin that scanners need, in modules. */
const QUIET_ZONE = 4;

/**
 * The code's width in modules, and its dark modules as an SVG path. A screen does not get scratched,
 * so the least error correction is asked for, which gives the largest modules.
 * @param {string} text
 */
export function qrCode(text) {
  const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return { size, path: squares.join("") };
}
