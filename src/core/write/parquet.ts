import { parquetWriteBuffer, type BasicType } from "hyparquet-writer";
import { batchesOf } from "../util/arrays";
import { nodeRecord, type ExportGraph } from "./export-graph";
import { Folder } from "./output";

const PART_ROWS = 500_000;

const VERTICES = { id: "STRING", label: "STRING", type: "STRING", color: "STRING", x: "DOUBLE", y: "DOUBLE" } as const;
const EDGES = { src: "STRING", dst: "STRING", relation: "STRING", weight: "DOUBLE", directed: "BOOLEAN" } as const;

function* partsOf<Item, Name extends string>(
  table: string,
  types: Record<Name, BasicType>,
  items: Iterable<Item>,
  recordOf: (item: Item) => Record<NoInfer<Name>, unknown>,
) {
  let part = 0;
  for (const batch of batchesOf(items, PART_ROWS)) {
    const records = batch.map(recordOf);
    const columnData = (Object.keys(types) as Name[]).map((name) => ({
      name,
      type: types[name],
      data: records.map((record) => record[name]),
    }));
    const path = `${table}/part-${String(part++).padStart(5, "0")}.parquet`;
    yield [path, [new Uint8Array(parquetWriteBuffer({ columnData }))]] as const;
  }
}

/** `vertices` and `edges` as GraphFrames loads them, each a folder of parts. */
export const writeParquet = (graph: ExportGraph): Folder =>
  new Folder([
    ...partsOf("vertices", VERTICES, graph.nodes, nodeRecord),
    ...partsOf("edges", EDGES, graph.edges(), (edge) => ({ ...edge, src: edge.source.key, dst: edge.target.key })),
  ]);
