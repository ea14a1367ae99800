import * as z from "zod";
import { indicesWhere, unique } from "../util/arrays";
import { infoOf, isViz, quantityAt } from "../model/attribute";
import { columnNames } from "../model/table";
import { sideWording } from "../context/total-titles";
import { definePanel } from "./define";

/** Among things that each have one row, up to this share may have more, being namesakes. That makes no ranking. */
const NAMESAKES = 0.05;

/** What a total can be made of, and what the one that the user has put together is called. */
export const totalPanel = definePanel({
  name: "total",
  options: {
    owner: z.enum(["node", "edge"]).describe("what it is a total of"),
    name: z.string().describe("the total, such as sum(Amount)").optional(),
  },
  async answer({ built, registry, graph }, _, { owner, name }) {
    const found = name === undefined ? undefined : await registry.totals.find(owner, name);
    const columns = built.dataset.parts.flatMap(({ source, table }) => [...source.headers, ...columnNames(table)]);
    const hasSides = owner === "node" && graph.directed.includes(1);
    return {
      asked: name,
      columns: unique(columns).filter((column) => !isViz(column)),
      sides: hasSides ? (["out", "in"] as const).map((side) => [side, sideWording(built, side)] as const) : [],
      info: typeof found === "object" ? { ...infoOf(found.info), name: registry.unambiguous(owner, name!) } : undefined,
      mistake: typeof found === "string" ? found : undefined,
    };
  },
});

/** The total that the file's owner would count nodes by, and the types whose nodes it tells apart. Null if there is none. */
export const mainTotalPanel = definePanel({
  name: "mainTotal",
  options: {},
  async answer(context, { view }) {
    const { graph, registry } = context;
    for (const name of registry.mainTotals("node")) {
      const total = await context.attribute("node", name, view);
      if (!total) continue;
      const [counts, differs] = [new Uint32Array(graph.types.length), new Uint32Array(graph.types.length)];
      graph.nodeTypes.forEach((type, node) => {
        const number = quantityAt(total, node) || 0;
        counts[type]++;
        if (number !== 0 && number !== 1) differs[type]++;
      });
      const telling = indicesWhere(counts.length, (type) => differs[type] > NAMESAKES * counts[type]);
      if (telling.length > 0) return { name, types: Array.from(telling, (type) => graph.types[type].name) };
    }
    return null;
  },
});
