import readWorkbook from "read-excel-file/universal";
import { best } from "../../base/arrays";
import { InputError } from "../../base/errors";
import { wholeBytes } from "../bytes";
import { wholeGridTable } from "../grid";
import { scalarText } from "../objects";
import { chooseSheet } from "../sheets";
import type { Reader } from "../types";
import { unzip } from "../zip";

/** Excel shows 15 digits of the 17 that it stores: 0.1 is saved as 0.10000000000000001. */
const asShown = (digits: string) => (/^-?\d+$/.test(digits) ? digits : String(Number(Number(digits).toPrecision(15))));

const toSecond = (date: Date) => new Date(Math.round(date.getTime() / 1000) * 1000);

export const readXlsx: Reader = async ({ file }, options) => {
  const bytes = await wholeBytes(file);
  // Only to hold the archive to the limits before the library unpacks it.
  await unzip(file.name, bytes, () => false);
  const workbook = await readWorkbook(bytes.buffer, { trim: false, parseNumber: asShown }).catch(() => []);
  const sheets = workbook.map(({ sheet }) => sheet);
  // The fullest sheet, since a cover or a page of notes often comes first.
  const fullest = best(workbook, ({ data }) => data.length * (data[0]?.length ?? 0));
  if (!fullest) throw new InputError(`${file.name} is not a workbook that can be read. Save it again as xlsx or CSV.`);
  const sheet = chooseSheet(file.name, sheets, options.sheet, fullest.sheet);
  const { data } = workbook[sheets.indexOf(sheet)];
  const grid = data.map((row) => row.map((cell: unknown) => scalarText(cell instanceof Date ? toSecond(cell) : cell)));
  return { ...wholeGridTable(file.name, grid, { ...options, sheet }), sheets };
};
