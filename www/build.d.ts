// Constants that scripts/build fills in.

declare const BUILD: {
  /** In the site these two hold file names. In the single file they hold the contents. */
  modules: Record<"page" | "files" | "solver", string>;
  workers: Record<"files" | "solver", string>;
  /** File names, in the site only. `make dev` has no service worker. */
  qr: string;
  scorm: string;
  offline?: string;
  /** BPPS_URL, or empty. */
  publicUrl: string;
};

/** The package's library module, packed. */
declare const LIBRARY: string;

/** What `mount` carries within its script. */
declare const MOUNTING: {
  styles: string;
  fonts: { family: string; weight: number; style: string; url: string }[];
  modules: Record<"page" | "solver", string>;
  solverWorker: string;
};
