import type { ByteSource } from "../util/files";
import { escapeFormula, unescapeFormula } from "../text/formulas";
import { asLatin1, headOf } from "./bytes";
import { unpacked } from "./gzip";
import type { Peek } from "./scan";

const JUDGED_BYTES = 2 ** 17;
const UTF8_MARK = "\xef\xbb\xbf";

/** Whether a table was saved for spreadsheets as Graphloom saves one: with a byte-order mark, and no bare formula. */
export async function hasEscapedFormulas(file: ByteSource, { options, headers, rows }: Peek): Promise<boolean> {
  if (options.format !== "csv") return false;
  const head = asLatin1(await headOf(await unpacked(file), JUDGED_BYTES));
  if (!head.startsWith(UTF8_MARK)) return false;
  const marked = [headers, ...rows]
    .flat()
    .filter((cell) => escapeFormula(cell) !== cell && !/^-[\d.,]+(e|$)/i.test(cell));
  if (marked.some((cell) => unescapeFormula(cell) === cell)) return false;
  // The first escape may lie further on. Excel's own files, which have none, end their lines in CRLF.
  const mayHaveMore = head.length >= JUDGED_BYTES && /^[^\r\n]*,[^\r\n]*\n/.test(head);
  return marked.length > 0 || mayHaveMore || /[,\n]"?'+[=+\-@]/.test(head);
}
