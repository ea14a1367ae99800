// A recipe leaves the header row, sheet and separator to a guess. When the guess improves, old recipes must still find
// their columns.
import { indices, shifted } from "../util/arrays";
import { isUserError } from "../util/errors";
import type { ReadOptions, Source } from "../model/recipe";
import { resolveName } from "../util/suggest";
import { peekFile } from "../read/scan";
import type { Scan } from "../read/scanner";
import { columnsRead } from "../table/derive";

/** How far below today's header an earlier guess is looked for. */
const ROWS_BELOW = 3;
const NO_HEADER = 0;

function otherReadings({ options: { headerRow, separator }, sheets, hiddenSheets = [] }: Scan): ReadOptions[] {
  // Without a header, any table has a "Column 1", so that is tried last.
  const rows = headerRow === undefined ? [] : [...shifted(indices(headerRow + ROWS_BELOW), 1), NO_HEADER];
  return [
    ...[...sheets, ...hiddenSheets].map((sheet) => ({ sheet })),
    ...(separator === undefined ? [] : [",", ";", "\t"].map((other) => ({ separator: other }))),
    ...rows.map((row) => ({ headerRow: row })),
  ];
}

/** Finds the one read option, if any is needed, that gives a recipe the columns it expects in its own file. */
export async function earlierReading(source: Source, scan: Scan): Promise<ReadOptions | undefined> {
  const wanted = columnsRead(source).concat(source.model.keywords?.text ?? []);
  const hasAll = (headers: readonly string[]) => wanted.every((name) => resolveName(name, headers));
  if (hasAll(scan.headers)) return undefined;
  for (const setting of otherReadings(scan)) {
    if (Object.keys(setting).some((name) => source.read[name as keyof ReadOptions] !== undefined)) continue;
    try {
      if (hasAll((await peekFile(scan.file, { ...source.read, ...setting })).headers)) return setting;
    } catch (error) {
      if (!isUserError(error)) throw error;
    }
  }
  return undefined;
}

export function readingNotice(setting: ReadOptions): string {
  const [[name, value]] = Object.entries(setting);
  return `The recipe's columns are found only with ${name} ${JSON.stringify(value)}, so it is read that way. Open it without the recipe for a fresh guess.`;
}
