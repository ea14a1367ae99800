// A fast way through well-formed UTF-8 CSV, in which only the wanted columns are ever decoded.
// It gives up at the first oddity, and the file is then read by `splitRows`, which can mend or explain it.
import { isFilled } from "../header";
import { NotPlain, type Collector, type Input } from "../types";
import { CellCoder, LF, PIECE_BYTES } from "./csv-cells";
import { splitRows } from "./csv-rows";

const CTRL_Z = 0x1a;

export interface Layout {
  separator: string;
  headerRow: number;
  /** Its cells, as they stand in the file. */
  header: readonly string[];
}

/** The bytes with no byte-order mark, and a line end after the last. */
async function* piecesOf({ file }: Input): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of file.open()) {
    if (isFirst && chunk.length < 3) throw new NotPlain();
    const start = isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf ? 3 : 0;
    for (let at = start; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
    isFirst = false;
  }
  yield Uint8Array.of(LF);
}

export async function skimCsv(
  input: Input,
  { separator, headerRow, header }: Layout,
  { columns, onRow }: Collector,
): Promise<void> {
  const places = [...columns.keys()];
  const builders = [...columns.values()];
  const names = places.map((place) => header[place].trim());
  // Once every wanted column has held its own header, a row may have repeated the header.
  const echoing = new Set<number>();
  const coder = new CellCoder(separator, header.length, places, (column, text) => {
    if (text.trim() === names[column] && echoing.add(column).size === places.length) throw new NotPlain();
    return builders[column].codeOfWhole(text);
  });
  let [row, number] = [0, 0];
  const setAside = () => {
    const line = coder.setAside(row);
    return () => splitRows(line(), { separator }, true).rows[0];
  };

  function takeRow(): void {
    let isAnyFilled = false;
    for (let at = 0; at < places.length; at++) isAnyFilled ||= coder.codeAt(row, at) > 0;
    number++;
    if (!isAnyFilled && !setAside()().some(isFilled)) return;
    for (let at = 0; at < places.length; at++) builders[at].addCode(coder.codeAt(row, at));
    onRow(number, setAside);
  }

  for await (const piece of piecesOf(input)) {
    coder.feed(piece);
    while (number < headerRow && coder.skipRow()) number++;
    if (number >= headerRow) for (let rows; (rows = coder.takeRows()) > 0;) for (row = 0; row < rows; row++) takeRow();
    if (coder.rest.includes(CTRL_Z)) throw new NotPlain();
  }
  if (coder.rest.length > 0) throw new NotPlain();
}
