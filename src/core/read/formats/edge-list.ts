// Two ends a line, separated by any white space, as SNAP, KONECT and NetworkX write them, or by an arrow.
import { createFlattener, type Fields } from "../objects";
import { firstLines, linesOf } from "../lines";
import { attributeColumn } from "../graph-table";
import type { Reader, RowProblem } from "../types";
import { areArrowLines, arrowEdges, isArrowHeader } from "./arrows";

const COMMENT = /^\s*(#|%|\/\/)/;
/** A Unix time in 1973. Larger numbers may be time stamps. */
const LEAST_TIME_STAMP = 1e8;

/** A dictionary as Python prints it, or the columns that the last comment `names`, or a weight and then a time. */
function extrasOf(rest: string, names: readonly string[]): Fields {
  if (rest.startsWith("{"))
    return Object.fromEntries(
      Array.from(rest.matchAll(/'([^']+)':\s*(?:'([^']*)'|([^,}]+))/g), ([, name, text, value]) => [
        attributeColumn(name),
        text ?? value,
      ]),
    );
  const numbers = rest ? rest.split(/\s+/) : [];
  if (numbers.length > 0 && numbers.length === names.length)
    return Object.fromEntries(names.map((name, at) => [attributeColumn(name), numbers[at]]));
  const isTime = Number(numbers.at(-1)) > LEAST_TIME_STAMP && /^\d{9,10}$/.test(numbers.at(-1)!);
  const date = isTime && new Date(1000 * Number(numbers.pop()));
  return {
    ...Object.fromEntries(numbers.map((value, at) => [at === 0 ? "weight" : `Column ${at + 3}`, value])),
    ...(date && { date }),
  };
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
  function edgesIn(line: string): Fields[] {
    if (hasArrows) return arrowEdges(line);
    const [, source, target, rest] = /^\s*(\S+)\s+(\S+)\s*(.*?)\s*(?:\s#.*)?$/.exec(line) ?? [];
    if (!target) return [];
    const [from, to] = hasSides ? [`Left ${source}`, `Right ${target}`] : [source, target];
    return [{ source: from, target: to, directed, ...extrasOf(rest, names) }];
  }
  return {
    options,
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
