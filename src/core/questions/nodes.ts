import * as z from "zod";
import { UsageError } from "../util/errors";
import { cellOf } from "../model/attribute";
import { typeOf } from "../model/graph";
import { hubs } from "../query/hubs";
import { findType } from "../query/lookup";
import { graphFramesRank } from "../query/graphframes-rank";
import { addedColumns, caveatsOf } from "./support/added-columns";
import { withAttributes } from "./support/options";
import { defineList } from "./define";
import { ranksBy } from "../context/ranking";
import { inBatches } from "../model/report";
import { preparedWhole } from "../query/prepared-view";

const GRAPHFRAMES_RANK = "graphFramesRank";

export const nodesList = defineList({
  name: "nodes",
  description: "list the nodes, hubs first",
  options: {
    of: z.string().describe("only the nodes of this type").optional().meta({ value: "type" }),
    with: withAttributes("add these attributes, totals or measures as columns, as born,rows,sum(Amount),betweenness"),
    rank: z
      .string()
      .describe("add a rank by this measure, total or attribute, or by graphFramesRank, and sort by it")
      .optional()
      .meta({ value: "measure" }),
    rounds: z
      .int()
      .min(1)
      .max(10_000)
      .describe("rank by graphFramesRank after this many rounds, not 11")
      .optional()
      .meta({ value: "n" }),
    isOverall: z.boolean().describe("rank in the whole graph, not in the view").optional().meta({ isPageOnly: true }),
  },
  columns: { label: "text", type: "text", neighbours: "number", weight: "number", rank: "number, if asked for" },
  check({ rank = GRAPHFRAMES_RANK, rounds }) {
    if (rounds !== undefined && rank !== GRAPHFRAMES_RANK && rank !== "pagerank")
      throw new UsageError(`--rounds applies only to --rank ${GRAPHFRAMES_RANK}.`);
  },
  async answer(context, { view: spec }, { of, limit, rounds, isOverall, ...options }) {
    const { graph, views, registry } = context;
    const { measuring } = spec;
    const scope = { view: views.of(spec), measuring };
    const ranked = isOverall ? views.of(preparedWhole(spec)) : scope.view;
    const rank = options.rank ?? (rounds === undefined ? undefined : GRAPHFRAMES_RANK);
    // `--rank pagerank` is the older spelling of the GraphFrames rank, unless direction or weights ask for the measure.
    const isOldSpelling =
      rank === "pagerank" && (rounds !== undefined || !(measuring?.directed ?? measuring?.weighted));
    const isGraphFrames = rank === GRAPHFRAMES_RANK || isOldSpelling;
    const by =
      rank === undefined || isGraphFrames ? undefined : await registry.get("node", rank, { ...scope, view: ranked });
    const ranks = by ? ranksBy(by, graph) : isGraphFrames ? graphFramesRank(ranked, rounds) : undefined;
    const found = hubs(scope.view, { ranks, type: of === undefined ? undefined : findType(graph, of), limit });
    const usual = ["label", "type", "neighbours", "weight", ...(ranks ? ["rank"] : [])];
    const { columns, attributes, rowOf } = await addedColumns(context, "node", scope, usual, options.with);
    return {
      columns,
      notice: caveatsOf([by, ...attributes]),
      batches: inBatches(found, ({ node, neighbours, weight, rank: value }) =>
        rowOf(node, [
          graph.labels[node],
          typeOf(graph, node),
          neighbours,
          weight,
          ...(ranks ? [by ? cellOf(by, node) : value!] : []),
        ]),
      ),
    };
  },
});
