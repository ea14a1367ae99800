// Two ends a line, separated by any white space, as SNAP, KONECT and NetworkX write them, or by an arrow.
import { share } from "../../util/arrays";
import { createFlattener, type Fields } from "../objects";
import { firstLines, LINE_END, linesOf } from "../lines";
import { attributeColumn } from "../graph-table";
import type { Reader, RowProblem } from "../types";
import { areArrowLines, arrowEdges, isArrowHeader } from "./arrows";
import { plainValue, pythonFields, TUPLE } from "./python-values";

const COMMENT = /^\s*(#|%|\/\/)/;
const END = String.raw`(${TUPLE}(?=\s|$)|\S+)`;
const EDGE = new RegExp(String.raw`^\s*${END}\s+${END}\s*(.*)$`);

/** Unix times from 1973 to 2039. */
const isTimeStamp = (word: string) => /^\d{9,10}(\.\d+)?$/.test(word) && Number(word) > 1e8 && Number(word) < 2.2e9;

const numbersIn = (rest: string) =>
  rest
    .replace(/(^|\s)#.*/, "")
    .split(/\s+/)
    .filter(Boolean);

/** The place of the time among the numbers after the ends, or -1. A column is all times or none, since a weight may be large. */
function timeColumnOf(lines: readonly string[], isKonect: boolean): number {
  const rows = lines
    .map((line) => EDGE.exec(line)?.[3] ?? "")
    .map((rest) => (rest.startsWith("{") ? [] : numbersIn(rest)));
  const last = rows.reduce((most, { length }) => Math.max(most, length), 0) - 1;
  const values = rows.flatMap((row) => row[last] ?? []);
  if (last > 0) return share(values, isTimeStamp) > 0.5 ? last : -1;
  // KONECT's third column is always a weight, and so are round millions.
  const areTimes = !isKonect && values.every(isTimeStamp) && values.some((value) => Number(value) % 1e6 !== 0);
  return areTimes ? 0 : -1;
}

/** A dictionary as Python prints it, or the columns that the last comment `names`, or a weight and then a time. */
function extrasOf(rest: string, names: readonly string[], timeAt: number): Fields {
  if (rest.startsWith("{"))
    return Object.fromEntries(pythonFields(rest).map(([name, value]) => [attributeColumn(name), value]));
  const numbers = rest ? numbersIn(rest).map(plainValue) : [];
  if (numbers.length > 0 && numbers.length === names.length)
    return Object.fromEntries(names.map((name, at) => [attributeColumn(name), numbers[at]]));
  return Object.fromEntries(
    numbers.map((value, at): [string, unknown] =>
      at === timeAt
        ? ["date", Number(value) > 0 ? new Date(1000 * Number(value)) : ""]
        : [at === 0 ? "weight" : `Column ${at + 3}`, value],
    ),
  );
}

export const readEdgeList: Reader = (input, options) => {
  const preamble = input.head
    .split("\n", 20)
    .filter((line) => COMMENT.test(line))
    .join("\n");
  const header = preamble.split("\n").at(-1)!.replace(COMMENT, "").trim().split(/\s+/);
  const names = /^(from|source|src|node|u$)/i.test(header[0]) ? header.slice(2) : [];
  // KONECT numbers each side of a two-mode network from 1.
  const hasSides = /^%\s*bip\b/.test(preamble);
  const directed = !hasSides && !/^%\s*sym\b|\bundirected\b/i.test(preamble);
  const hasArrows = areArrowLines(firstLines(input).filter((line) => !COMMENT.test(line)));
  const sample = input.head
    .split(LINE_END)
    .slice(0, input.isWhole ? undefined : -1)
    .filter((line) => !COMMENT.test(line));
  const timeAt = hasArrows ? -1 : timeColumnOf(sample, /^%\s*(a?sym|bip)\b/.test(preamble));
  const notices =
    timeAt === 0 && names.length !== 1
      ? [
          'The third column was read as Unix times. If it holds weights, put the line "# source target weight" above the edges.',
        ]
      : [];
  function edgesIn(line: string): Fields[] {
    if (hasArrows) return arrowEdges(line);
    const [, source, target, rest] = EDGE.exec(line) ?? [];
    if (!target) return [];
    const [from, to] = hasSides ? [`Left ${source}`, `Right ${target}`] : [source, target];
    return [{ source: from, target: to, directed, ...extrasOf(rest, names, timeAt) }];
  }
  return {
    options,
    notices,
    async *batches() {
      const toBatch = createFlattener(input.file.name, options);
      let number = 0;
      for await (const lines of linesOf(input)) {
        const [edges, numbers, problems] = [[] as Fields[], [] as number[], [] as RowProblem[]];
        for (const line of lines) {
          number++;
          if (COMMENT.test(line) || line.trim() === "" || (hasArrows && isArrowHeader(line))) continue;
          const found = edgesIn(line);
          if (found.length === 0) problems.push({ row: number, message: "has only one end, and was left out" });
          for (const edge of found) {
            edges.push(edge);
            numbers.push(number);
          }
        }
        yield { ...toBatch(edges, numbers), problems };
      }
    },
  };
};
