// NIST's Matrix Market. A square matrix joins nodes of one kind, and any other its rows to its columns.
import { indices } from "../../util/arrays";
import { formatNumber } from "../../util/wording";
import { brokenAt, checkEdgeCount, graphTable } from "../graph-table";
import { eachLine } from "../lines";
import type { Fields } from "../objects";
import type { Reader } from "../types";

export const readMatrixMarket: Reader = async (input, options) => {
  const { name: file } = input.file;
  const banner = /^.*/.exec(input.head.trimStart())![0].toLowerCase();
  const [isDense, isMirrored, isSkew] = [/array/, /symmetric|hermitian/, /skew/].map((pattern) => pattern.test(banner));
  const edges: Fields[] = [];
  let size: number[] | undefined;
  let [count, nextRow, nextColumn] = [0, 1 + Number(isSkew), 1];
  const idOf = (side: "Row" | "Column", at: number) => (size![0] === size![1] ? String(at) : `${side} ${at}`);

  await eachLine(input, (line, number) => {
    if (line.startsWith("%")) return;
    const numbers = line.split(/[\s,]+/).map((word) => Number(word.replace(/d/i, "e")));
    if (numbers.some(Number.isNaN)) throw brokenAt(file, "matrix", number, "a line holds something other than numbers");
    if (!size) return checkEdgeCount(file, Math.max(...(size = numbers)));
    const [row, column, real, imaginary] = isDense ? [nextRow, nextColumn, ...numbers] : numbers;
    if (++nextRow > size[0]) nextRow = isMirrored ? ++nextColumn + Number(isSkew) : (nextColumn++, 1);
    if (!(row >= 1 && row <= size[0] && column >= 1 && column <= size[1]))
      throw brokenAt(file, "matrix", number, "an entry lies outside it");
    const weight = imaginary !== undefined && banner.includes("complex") ? Math.hypot(real, imaginary) : real;
    count++;
    if (weight === 0) return;
    const [source, target] = [idOf("Row", row), idOf("Column", column)];
    const directed = size[0] === size[1] && (!isMirrored || isSkew);
    edges.push({ source, target, directed, ...(weight !== undefined && { weight }) });
    // The half that a skew matrix leaves out has the opposite sign. A complex entry is read as its size, which has none.
    if (isSkew && row !== column)
      edges.push({
        source: target,
        target: source,
        directed,
        ...(weight !== undefined && { weight: banner.includes("complex") ? weight : -weight }),
      });
  });
  const [rows = 0, columns = 0, promised = count] = size ?? [];
  const side = (type: "Row" | "Column", length: number) =>
    Array.from(indices(length), (at) => ({ id: idOf(type, at + 1), ...(rows !== columns && { type }) }));
  const notices =
    promised === count
      ? []
      : [`The matrix declares ${formatNumber(promised)} entries, and has ${formatNumber(count)}. It may be cut short.`];
  return graphTable(
    file,
    { nodes: [...side("Row", rows), ...(rows === columns ? [] : side("Column", columns))], edges, notices },
    options,
  );
};
