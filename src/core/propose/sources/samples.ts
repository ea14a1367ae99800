// Brings to hand as much of each table as a proposal needs.
import { total } from "../../util/arrays";
import { MB } from "../../util/limits";
import { isGraphFile, type FormatName } from "../../model/formats";
import type { Draft } from "../../model/source-name";
import { columnNames, type Table } from "../../model/table";
import { keyColumnsOf } from "../tables/keys";
import { profileTable, type TableSample } from "../profile/table-profile";
import type { SourceData } from "../../read/source-data";

/** A table with no more text than this is judged on all of its rows. */
export const SMALL_TABLE = 6 * MB;

/** As Graphloom and its Spark jobs write a graph. */
const OWN_TABLES = [
  ["src", "dst", "relation", "weight"],
  ["id", "label", "type"],
];

function isGraph({ files, read }: Draft, sample: Table, format: FormatName | undefined): boolean {
  if (isGraphFile({ format, sheet: read.sheet })) return true;
  const headers = columnNames(sample);
  return (
    /(^|\/)(edges(_by_year)?|vertices)\/part-/.test(files[0]) &&
    OWN_TABLES.some((own) => own.every((name) => headers.includes(name)))
  );
}

/** A table of which only the first rows have been seen. */
export const glimpseOf = (draft: Draft, head: Table, format: FormatName | undefined): TableSample => ({
  draft,
  format,
  sample: head,
  whole: head,
  rowCount: head.rowCount,
  isGraph: isGraph(draft, head, format),
});

const isSmall = ({ scans }: SourceData): boolean => total(scans.map(({ textSize }) => textSize)) <= SMALL_TABLE;

export const keysToRead = (tableSample: TableSample): string[] =>
  tableSample.isGraph ? [] : keyColumnsOf(profileTable(tableSample)).map(({ name }) => name);

export async function samplesOf(drafts: readonly Draft[], data: readonly SourceData[]): Promise<TableSample[]> {
  const samples = [];
  for (const [at, { files, name, read }] of drafts.entries()) {
    const { sample, rowCount, headers, scans } = data[at];
    const glimpse = glimpseOf({ files, ...(name && { name }), read }, sample, scans[0].options.format);
    const wanted = isSmall(data[at])
      ? headers
      : drafts.length > 1
        ? [...keysToRead(glimpse), ...(scans[0].keys ?? []).map(({ column }) => column)]
        : [];
    await data[at].load(wanted);
    // Whatever else happens to be held must not sway a proposal.
    const held = new Set(wanted);
    const { table } = data[at];
    samples.push({
      ...glimpse,
      keys: scans[0].keys,
      isOneOfSeveral: drafts.length > 1,
      rowCount,
      whole: { ...table, columns: table.columns.filter((column) => held.has(column.name)) },
    });
  }
  return samples;
}
