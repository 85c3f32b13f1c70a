/** BPPS_URL without its fragment, or nothing. A wrong one ends the build, as it would spoil every link. */
export function publicUrl() {
  const given = process.env.BPPS_URL?.trim() ?? "";
  if (given === "") return "";
  if (!/^https?:\/\//i.test(given) || !URL.canParse(given)) {
    console.error(`BPPS_URL is “${given}”, which is not a whole web address. Write it like https://example.org/bpps/`);
    process.exit(1);
  }
  return new URL(given).href.split("#")[0];
}
