import { unique } from "../util/arrays";
import { isViz } from "../model/attribute";
import type { SourceData } from "../read/source-data";
import type { Context } from "./context";
import type { Report } from "../model/report";
import { passageAt } from "./passages";

/** Whole rows of some sources, under all of their headers. */
export function rowsReport(
  data: readonly SourceData[],
  rowsOf: (source: number) => ArrayLike<number> | undefined = () => undefined,
): Report {
  const chosen = data.map((source, at) => ({ source, rows: rowsOf(at) })).filter(({ rows }) => rows?.length !== 0);
  const columns = unique(
    (chosen.length > 0 ? chosen.map(({ source }) => source) : data).flatMap(({ headers }) => headers),
  ).filter((name) => !isViz(name));
  async function* batches() {
    for (const { source, rows } of chosen) {
      const places = columns.map((name) => source.headers.indexOf(name));
      for await (const batch of source.stream(rows)) yield batch.map((row) => places.map((at) => row[at] ?? ""));
    }
  }
  return { columns, batches: batches() };
}

/** The same for rows as the graph numbers them. */
export function graphRowsReport(context: Context, rows: Uint32Array): Report {
  const passages = Array.from(rows).flatMap((row) => passageAt(context, row) ?? []);
  // A row of running text is only the first paragraph of its passage.
  if (passages.length > 0 && passages.length === rows.length && passages.every(({ unit }) => unit !== "row"))
    return {
      columns: ["File", "Heading", "Start", "Text"],
      batches: [passages.map(({ file, heading, unit, number, text }) => [file, heading, `${unit} ${number}`, text])],
    };
  const found = Array.from(rows, (row) => context.locate(row));
  return rowsReport(context.built.data, (at) => unique(found.flatMap(({ source, row }) => (source === at ? row : []))));
}
