// The comment lines that open an edge list, as SNAP, KONECT and NetworkX write them.
import { looksLikeData, type Grid } from "../header";
import { splitRows } from "./csv-rows";

/** A mark and a space, or a mark and one word. `#art,#paint` is data. */
const COMMENT = /([#%]+([ \t][^\r\n]*)?|%%[^\r\n]*|[#%][^\s,;|:#]+)(\r*\n|\r)([ \t]*\r?\n)*/y;
const LINE = /[^\r\n]*(\r*\n|\r)/g;
/** What a comment says of a graph as a whole. */
const KIND_OF_GRAPH = /\b((un)?(directed|weighted|signed)|bip(artite)?|a?sym|posweighted)\b/i;

/** The opening lines, each with its line end. */
export function commentsAbove(text: string): string[] {
  let end = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text);) end = COMMENT.lastIndex;
  return text.slice(0, end).match(LINE) ?? [];
}

/** Whether the last comment is a header, as `# FromNodeId<TAB>ToNodeId` is. */
export function namesColumns(line: string, below: { separator: string; width: number; rows: Grid }): boolean {
  const { separator, width, rows } = below;
  const text = separator === " " ? line.replace(/^[#%]+ +/, "") : line;
  const [cells = []] = splitRows(text.trimEnd(), { separator }, true).rows;
  // `#` alone, `# of works` and `% of votes` are names in their own right.
  if (/^[#%]\s*$|^[#%] of /i.test(cells[0] ?? "") && cells.length > 1) return true;
  const kinds = cells.map((cell) => KIND_OF_GRAPH.test(cell));
  const describes =
    kinds[0] || kinds[1] || cells.some((cell) => /^[#%\s]*\d+(\s|$)|:\s*\d|\S+( \S+){3}/.test(cell.slice(0, 200)));
  if (cells.length !== width || describes) return false;
  return /^[#%\s]*(from|source|src)/i.test(cells[0]) || looksLikeData(rows[0], rows.slice(1));
}
