import type { Owner } from "../model/attribute";
import type { ExportGraph } from "./export-graph";
import type { Output } from "./output";

/** What a file may fail to hold. `losses.ts` has a sentence for each. */
export type Loss =
  | "inferred"
  | "directions"
  | "weights"
  | "dates"
  | "yearlyWeights"
  | "timelessEdges"
  | "types"
  | "rareTypes"
  | "namesakes"
  | "loners"
  | "nodeAttributes"
  | "edgeAttributes"
  | "attributeNames"
  | "quotes"
  | "lineBreaks"
  | "controlCharacters"
  | "colours"
  | "places";

/** A kind of graph file. */
export interface GraphFormat {
  write: (graph: ExportGraph) => Output | Promise<Output>;
  /** What does not come back when such a file is opened. All else does. */
  loses: readonly Loss[];
  /** The names that mean something else in this format, so that an attribute gets another. */
  reserved?: Partial<Record<Owner, readonly string[]>>;
  /** What the attribute in a column is called when the file is opened, where that may differ. */
  nameOnReturn?: (column: string, owner: Owner, graph: ExportGraph) => string;
}
