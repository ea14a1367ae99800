// Reads a workbook whose sheets are all in memory.
import { best, indices, total } from "../util/arrays";
import type { ReadOptions } from "../model/recipe";
import { counted, listed } from "../util/wording";
import { createMergeFiller } from "./formats/xlsx-merges";
import type { Merge } from "./formats/xlsx-outline";
import { wholeGridTable } from "./grid";
import { isFilled } from "./header";
import { chooseSheet } from "./sheets";
import type { OpenTable } from "./types";

export interface Sheet {
  name: string;
  rows: string[][];
  merges: Merge[];
  isHidden?: boolean;
}

export const filledCells = ({ rows }: Pick<Sheet, "rows">): number =>
  total(rows.map((row) => row.filter(isFilled).length));

export const errorNotices = (count: number): string[] =>
  count > 0 ? [`${counted(count, "cell holds an error, and is", "cells hold errors, and are")} read as empty.`] : [];

/** As for xlsx: the fullest visible sheet, with each merged cell's value in all that it covers. */
export function workbookTable(
  file: string,
  all: readonly Sheet[],
  options: ReadOptions,
  remarks: readonly string[] = [],
): OpenTable {
  const offered = all.every(({ isHidden }) => isHidden) ? all : all.filter(({ isHidden }) => !isHidden);
  const names = all.map(({ name }) => name);
  const name = chooseSheet(file, names, options.sheet, best(offered, filledCells)?.name ?? "");
  const { rows = [], merges = [] } = all[names.indexOf(name)] ?? {};
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const filled = (fill: (row: string[]) => void) =>
    Array.from(rows, (own = []) => {
      const row = own.length > 0 ? Array.from(indices(width), (at) => own[at] ?? "") : [];
      fill(row);
      return row;
    });
  const inOrder = merges.toSorted((a, b) => a.top - b.top);
  const downward = filled(createMergeFiller(inOrder));
  const guessed = wholeGridTable(file, downward, { ...options, sheet: name });
  const { headerRow: row = 0 } = guessed.options;
  const columns = [...indices(width)].filter((at) => row === 0 || isFilled(downward[row - 1]?.[at]));
  const { batches } =
    merges.length === 0
      ? guessed
      : wholeGridTable(file, filled(createMergeFiller(inOrder, { row, columns })), guessed.options);
  const hidden = all
    .filter((sheet) => !offered.includes(sheet) && options.sheet === undefined)
    .map((sheet) => `"${sheet.name}"`);
  const passedOver =
    hidden.length > 0 ? [`Hidden sheets were skipped: ${listed(hidden, { most: 6 })}. Set sheet to read one.`] : [];
  const sheets = all.filter((sheet) => sheet.name === name || offered.includes(sheet)).map((sheet) => sheet.name);
  return { ...guessed, batches, sheets, notices: [...(guessed.notices ?? []), ...remarks, ...passedOver] };
}
