import type { ByteSource, OnProgress } from "../../util/files";
import type { Graph } from "../../model/graph";
import type { Cache } from "../../util/cache";
import type { Model, PairOptions, Source } from "../../model/recipe";
import type { Table } from "../../model/table";
import type { Filler } from "../../graph/build";
import type { Listener } from "../../read/scan";
import type { SourceData } from "../../read/source-data";
import type { KeywordWorkers } from "../../text/keywords/worker-task";
import type { Vectors } from "../../text/vectors/vectors";

/** One source, and what is at hand to build it with. */
export interface SourceInputs {
  source: Source;
  /** After its steps. */
  table: Table;
  data: SourceData;
  files: readonly ByteSource[];
  /** What listened to the files as they were first read. */
  firstListener?: Listener;
  workers?: KeywordWorkers;
  /** From an earlier run, to use again if the text is the same. */
  trained?: readonly Vectors[];
  pairs?: PairOptions;
  cache: Cache;
  notice: (message: string) => void;
  onProgress: OnProgress;
}

export interface Contribution {
  /** Gives each row's nodes and edges, in a graph that may hold other sources too. */
  fill: Filler;
  /** A better graph for a source that stands alone. */
  alone?: Graph;
  vectors?: Vectors;
  /** All the keywords that were sought. */
  keywordList?: readonly string[];
}

/** A way from a source's rows to nodes and edges. */
export interface Builder {
  /** Whether the model has a part for it. */
  serves(model: Model): boolean;
  prepare(inputs: SourceInputs): Contribution | Promise<Contribution>;
  /** For a builder whose graph is of no use without edges: what to tell the user. */
  whyNoEdges?(source: Source, data: SourceData): string;
}
