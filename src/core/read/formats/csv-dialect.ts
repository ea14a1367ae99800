import Papa from "papaparse";
import { best, groupBy, share } from "../../base/arrays";
import { recentValues } from "../../base/memo";
import { HEAD_ROWS } from "../grid";
import { isFilled, type Grid } from "../header";

/** Likeliest first. A comma with its space is for `a, "b, c"`, where a quote must follow the separator at once. */
const SEPARATORS = [",", ";", "\t", "|", ", ", "; "];
const RARE_SEPARATORS = [":", "~", "^", "\x01", " "];
const SEPARATOR_NAMES: Record<string, string> = {
  tab: "\t",
  "\\t": "\t",
  comma: ",",
  semicolon: ";",
  pipe: "|",
  space: " ",
};

export interface Dialect {
  separator: string;
  /** CRLF is read as LF, and the CR trimmed with the last cell, so that a file may mix the two. */
  newline: "\n" | "\r";
  /** The length of Excel's opening `sep=;` line, which is no row. */
  skip: number;
  /** The share of the first rows that have the usual number of cells, where that is two or more. */
  regularity: number;
  rows: Grid;
}

function measure(text: string, isWhole: boolean, separator: string, newline: Dialect["newline"]) {
  const parser = new Papa.Parser({ delimiter: separator, newline, preview: HEAD_ROWS });
  const { data, errors } = parser.parse(text, 0, !isWhole) as Papa.ParseResult<string[]>;
  const rows = data.filter((row) => row.some(isFilled));
  const byWidth = groupBy(
    rows.filter((row) => row.length > 1),
    (row) => row.length,
  );
  const usual = best(byWidth.values(), (group) => group.length) ?? [];
  const regularity = rows.length && usual.length / rows.length;
  // A separator that only the data holds (decimal commas, lists in a cell) leaves the header in one piece.
  const splitsFirst = rows.length > 0 && rows[0].length === usual[0]?.length;
  const strayQuotes = share(rows, (row) => row.some((cell) => /^ "|"[,;\t|]|[,;\t|]"/.test(cell)));
  const width = Math.min(usual[0]?.length ?? 0, 20);
  const score =
    regularity &&
    regularity + 0.3 * Number(splitsFirst) + width / 200 - strayQuotes / 4 - Math.min(errors.length, 5) / 50;
  return { separator, rows: data, regularity, score };
}

function findDialect(head: string, isWhole: boolean, chosen: string | undefined, isNamedCsv: boolean): Dialect {
  const [hint = "", declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(head) ?? [];
  const text = head.slice(hint.length);
  const unquoted = text.replace(/"[^"]*"/g, "");
  const newline = unquoted.split(/\r(?![\r\n])/).length > unquoted.split("\n").length ? "\r" : "\n";
  const given = chosen === undefined ? declared : (SEPARATOR_NAMES[chosen.toLowerCase()] ?? chosen);
  const bestOf = (separators: string[]) =>
    best(
      separators.map((separator) => measure(text, isWhole, separator, newline)),
      ({ score }) => score,
    )!;
  let found = bestOf(given ? [given] : SEPARATORS);
  if (!given && found.regularity < 0.5) {
    // Spaces and colons part the words of any text, so they must fit every row, and the header must be no phrase.
    const rare = bestOf(RARE_SEPARATORS.filter((separator) => separator !== " " || !isNamedCsv));
    if (rare.regularity === 1 && rare.rows.length > 3) found = rare;
  }
  return { separator: found.separator, newline, skip: hint.length, regularity: found.regularity, rows: found.rows };
}

// Opening one file asks several times.
const lastDialect = recentValues<Dialect>(1);

export const guessDialect = (...given: Parameters<typeof findDialect>): Dialect =>
  lastDialect(given, () => findDialect(...given));
