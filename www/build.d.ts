/** The file names of this build, which scripts/build fills in. */
declare const BUILD: {
  modules: Record<"page" | "reader" | "solver", string>;
  workers: Record<"reader" | "solver", string>;
};
