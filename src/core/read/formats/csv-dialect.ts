import { best, groupBy, share, unique } from "../../util/arrays";
import { lastValue } from "../../util/memo";
import { HEAD_ROWS } from "../grid";
import { isNumeric, isFilled, type Grid } from "../header";
import { startsWithRowNames } from "../row-names";
import { ownValue } from "../../util/objects";
import { commentsAbove, namesColumns } from "./csv-comments";
import { splitRows, type Syntax } from "./csv-rows";

/** Likeliest first. A comma with its space is for `a, "b, c"`, where a quote must follow the separator at once. */
const SEPARATORS = [",", ";", "\t", "|", ", ", "; "];
const RARE_SEPARATORS = [":", "~", "^", "\x01", " "];
/** Such as `::`, `###` or `|~|`. Dots, dashes, slashes and brackets come in runs in ordinary cells too. */
const LONG_SEPARATOR = /[#:|~^@$%*=<>!&¦§]{2,5}|<sep>/gi;
const SEPARATOR_NAMES: Record<string, string> = {
  tab: "\t",
  "\\t": "\t",
  comma: ",",
  semicolon: ";",
  pipe: "|",
  space: " ",
};

export interface Dialect extends Syntax {
  /** What most lines end in. */
  newline: "\n" | "\r";
  /** Whether Excel's opening `sep=;` line, which is no row, names the separator. */
  isDeclared: boolean;
  /** The opening comment lines that are not the header. Each is a row of one cell. */
  comments: string[];
  /** The offset of the first row after those lines. */
  skip: number;
  /** The share of the first rows that have the usual number of cells, where that is two or more. */
  regularity: number;
  rows: Grid;
}

/** The first rows. A quote that cannot be closed costs only its own line, so that the rest can still be judged. */
function firstRows(text: string, isWhole: boolean, syntax: Syntax, most = HEAD_ROWS) {
  const data: string[][] = [];
  let faults = 0;
  for (let rest = text; ;) {
    const { rows, problems, end, isStuck } = splitRows(rest, syntax, isWhole, most - data.length);
    data.push(...rows);
    faults += problems.length;
    if (!isStuck) return { data, faults };
    const [line] = /^[^\r\n]*(\r*\n|\r|$)/.exec(rest.slice(end))!;
    data.push(line.split(syntax.separator));
    rest = rest.slice(end + line.length);
    faults++;
  }
}

const widthBonus = (width: number) => Math.min(width, 20) / 200;

function measure(text: string, isWhole: boolean, separator: string) {
  const { data, faults } = firstRows(text, isWhole, { separator });
  const rows = data.filter((row) => row.some(isFilled));
  const byWidth = groupBy(
    rows.filter((row) => row.length > 1),
    (row) => row.length,
  );
  const usual = best(byWidth.values(), (group) => group.length) ?? [];
  const hasRowNames = startsWithRowNames(rows[0] ?? [], rows.slice(1));
  const regularity = hasRowNames ? 1 : rows.length && usual.length / rows.length;
  // A separator that only the data holds (decimal commas, lists in a cell) leaves the header in one piece.
  const splitsFirst = hasRowNames || (rows.length > 0 && rows[0].length === usual[0]?.length);
  const strayQuotes = share(rows, (row) => row.some((cell) => /^ "|"[,;\t|]|[,;\t|]"/.test(cell)));
  const width = usual[0]?.length ?? 0;
  const score =
    regularity &&
    regularity + 0.3 * Number(splitsFirst) + widthBonus(width) - strayQuotes / 4 - Math.min(faults, 5) / 50;
  return { separator, rows, width, regularity, score };
}

/** The highest score for a separator that does not split the first row. */
const BEST_WITHOUT_FIRST = 1 + widthBonus(Infinity);

function leavesFirstWhole(text: string, isWhole: boolean, separator: string): boolean {
  const [first = []] = firstRows(text, isWhole, { separator }, 1).data;
  return first.length === 1 && isFilled(first[0]);
}

function findSeparator(text: string, isWhole: boolean, given: string | undefined, mayBeSpace: boolean) {
  function bestOf(separators: string[]) {
    const measured: ReturnType<typeof measure>[] = [];
    for (const separator of separators) {
      const isBeaten =
        measured.some(({ score }) => score > BEST_WITHOUT_FIRST) && leavesFirstWhole(text, isWhole, separator);
      if (!isBeaten) measured.push(measure(text, isWhole, separator));
    }
    return best(measured, ({ score }) => score);
  }
  const found = bestOf(given ? [given] : SEPARATORS)!;
  if (given) return found;
  const long = bestOf(unique(/.+/.exec(text)?.[0].match(LONG_SEPARATOR) ?? []).slice(0, 3));
  if (long && long.regularity > 0.9 && long.rows.length > 1 && long.rows.some(([first]) => isFilled(first))) {
    const holdsFound = long.separator.includes(found.separator) && found.regularity <= long.regularity;
    // `a||b` can also be split by `|`, unless a cell holds a single one.
    const isOnlyDoubled = /^\|+$/.test(long.separator) && found.regularity === 1;
    if ((holdsFound && !isOnlyDoubled) || long.regularity > found.regularity) return long;
  }
  if (found.regularity >= 0.5) return found;
  // Spaces and colons occur in any text, so as separators they must fit every row, and the header must not be a phrase.
  const rare = bestOf(
    RARE_SEPARATORS.filter((separator) => separator !== " " || mayBeSpace || /^"[^"\n]*" "/.test(text)),
  )!;
  const areFigures = rare.rows.length > 1 && rare.separator === " " && rare.rows.flat().every(isNumeric);
  return rare.regularity === 1 && (rare.rows.length > 2 || areFigures) ? rare : found;
}

function findDialect(
  head: string,
  isWhole: boolean,
  chosen: string | undefined,
  isNamedCsv: boolean,
  headerRow?: number,
): Dialect {
  const [hint = "", declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(head) ?? [];
  const text = head.slice(hint.length);
  const unquoted = text.replace(/"[^"]*"/g, "");
  const newline = unquoted.split(/\r(?![\r\n])/).length > unquoted.split("\n").length ? "\r" : "\n";
  const given = chosen === undefined ? declared : (ownValue(SEPARATOR_NAMES, chosen.toLowerCase()) ?? chosen);
  let comments = commentsAbove(text);
  let found = findSeparator(text.slice(comments.join("").length), isWhole, given, !isNamedCsv || comments.length > 0);
  if (comments.length > 0 && found.regularity < 0.5) {
    comments = [];
    found = findSeparator(text, isWhole, given, !isNamedCsv);
  }
  const { separator, regularity, width } = found;
  const last = comments.findLastIndex(isFilled);
  const guessedRow = last >= 0 && namesColumns(comments[last], found) ? last + 1 : 0;
  const [header] = comments.splice(((headerRow ?? guessedRow) || Infinity) - 1);
  // With spaces as the separator, the `#` of `# From To` would become a column.
  const mark = separator === " " ? (/^[#%]+ +/.exec(header ?? "")?.[0] ?? "") : "";
  const skip = hint.length + comments.join("").length + mark.length;
  const syntax = { separator, width: newline === "\n" && width > 1 ? width : undefined };
  const rows = [...comments.map((line) => [line]), ...firstRows(head.slice(skip), isWhole, syntax).data];
  return { ...syntax, newline, isDeclared: hint !== "", comments, skip, regularity, rows };
}

// This is called several times for each file that is opened.
export const guessDialect = lastValue(findDialect);
