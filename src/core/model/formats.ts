interface Format {
  title: string;
  /** A binary format cannot be read in any other way. */
  isBinary?: boolean;
  /** A graph format declares its nodes and edges, and is read as one sheet of each. */
  isGraph?: boolean;
}

const formats = {
  csv: { title: "Separated values" },
  json: { title: "JSON" },
  jsonmap: { title: "JSON keyed by names" },
  jsontree: { title: "JSON of nested children" },
  jsonl: { title: "JSON Lines" },
  records: { title: "Records of lines" },
  text: { title: "Running text" },
  xlsx: { title: "Excel workbook", isBinary: true },
  xls: { title: "Excel 97 workbook", isBinary: true },
  ods: { title: "OpenDocument workbook", isBinary: true },
  parquet: { title: "Parquet", isBinary: true },
  sqlite: { title: "SQLite", isBinary: true },
  docx: { title: "Word or OpenDocument text", isBinary: true },
  pdf: { title: "PDF", isBinary: true },
  html: { title: "Tables of a web page" },
  xml: { title: "XML records" },
  bibliography: { title: "Bibliography" },
  cmif: { title: "TEI letters" },
  sparql: { title: "SPARQL results" },
  gexf: { title: "GEXF", isGraph: true },
  graphml: { title: "GraphML", isGraph: true },
  dot: { title: "DOT", isGraph: true },
  gml: { title: "GML", isGraph: true },
  pajek: { title: "Pajek", isGraph: true },
  gdf: { title: "GDF", isGraph: true },
  sif: { title: "SIF", isGraph: true },
  mtx: { title: "Matrix Market", isGraph: true },
  edgelist: { title: "Edge list", isGraph: true },
  turtle: { title: "Turtle or N-Triples", isGraph: true },
  jsonld: { title: "JSON-LD", isGraph: true },
  rdfxml: { title: "RDF/XML", isGraph: true },
  gedcom: { title: "GEDCOM", isGraph: true },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;

export const FORMATS: Record<FormatName, Format> = formats;

/** JSON is a graph file where it has lists of nodes and edges, which are then its sheets. */
export const isGraphFile = ({ format, sheet }: { format?: FormatName; sheet?: string }): boolean =>
  format !== undefined && (FORMATS[format].isGraph ?? (format === "json" && (sheet === "edges" || sheet === "nodes")));

export const LINKED_DATA: readonly FormatName[] = ["turtle", "jsonld", "rdfxml"];

/** The header of a saved list of edges. */
export const EDGE_LIST_COLUMNS = ["source", "sourceType", "target", "targetType", "relation", "weight"];

/** Where a GML or Pajek file must change a node's label for other programs' sake, this key holds the label itself. */
export const TRUE_LABEL = "trueLabel";

/** The name of a file that holds a partition or a vector for a Pajek network. */
export const PAJEK_COMPANION = /([^/]*)\.(clu|vec)(\.gz)?$/i;

/** Linked data may have a class for nearly every thing, so only the commonest become types. */
export const MOST_LINKED_TYPES = 16;
