/** Every function throws an `Error` that names the cause and the place when its input is wrong. */

/** What the numbers stand for, where they are not plain: with a `sizeScale` of 10, a weight of 12505 is 1250.5. */
export interface Scales {
  sizeScale?: number;
  sizeUnit?: string;
  costScale?: number;
  costUnit?: string;
}

export interface Instance extends Scales {
  version?: 1;
  name?: string;
  capacity: number;
  binCost: number;
  classes: { name?: string; setupWeight: number; setupCost: number }[];
  /** In arrival order. `class` is an index into `classes`. */
  items: { class: number; weight: number; count?: number; name?: string }[];
}

export type Rule = "nf" | "ff" | "bf" | "nfd" | "ffd" | "bfd" | "exact";
export type Algorithm = Rule | `tp-${Rule}`;
export type MergeOrder = "largest-first" | "in-order";

export interface SolveOptions {
  /** Default: `tp-ffd`. */
  algorithm?: Algorithm;
  /** Default: `largest-first`. */
  merge?: MergeOrder;
  /** Seconds that `exact` and `tp-exact` may search, blocking the thread. Default: 10. */
  timeLimit?: number;
}

export interface Solution extends Scales {
  algorithm: Algorithm;
  cost: number;
  /** Proved: no packing costs less. */
  lowerBound: number;
  /** True only when `cost` equals `lowerBound`. */
  optimal: boolean;
  /** `items` are positions from 0, after `count` is expanded. */
  bins: { items: number[]; load: number }[];
  /** Only if the instance had decimals: the powers of ten that loads and costs were multiplied by. */
  notices?: string[];
}

/** Bins are numbered from 0 as they open, and keep their numbers. */
export type Step = { kind: "place"; item: number; bin: number } | { kind: "merge"; from: number; into: number };

/** What a link holds. It needs an `instance` or an `example`. */
export interface State {
  instance?: Instance;
  /** `setups` is for `random`: the mean setup weight, in percent of the capacity. Default: 13. */
  example?: { name: string; size?: number; classes?: number; seed?: number; setups?: number };
  view?: "explore" | "compare" | "lessons";
  algorithm?: Algorithm;
  merge?: MergeOrder;
  /** 0 is the empty packing. Default: the last step. */
  step?: number;
  labels?: "symbols" | "weights" | "names";
  /** Compare's left panel. Default: `exact`. */
  against?: Algorithm;
  /** The left panel's merge order. Default: the same as `merge`. */
  againstMerge?: MergeOrder;
  /** The step of a comparison, which ignores `step`. Default: the final packings. */
  compareStep?: number;
  /** Compare shows the plot of ratios in place of the bins. It needs an `example` that has a size. */
  plot?: boolean;
  /** On a slide, a clicker grows a worst case after its last step. */
  grow?: boolean;
  mode?: "watch" | "predict" | "pack" | "merge" | "challenge";
  /** A learner's own packing: each item's bin from 0, or `undefined` if it has none yet. */
  packing?: (number | undefined)[];
  /** The id of a lesson's screen. */
  screen?: string;
  /** On a screen of the final test, the seed of its instance. */
  draw?: number;
  present?: boolean;
}

export interface ParseOptions {
  /** These two replace the file's own values. As text they may have a unit: `"3 m"`. */
  capacity?: number | string;
  binCost?: number | string;
  /** What a table's columns mean, each by its heading or its number from 1. `null` leaves a meaning unused. */
  columns?: Partial<Record<"weight" | "quantity" | "class" | "name" | "setupWeight" | "setupCost" | "capacity" | "binCost", string | number | null>>;
  /** One instance of many, or a workbook's sheet, by its name or its number from 1. */
  pick?: string | number;
  /** For a file without headings that does not confirm its own layout. */
  layout?: "list" | "table" | "bpplib" | "capacity-count" | "capacity-first" | "count-first" | "or-library" | "vbp" | "benchmark";
  decimalMark?: "point" | "comma";
}

/**
 * Reads a file, recognising its format from the content. `notices` says what was changed or left out on the way in.
 * If an option may mend an error, the error's `option` names it. For the capacity, `lacksCapacity` is set too.
 */
export function parse(bytes: Uint8Array | ArrayBuffer | string, options?: ParseOptions): Instance & { readonly notices: string[] };

export function solve(instance: Instance, options?: SolveOptions): Solution;

/**
 * Searches for the optimum, and then for a proof of it. Each search takes at most `timeLimit` seconds (default: 10).
 * Returns the text of the proof's file, with the packing and the best bound that could be certified.
 */
export function prove(instance: Instance, options?: { timeLimit?: number }): string;

/** Checks a proof without the solver. If it is wrong, the error names the first bad step. */
export function verify(instance: Instance, proof: Uint8Array | ArrayBuffer | string): { cost: number; lowerBound: number; optimal: boolean };

/** The steps that lead from no bins to the packing that `solve` returns. */
export function trace(instance: Instance, options?: SolveOptions): Step[];

/** A URL fragment, with its `#`, to put after the page's address. */
export function encodeLink(state: State): string;

/** Reads a whole address or just its fragment. */
export function decodeLink(link: string | URL): State & { instance: Instance };

export interface FigureOptions extends Omit<State, "instance" | "example"> {
  /** Default: `svg`. `tikz` is a document for pdflatex, `handout` is every step as HTML, and `csv` is a plot's points. */
  format?: "svg" | "tikz" | "handout" | "csv";
  /** Labels a worst case with formulas that hold for every size, such as "bin n/3 + 2". */
  generalSize?: boolean;
  /** A width that TikZ must fit, such as `"10.8cm"`. */
  width?: string;
  blackAndWhite?: boolean;
  /** Draws like bins too, where ⋯ would stand for them. */
  everyBin?: boolean;
  /** Seconds for each search that the figure needs. Default: 10. */
  timeLimit?: number;
}

/** Draws a step, or with `against` a comparison. It takes an instance, or a state such as `decodeLink` returns. */
export function figure(subject: Instance | State, options?: FigureOptions): string;

/**
 * Shows a compact stepper inside `element`, from a `link` or a state. It leaves the page's address,
 * storage, keys and styles alone, and can be called many times. Browsers only.
 */
export function mount(element: Element, options?: State & { link?: string | URL }): Promise<{ unmount(): void }>;
