import type { FormatName } from "../../model/formats";
import type { Reader } from "../types";
import { readCsv } from "./csv";
import { readJson } from "./json";
import { readJsonMap } from "./json-map";
import { readJsonTree } from "./json-tree";
import { readJsonLines } from "./jsonl";
import { readRecords } from "./records";
import { readText } from "./text";

/** A reader is fetched when a file first needs it. */
const onDemand =
  (load: () => Promise<Reader>): Reader =>
  async (input, options) =>
    (await load())(input, options);

export const READERS: Record<FormatName, Reader> = {
  csv: readCsv,
  json: readJson,
  jsonmap: readJsonMap,
  jsontree: readJsonTree,
  jsonl: readJsonLines,
  records: readRecords,
  text: readText,
  xlsx: onDemand(async () => (await import("./xlsx")).readXlsx),
  parquet: onDemand(async () => (await import("./parquet")).readParquet),
  gexf: onDemand(async () => (await import("./gexf")).readGexf),
  graphml: onDemand(async () => (await import("./graphml")).readGraphml),
  dot: onDemand(async () => (await import("./dot")).readDot),
  xls: onDemand(async () => (await import("./xls")).readXls),
  ods: onDemand(async () => (await import("./ods")).readOds),
  sqlite: onDemand(async () => (await import("./sqlite")).readSqlite),
  docx: onDemand(async () => (await import("./docx")).readDocx),
  pdf: onDemand(async () => (await import("./pdf")).readPdf),
  html: onDemand(async () => (await import("./html")).readHtml),
  xml: onDemand(async () => (await import("./xml-records")).readXmlRecords),
  bibliography: onDemand(async () => (await import("./bibliography")).readBibliography),
  cmif: onDemand(async () => (await import("./cmif")).readCmif),
  sparql: onDemand(async () => (await import("./linked/sparql")).readSparql),
  gml: onDemand(async () => (await import("./gml")).readGml),
  pajek: onDemand(async () => (await import("./pajek")).readPajek),
  gdf: onDemand(async () => (await import("./gdf")).readGdf),
  sif: onDemand(async () => (await import("./sif")).readSif),
  mtx: onDemand(async () => (await import("./mtx")).readMatrixMarket),
  edgelist: onDemand(async () => (await import("./edge-list")).readEdgeList),
  turtle: onDemand(async () => (await import("./linked/turtle")).readTurtle),
  jsonld: onDemand(async () => (await import("./linked/json-ld")).readJsonLd),
  rdfxml: onDemand(async () => (await import("./linked/rdf-xml")).readRdfXml),
  gedcom: onDemand(async () => (await import("./gedcom")).readGedcom),
};
