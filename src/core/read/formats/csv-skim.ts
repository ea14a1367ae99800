// A fast way through well-formed UTF-8 CSV, in which only the wanted columns are ever decoded.
// It gives up at the first oddity, and the file is then read by `splitRows`, which can mend or explain it.
import { joinBytes } from "../bytes";
import { isUtf8 } from "../decode";
import { isFilled } from "../header";
import { NotPlain, type Collector, type Input } from "../types";
import { CellCoder, endOfCell, LF, textOfCell } from "./csv-cells";

const CTRL_Z = 0x1a;
const LONGEST_ROW = 2 ** 17;

export interface Layout {
  separator: number;
  headerRow: number;
  /** Its cells, as they stand in the file. */
  header: readonly string[];
}

/** Chunks with no byte-order mark, and a line end after the last. */
async function* chunksOf({ file }: Input): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of file.open()) {
    if (isFirst && chunk.length < 3) throw new NotPlain();
    yield isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf ? chunk.subarray(3) : chunk;
    isFirst = false;
  }
  yield Uint8Array.of(LF);
}

/** Notes where each cell of a row starts, and after them the next row. Returns how many, or 0 if the row is cut short. */
function findCells(bytes: Uint8Array, start: number, separator: number, starts: Int32Array): number {
  starts[0] = start;
  for (let count = 1; count < starts.length; count++) {
    const end = endOfCell(bytes, starts[count - 1], separator);
    if (end === bytes.length) return 0;
    starts[count] = end + 1;
    if (bytes[end] === LF && end - start > LONGEST_ROW) break;
    if (bytes[end] === LF) return count;
  }
  throw new NotPlain();
}

function cellsOf(line: Uint8Array, separator: number): string[] {
  const cells = [];
  for (let start = 0, end; start < line.length; start = end + 1)
    cells.push(textOfCell(line, start, (end = endOfCell(line, start, separator))));
  return cells;
}

export async function skimCsv(
  input: Input,
  { separator, headerRow, header }: Layout,
  { columns, onRow }: Collector,
): Promise<void> {
  const places = [...columns.keys()];
  const builders = [...columns.values()];
  // Once every wanted column has held its own header, a row may have repeated the header.
  const echoing = new Set<number>();
  const coders = places.map(
    (place, at) =>
      new CellCoder((text) => {
        if (text.trim() === header[place].trim() && echoing.add(place).size === places.length) throw new NotPlain();
        return builders[at].codeOf(text);
      }),
  );
  const starts = new Int32Array(header.length + 1);
  const codes = new Uint32Array(places.length);
  let bytes: Uint8Array = new Uint8Array();
  let [count, number] = [0, 0];
  const setAside = () => {
    const line = bytes.slice(starts[0], starts[count]);
    return () => cellsOf(line, separator);
  };

  function takeRow(): void {
    let isAnyFilled = false;
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      codes[at] = place < count ? coders[at].codeOf(bytes, starts[place], starts[place + 1] - 1) : 0;
      isAnyFilled ||= codes[at] > 0;
    }
    if (!isAnyFilled && !cellsOf(bytes.subarray(starts[0], starts[count]), separator).some(isFilled)) return;
    for (let at = 0; at < places.length; at++) builders[at].addCode(codes[at]);
    onRow(number, setAside);
  }

  for await (const chunk of chunksOf(input)) {
    bytes = joinBytes([bytes, chunk]);
    let end = 0;
    for (; (count = findCells(bytes, end, separator, starts)) > 0; end = starts[count])
      if (++number > headerRow) takeRow();
    if (!isUtf8(bytes.subarray(0, end))) throw new NotPlain();
    bytes = bytes.subarray(end);
    if (bytes.length > LONGEST_ROW || bytes.includes(CTRL_Z)) throw new NotPlain();
  }
  if (bytes.length > 0) throw new NotPlain();
}
