// All that the library promises. Whatever is added here must work in every later release.
import type { MultiGraph } from "graphology";
import type { ExportOptions, Questions, Recipe, ViewOptions } from "./declared";

export type { ExportOptions, Recipe, ViewOptions };

/** A table in memory: objects, or lists of which the first is the header. */
export interface Rows {
  name: string;
  rows: readonly object[];
}

/** What the library needs of a `File`. */
export interface FileLike {
  name: string;
  size: number;
  stream(): unknown;
}

/** Text is a web address or, in Node, the path of a file or folder. */
export type Input = string | URL | FileLike | Rows;

export interface Progress {
  stage: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
  /** How many rows have gone by. */
  rows?: number;
}

export interface OpenOptions {
  /** The columns that are to give the nodes, in place of a guess: two or more, or one that holds lists. */
  connect?: readonly string[];
  /** Take this one of the proposals, from 1, in place of the first. */
  proposal?: number;
  /** Make the graph by a fixed rule, in place of a proposal. */
  preset?: string;
  /** Settings, as the command's `--set` gives them. */
  set?: Record<string, string | number | boolean | readonly string[]>;
  /** A saved recipe to apply to these files. */
  recipe?: Recipe | Input;
  /** A list of keywords to find in the documents. */
  keywords?: Input;
  /** A list of people, places and organisations to find in the text. */
  names?: Input;
  /** Ready word vectors, in place of training. */
  vectors?: Input;
  /** More text to train on. */
  background?: readonly Input[];
  /** Keep everything of several sources, or what all share. */
  merge?: "union" | "overlap";
  /** When two sources' nodes are one. */
  match?: "exact" | "folded" | "similar";
  /** Use only these sources, by their file names less the extensions. */
  sources?: readonly string[];
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

export type QuestionName = keyof Questions;

export type OptionsOf<Name extends QuestionName> = Questions[Name]["options"] & ViewOptions & { limit?: number };

export type RowOf<Name extends QuestionName> = Questions[Name]["row"];

/** The columns that `with` adds are named by it. */
type WithColumns<Name extends QuestionName> = <Added extends string = never>(
  options?: Omit<OptionsOf<Name>, "with"> & { with?: readonly Added[] },
) => Promise<(RowOf<Name> & Record<Added, string | number | null>)[]>;

/** Each gives the rows that the command of its name prints with `--json`. */
export type QuestionMethods = {
  [Name in QuestionName]: "with" extends keyof Questions[Name]["options"]
    ? WithColumns<Name>
    : Record<never, never> extends Questions[Name]["options"]
      ? (options?: OptionsOf<Name>) => Promise<RowOf<Name>[]>
      : (options: OptionsOf<Name>) => Promise<RowOf<Name>[]>;
};

export type TextFormat = "svg" | "html" | "dot" | "gexf" | "graphml" | "gml" | "net" | "ttl" | "json" | "csv" | "vec";

/** Parquet comes as a zip of its folder. */
export type BinaryFormat = "parquet" | "pdf" | "graphloom";

export interface Graph extends QuestionMethods {
  /** What was proposed or given, to save or to apply to other files. */
  readonly recipe: Recipe;
  /** What was understood and what had to be assumed, as the command prints it. */
  readonly notices: readonly string[];
  /** The rows as read, before any step. */
  table(options?: { limit?: number }): Promise<Record<string, string>[]>;
  export(format: TextFormat, options?: ViewOptions & ExportOptions): Promise<string>;
  export(format: BinaryFormat, options?: ViewOptions & ExportOptions): Promise<Uint8Array>;
  /** The view, with the attributes that a JSON export has. */
  toGraphology(options?: ViewOptions & ExportOptions): Promise<MultiGraph>;
}
