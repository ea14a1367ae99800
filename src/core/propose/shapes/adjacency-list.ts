// A row is a node, followed by its neighbours in as many cells as it has of them.
import { share } from "../../base/arrays";
import { UNTYPED } from "../../graph/merge/merge";
import { isUnique } from "../evidence/column";
import { seriesOf } from "../evidence/end-headers";
import { agreement, contained } from "../evidence/pairs";
import { freeName } from "../evidence/table";
import { typeFor, type Shape } from "../sketch";

export const adjacencyList: Shape = (table) => {
  const [first, ...rest] = table.columns().map((column) => column.unsplit());
  const isUnnamed = (name: string) => /^Column \d+$/.test(name);
  const areAlike = rest.every(({ name, words }) => isUnnamed(name) || seriesOf(words) === seriesOf(rest[0].words) && seriesOf(words));
  const thinsOut = rest.every(({ filled }, at) => at === 0 || filled <= rest[at - 1].filled) && rest.at(-1)?.filled !== rest[0]?.filled;
  if (rest.length < 2 || !isUnique(first) || !thinsOut) return [];
  const least = (0.3 * table.judged.rowCount) / table.rowCount;
  const isOneKind = share(rest, (column) => contained(column, first) > least && agreement(column, first) < 0.3) >= 0.5;
  if (!(isOneKind ? areAlike || rest.every((column) => contained(column, first) > least) : rest.every(({ name }) => isUnnamed(name)) && rest.length > 3)) return [];
  const cellsAs = freeName(table, "Neighbours");
  const type = isUnnamed(first.name) ? UNTYPED : typeFor([first], table);
  const others = rest.map(({ name }) => name);
  return [
    {
      preset: "adjacency",
      score: isOneKind ? 0.9 : 0.72,
      why: `Rows differ in length${isOneKind ? `, and their later cells are names from ${first.name}` : ""}.`,
      steps: [{ step: "joinColumns", from: others[0], as: cellsAs, with: others.slice(1), into: "a list" }, ...(rest.some(({ blanking }) => blanking) ? [{ step: "blank", from: cellsAs }] : [])],
      model: {
        nodes: [
          { column: first.name, type },
          { column: cellsAs, type: isOneKind ? type : "Item" },
        ],
        edges: [{ from: first.name, to: cellsAs, relation: table.name, directed: isOneKind }],
      },
    },
  ];
};
