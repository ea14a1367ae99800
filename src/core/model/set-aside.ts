// Steps and a model belong to one table of a file. They are kept in the recipe while another is read.
import { givenOf, isEqual } from "../util/objects";
import { FORMATS } from "./formats";
import type { ReadOptions, Shaping, Source } from "./recipe";

/** The options that decide which table of a file is read. */
export const tableRead = ({ format, sheet, headerRow, separator, recordLines }: ReadOptions): ReadOptions =>
  givenOf({ format, sheet, headerRow, separator, recordLines });

export const shapingOf = ({ preset, distinct, steps, model }: Shaping): Shaping => ({ preset, distinct, steps, model });

/** The source with new reading options. `inForce` holds the options used so far, whether guessed or chosen. */
export function readAnew(source: Source, inForce: ReadOptions, changes: ReadOptions): Source {
  const { setAside = [] } = source;
  const left = { read: tableRead(inForce), ...shapingOf(source) };
  // Returning to a sheet restores the header row that it had.
  const header = changes.sheet !== undefined && {
    headerRow: setAside.find(({ read }) => read.sheet === changes.sheet)?.read.headerRow,
  };
  return {
    ...source,
    read: { ...source.read, ...header, ...changes },
    setAside: [left, ...setAside.filter((other) => !isEqual(other, left))],
  };
}

/** Describes one way to read a file by how it differs from another. */
export function tableWording(read: ReadOptions, other: ReadOptions): string {
  if (read.format !== other.format && read.format) return `the format ${FORMATS[read.format].title}`;
  if (read.sheet !== other.sheet) return `the sheet "${read.sheet}"`;
  if (read.separator !== other.separator) return `the separator ${JSON.stringify(read.separator)}`;
  if (read.headerRow !== other.headerRow) return `header row ${read.headerRow}`;
  return read.recordLines === other.recordLines ? "the earlier headers" : `records of ${read.recordLines} lines`;
}
