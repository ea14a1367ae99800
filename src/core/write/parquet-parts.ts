import { parquetWriteBuffer, type BasicType } from "hyparquet-writer";
import { batchesOf } from "../util/arrays";
import { asText, type ExportColumn, type ExportValue } from "./export-columns";
import { edgeColumns, edgeFields, nodeRecord, type ExportGraph } from "./export-graph";
import { Folder } from "./output";

const PART_ROWS = 500_000;

const VERTICES = { id: "STRING", label: "STRING", type: "STRING", color: "STRING", x: "DOUBLE", y: "DOUBLE" } as const;
const EDGES = { src: "STRING", dst: "STRING", relation: "STRING", weight: "DOUBLE", directed: "BOOLEAN" } as const;

const TYPES = { string: "STRING", long: "INT64", double: "DOUBLE", boolean: "BOOLEAN" } as const;

function cellOf(value: unknown, type: BasicType): unknown {
  if (value === undefined) return null;
  return type === "STRING" ? asText(value as ExportValue) : type === "INT64" ? BigInt(value as number) : value;
}

function* partsOf<Item>(
  table: string,
  usual: Record<string, BasicType>,
  own: readonly ExportColumn[],
  items: Iterable<Item>,
  recordOf: (item: Item) => object,
) {
  const types = { ...usual, ...Object.fromEntries(own.map(({ name, type }) => [name, TYPES[type]])) };
  let part = 0;
  for (const batch of batchesOf(items, PART_ROWS)) {
    const records = batch.map(recordOf) as Record<string, unknown>[];
    const columnData = Object.entries(types).map(([name, type]) => ({
      name,
      type,
      data: records.map((record) => cellOf(Object.hasOwn(record, name) ? record[name] : undefined, type)),
    }));
    const path = `${table}/part-${String(part++).padStart(5, "0")}.parquet`;
    yield [path, [new Uint8Array(parquetWriteBuffer({ columnData }))]] as const;
  }
}

/** `vertices` and `edges` as GraphFrames loads them, each a folder of parts. */
export const writeParquet = (graph: ExportGraph): Folder =>
  new Folder([
    ...partsOf("vertices", VERTICES, graph.columns.node, graph.nodes, (node) => nodeRecord(graph, node)),
    ...partsOf("edges", EDGES, edgeColumns(graph), graph.edges(), (edge) => ({
      src: edge.source.id,
      dst: edge.target.id,
      relation: edge.relation,
      weight: edge.weight,
      directed: edge.directed,
      ...edgeFields(edge),
    })),
  ]);
