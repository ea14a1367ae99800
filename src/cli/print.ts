import { once } from "node:events";
import { formatValue } from "../core/model/attribute";
import { rawCsvLine, type Report, type ReportRow } from "../core/engine";
import type { OutputFlags } from "./options";

const WIDEST_COLUMN = 60;

/** A user's text must not move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
const widthOf = (text: string) => [...text.replace(/\p{M}/gu, "")].length + (text.match(WIDE)?.length ?? 0);

interface Style {
  /** Given the first rows, for a style that must measure them. */
  start(rows: ReportRow[]): string;
  row(row: ReportRow, isFirst: boolean): string;
  end: string;
}

function jsonStyle(columns: readonly string[]): Style {
  const keys = columns.map((name) => `${JSON.stringify(name)}:`);
  return {
    start: () => "[",
    row: (row, isFirst) =>
      `${isFirst ? "" : ","}\n{${row.map((value, at) => keys[at] + JSON.stringify(value)).join(",")}}`,
    end: "\n]\n",
  };
}

const csvStyle = (columns: readonly string[]): Style => ({
  start: () => rawCsvLine(columns),
  row: rawCsvLine,
  end: "",
});

function alignedStyle(columns: readonly string[]): Style {
  const text = (value: ReportRow[number]) =>
    typeof value === "number" ? formatValue(value) : printable(String(value ?? ""));
  let widths: number[] = [];
  let isNumber: boolean[] = [];
  const row = (values: ReportRow) => {
    const cells = values.map(text).map((cell, at) => {
      const padding = " ".repeat(Math.max(0, widths[at] - widthOf(cell)));
      return isNumber[at] ? padding + cell : cell + padding;
    });
    return `${cells.join("  ").trimEnd()}\n`;
  };
  return {
    start(rows) {
      widths = columns.map((name, at) =>
        Math.min(
          WIDEST_COLUMN,
          rows.reduce((most, each) => Math.max(most, widthOf(text(each[at]))), widthOf(name)),
        ),
      );
      isNumber = columns.map((_, at) => rows.some((each) => typeof each[at] === "number"));
      return row(columns) + row(widths.map((width) => "─".repeat(width)));
    },
    row,
    end: "",
  };
}

export async function writeOut(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** An aligned table on a terminal, CSV in a pipe, or JSON. Rows are written as they come. */
export async function printReport(
  { columns, batches, notice }: Report,
  { json, limit = Infinity }: OutputFlags,
): Promise<void> {
  const style = (json ? jsonStyle : process.stdout.isTTY ? alignedStyle : csvStyle)(columns);
  if (notice) console.error(notice);
  let printed = 0;
  for await (const batch of batches) {
    const rows = batch.slice(0, limit - printed);
    if (rows.length > 0)
      await writeOut(
        (printed === 0 ? style.start(rows) : "") + rows.map((row, at) => style.row(row, printed + at === 0)).join(""),
      );
    if ((printed += rows.length) >= limit) break;
  }
  await writeOut((printed === 0 ? style.start([]) : "") + style.end);
}
