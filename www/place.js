// What follows from where the page runs: its address for others, and whose stored work it has.

const THIS_COMPUTER = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;
/** Moodle counts a resource's revisions in its address, so the number changes whenever the lecturer edits it. */
const MOODLE_REVISION = /(\/mod_resource\/content\/)\d+\//;

/** In a frame with `sandbox` and without `allow-same-origin`. */
export const isSandboxed = () => window.origin === "null" && location.protocol !== "file:";

/**
 * Moodle adds `embed=1` to any page that it frames, which does not ask for the compact stepper.
 * @param {URL} url
 */
export function asksForEmbed(url) {
  const value = url.searchParams.get("embed");
  return value === "" || (value !== null && url.hash !== "");
}

/** @param {URL} url */
export function withoutEmbed(url) {
  const plain = new URL(url);
  // Deleting rewrites the other parameters too, so it is done only when needed.
  if (plain.searchParams.has("embed")) plain.searchParams.delete("embed");
  return plain;
}

/**
 * Tells apart the copies on one origin. Files share one store, so that moving the file loses nothing.
 * @param {URL} url
 */
function storageScope(url) {
  if (url.protocol === "file:") return "";
  return url.pathname.replace(/\/(index|bpps)\.html$/, "/").replace(MOODLE_REVISION, "$1");
}

/**
 * The other half is `Site` in src/ui/browser/host.rs.
 * @param {URL} url The page's own.
 * @param {boolean} isSingleFile
 */
export function placeOf(url, isSingleFile) {
  const isLocal = url.protocol === "file:" || THIS_COMPUTER.test(url.hostname);
  const usesPublicUrl = BUILD.publicUrl !== "" && (isLocal || isSingleFile);
  return {
    sharedAddress: usesPublicUrl ? BUILD.publicUrl : withoutEmbed(url).href.split("#")[0],
    linksAreLocal: isLocal && !usesPublicUrl,
    storageScope: storageScope(url),
    isSandboxed: isSandboxed(),
  };
}
