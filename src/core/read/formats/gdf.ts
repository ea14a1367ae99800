// GUESS's graph data format: a table of nodes and then one of edges, each under a line that declares its columns.
import { VIZ } from "../../model/attribute";
import { parseColour } from "../../text/colours";
import { givenOf } from "../../util/objects";
import { attributeColumn, graphTable } from "../graph-table";
import { eachLine } from "../lines";
import type { Fields } from "../objects";
import type { Reader } from "../types";

/** A cell is quoted with either mark. An apostrophe within one does not end it. */
const cellsOf = (line: string) =>
  Array.from(`${line},`.matchAll(/\s*(?:'(.*?)'|"(.*?)"|([^,]*))\s*,/gy), ([, single, double, plain]) =>
    (single ?? double ?? plain.trim()).replace(/\\(['"])/g, "$1"),
  );

/** The format has no comments, but people type them. A hashtag or a number such as #12 is a node's name. */
const isComment = (line: string, fewestCells: number) =>
  /^#+(\s|$)/.test(line) || (line.startsWith("#") && !line.includes(",") && (fewestCells > 1 || /\s/.test(line)));

function withStyle({ x, y, width, color, ...fields }: Fields): Fields {
  const colour = typeof color === "string" ? (parseColour(`rgb(${color})`) ?? parseColour(color, true)) : undefined;
  return { ...fields, ...givenOf({ [VIZ.x]: x, [VIZ.y]: y, [VIZ.size]: width, [VIZ.colour]: colour }) };
}

export const readGdf: Reader = async (input, options) => {
  const items = { node: [] as Fields[], edge: [] as Fields[] };
  let kind: keyof typeof items = "node";
  let columns: { name: string; usual?: string }[] = [];
  await eachLine(input, (line) => {
    const [, declared, list] = /^(node|edge)def>(.*)/i.exec(line) ?? [];
    if (declared) {
      kind = declared.toLowerCase() as typeof kind;
      const ends = kind === "node" ? ["id"] : ["source", "target"];
      columns = (list.match(/(?:'[^']*'|"[^"]*"|\([^)]*\)|[^,])+/g) ?? []).map((text, at) => ({
        name:
          ends[at] ??
          attributeColumn(
            text
              .trim()
              .replace(/\s+(varchar|(tiny|big)?int|integer|long|float|double|bool|boolean|string|date)\b.*/i, "")
              .replace(/^['"]|['"]$/g, ""),
          ),
        usual: /\sdefault\s+['"]?([^'"]*)/i.exec(text)?.[1].trim(),
      }));
    } else if (columns.length > 0 && !isComment(line, kind === "edge" ? 2 : 1)) {
      const cells = cellsOf(line);
      const fields = givenOf(Object.fromEntries(columns.map(({ name, usual }, at) => [name, cells[at] || usual])));
      items[kind].push(
        kind === "node" ? withStyle(fields) : { ...withStyle(fields), directed: fields.directed ?? false },
      );
    }
  });
  return graphTable(input.file.name, { nodes: items.node, edges: items.edge }, options);
};
