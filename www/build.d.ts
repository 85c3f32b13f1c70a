// Constants that scripts/build fills in.

/** In the site these are file names. In the single file they are the contents. */
declare const BUILD: {
  modules: Record<"page" | "files" | "solver", string>;
  workers: Record<"files" | "solver", string>;
};

/** What `mount` carries within its script. */
declare const MOUNTING: {
  styles: string;
  fonts: { family: string; weight: number; style: string; url: string }[];
  solver: string;
};
