import * as z from "zod";
import type { Table } from "../../model/table";
import { defineStep } from "../step";

/** For each row, the place of its file among the table's files. */
export function fileNumbers({ files = [], origins, rowCount }: Table): Uint32Array {
  const numbers = new Uint32Array(files.reduce((sum, file) => sum + file.rowCount, 0) || rowCount);
  let first = 0;
  files.forEach((file, at) => numbers.fill(at, first, (first += file.rowCount)));
  return origins ? origins.map((row) => numbers[row]) : numbers;
}

/** A folder that all the files are in tells none of them apart. */
function withoutSharedFolder(names: readonly string[]): string[] {
  let folder = names[0].slice(0, names[0].lastIndexOf("/") + 1);
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return names.map((name) => name.slice(folder.length));
}

export const fileName = defineStep({
  name: "fileName",
  title: "Name the file",
  description: "Gives each row the name of the file that it came from.",
  needsAllRows: true,
  options: z.object({}),
  run: ({ table }) => ({
    codes: fileNumbers(table),
    cells: withoutSharedFolder(table.files?.map(({ name }) => name) ?? [table.name]),
  }),
});
