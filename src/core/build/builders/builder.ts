import type { ByteSource, OnProgress } from "../../util/files";
import type { Graph } from "../../model/graph";
import type { Cache } from "../../util/cache";
import type { Model, PairOptions, Source } from "../../model/recipe";
import type { Table } from "../../model/table";
import type { Filler } from "../../graph/build";
import type { Documents } from "../../graph/documents";
import type { Listener } from "../../read/scan";
import type { SourceData } from "../../read/source-data";
import type { KeywordWorkers } from "../../text/keywords/worker-task";
import type { Vectors } from "../../text/vectors/vectors";

/** One source, and everything that a builder needs for it. */
export interface SourceInputs {
  source: Source;
  /** The table after its steps have run. */
  table: Table;
  data: SourceData;
  files: readonly ByteSource[];
  /** The listener that saw the files when they were first read. */
  firstListener?: Listener;
  workers?: KeywordWorkers;
  /** Vectors from an earlier run, which are reused if the text is the same. */
  trained?: readonly Vectors[];
  pairs?: PairOptions;
  cache: Cache;
  notice: (message: string) => void;
  onProgress: OnProgress;
}

export interface Contribution {
  /** Gives each row's nodes and edges, in a graph that may hold other sources too. */
  fill: Filler;
  /** The graph to use instead when this is the only source. */
  alone?: Graph;
  vectors?: Vectors;
  documents?: Documents;
  /** All the keywords that were sought. */
  keywordList?: readonly string[];
  /** The written forms of a node. */
  wordsOf?: (label: string) => readonly string[];
}

/** A builder turns a source's rows into nodes and edges. */
export interface Builder {
  /** Whether the model uses this builder. */
  serves(model: Model): boolean;
  prepare(inputs: SourceInputs): Contribution | Promise<Contribution>;
  /** The message for the user when there are no edges, if the graph is useless without them. */
  whyNoEdges?(source: Source, data: SourceData): string;
}
