// Why a browser cannot run the WebAssembly, in words for its user.

/** The smallest module that uses a SIMD instruction: one function, which returns `i8x16.splat(0)`. */
const USES_SIMD = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11]);

export const OLDEST_BROWSERS = "It needs Safari or iOS 16.4, Chrome or Edge 117, Firefox 128, or later.";

/** @returns {string | undefined} Nothing if the browser has what is needed. */
export function missingSupport() {
  if (typeof WebAssembly !== "object") {
    return "This page needs WebAssembly, which this browser has switched off. On an iPhone or a Mac, Lockdown Mode does that, and can be lifted for one site.";
  }
  if (!WebAssembly.validate(USES_SIMD)) return `This browser is too old for this page, as it lacks WebAssembly SIMD. ${OLDEST_BROWSERS}`;
  return undefined;
}
