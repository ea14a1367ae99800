import type { FormatName } from "../../model/recipe";
import type { Reader } from "../types";
import { readCsv } from "./csv";
import { readJson } from "./json";
import { readJsonLines } from "./jsonl";
import { readRecords } from "./records";
import { readText } from "./text";

/** A heavy reader is fetched when a file first needs it. */
const onDemand =
  (load: () => Promise<Reader>): Reader =>
  async (input, options) =>
    (await load())(input, options);

export const READERS: Record<FormatName, Reader> = {
  csv: readCsv,
  json: readJson,
  jsonl: readJsonLines,
  records: readRecords,
  text: readText,
  xlsx: onDemand(async () => (await import("./xlsx")).readXlsx),
  parquet: onDemand(async () => (await import("./parquet")).readParquet),
  gexf: onDemand(async () => (await import("./gexf")).readGexf),
  graphml: onDemand(async () => (await import("./graphml")).readGraphml),
  dot: onDemand(async () => (await import("./dot")).readDot),
};
