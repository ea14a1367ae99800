// Edges as people type them: `Ada Moss -> Ben Ruiz`, with any relation or weight after a colon.
import { share } from "../../util/arrays";
import type { Fields } from "../objects";

const ARROW = /\s*(<-{1,2}>|<=>|↔|-{1,2}>|={1,2}>|[→⇒⟶➔]|<-{1,2}|←|(?<=\s)--(?=\s))\s*/;
/** What a table, a program or a DOT file has, and a typed list does not. */
const OTHER_SYNTAX = /\S\t+\S|[,;]\S|[|{}[\]=<>]|\(\)|;$/;
const LONGEST_END_WORDS = 12;

function isArrowLine(line: string): boolean {
  const ends = line.split(ARROW).filter((_, at) => at % 2 === 0);
  const isEnd = (end: string) => end !== "" && !OTHER_SYNTAX.test(end) && end.split(" ").length <= LONGEST_END_WORDS;
  return ends.length > 1 && ends.every(isEnd);
}

/** `lines` are trimmed, and none is a comment. The first may be a title, but not a table's header or a diagram's opening. */
export function areArrowLines([first, ...rest]: readonly string[]): boolean {
  if (first === undefined) return false;
  if (isArrowLine(first)) return share([first, ...rest], isArrowLine) >= 0.8;
  return !/[,;\t|{]|^(graph|flowchart)\b/.test(first) && rest.length > 1 && share(rest, isArrowLine) >= 0.9;
}

const unquoted = (end: string) => end.replace(/^"(.*)"$/, "$1");

/** A chain such as `A -> B -> C` has several edges, and a line with no arrow has none. */
export function arrowEdges(line: string): Fields[] {
  const parts = line
    .trim()
    .replace(/^[-*•]\s+/, "")
    .split(ARROW);
  const [, last, remark] = /^(.+?)\s*:\s+(.+)$/.exec(parts.at(-1)!) ?? [];
  if (last) parts[parts.length - 1] = last;
  const extras = remark && { [/^-?[\d.]+$/.test(remark) ? "weight" : "relation"]: remark };
  return parts.flatMap((arrow, at) => {
    if (at % 2 === 0 || !parts[at - 1] || !parts[at + 1]) return [];
    const [isBackward, isForward] = [/^[<←↔]/.test(arrow), !/[-←]$/.test(arrow)];
    const ends = [parts[at - 1], parts[at + 1]].map(unquoted);
    const [source, target] = isBackward && !isForward ? ends.reverse() : ends;
    return { source, target, directed: isBackward !== isForward, ...extras };
  });
}

/** `From -> To` names the columns. */
export const isArrowHeader = (line: string): boolean => /^\s*(from|source)\W+(to|target)\s*$/i.test(line);
