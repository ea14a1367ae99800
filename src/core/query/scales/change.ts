import { groupBy } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import { BY_CHANGE, DIVERGING, NEUTRAL } from "../../model/style";
import { periodLabel, type Period } from "../../model/periods";
import type { Change } from "../change";
import type { Encoding } from "./encodings";

/** The G² that chance gives one time in three, and one time in twenty. */
const [SLIGHT, CLEAR] = [1, 3.84];
const COLOURS = DIVERGING.toSpliced(2, 0, NEUTRAL);

/** A diverging scale, from grey toward the colour of the period in which a node has the greater share. */
export function changeEncoding(
  graph: Graph,
  changeOf: (node: number) => Change,
  periods: readonly Period[],
): Encoding<string> {
  const [first, second] = periods.map(periodLabel);
  const names = [
    `Clearly more in ${first}`,
    `More in ${first}`,
    "No change",
    `More in ${second}`,
    `Clearly more in ${second}`,
  ];
  // A year node trivially belongs to its own period.
  const valueOf = (node: number) => (graph.types[graph.nodeTypes[node]].kind === "years" ? NaN : changeOf(node).change);
  const classOf = (node: number) =>
    Number.isNaN(valueOf(node))
      ? -1
      : [-CLEAR, -SLIGHT, SLIGHT, CLEAR].filter((limit) => valueOf(node) >= limit).length;
  return {
    attribute: {
      name: BY_CHANGE,
      title: "change in share",
      kind: "number",
      isOrdered: true,
      quantityOf: Number,
      valuesAt: (node) => [valueOf(node)],
    },
    of: (node) => COLOURS[classOf(node)],
    entries(drawn) {
      const members = groupBy(drawn, classOf);
      return names.map((name, at) => ({
        name,
        shape: "circle",
        colour: COLOURS[at],
        drawn: members.get(at)?.length ?? 0,
      }));
    },
  };
}
