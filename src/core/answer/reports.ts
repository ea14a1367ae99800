import { total, unique } from "../base/arrays";
import { typeOf } from "../base/graph";
import type { LinkOptions } from "../base/recipe";
import { wholeOf } from "../base/view-spec";
import { sortedEdges } from "../query/edges";
import { hubs } from "../query/hubs";
import { links } from "../query/links";
import { findNode, findType } from "../query/lookup";
import { endsOf } from "../query/order";
import { pageRank, pageRankAfter } from "../query/page-rank";
import { relations } from "../query/relations";
import { rowsMentioning } from "../query/rows";
import { degreesOf } from "../query/view";
import type { SourceData } from "../read/source-data";
import type { Context, Focus } from "./context";
import { matchesReport } from "./merging";
import { findReport } from "./patterns";
import { proposalsReport } from "./proposals";
import { inBatches, type Report } from "./report";
import { WORD_REPORTS } from "./words";

interface NodesOptions {
  of?: string;
  limit?: number;
  rank?: "pagerank";
  /** Of PageRank, where GraphFrames' usual number will not do. */
  rounds?: number;
  /** Ranks in the whole graph, rather than in the view. */
  isOverall?: boolean;
}

/** Whole rows of some sources, under all of their headers. */
export function rowsReport(
  data: readonly SourceData[],
  rowsOf: (source: number) => ArrayLike<number> | undefined = () => undefined,
): Report {
  const chosen = data.map((source, at) => ({ source, rows: rowsOf(at) })).filter(({ rows }) => rows?.length !== 0);
  const columns = unique(
    (chosen.length > 0 ? chosen.map(({ source }) => source) : data).flatMap(({ headers }) => headers),
  );
  async function* batches() {
    for (const { source, rows } of chosen) {
      const places = columns.map((name) => source.headers.indexOf(name));
      for await (const batch of source.stream(rows)) yield batch.map((row) => places.map((at) => row[at] ?? ""));
    }
  }
  return { columns, batches: batches() };
}

/** The same for rows as the graph numbers them. */
export function graphRowsReport(context: Context, rows: Uint32Array): Report {
  const found = Array.from(rows, (row) => context.locate(row));
  return rowsReport(context.built.data, (at) => unique(found.flatMap(({ source, row }) => (source === at ? row : []))));
}

export const EDGE_COLUMNS = ["source", "sourceType", "target", "targetType", "relation", "weight"];

/** The answers that are lists. Each is a command. */
export const REPORTS = {
  ...WORD_REPORTS,
  find: findReport,
  matches: matchesReport,
  proposals: proposalsReport,

  info({ built, views }: Context, { view: spec }: Focus): Report {
    const view = views.of(spec);
    const presets = unique(built.recipe.sources.map(({ preset }) => preset ?? "custom")).join("+");
    const rows =
      spec.years.length + spec.only.length > 0 ? total(view.rows) : total(built.data.map(({ rowCount }) => rowCount));
    return {
      columns: ["preset", "rows", "nodes", "edges"],
      batches: [[[presets, rows, degreesOf(view).nodes.length, total(view.edges)]]],
    };
  },

  nodes({ graph, views }: Context, { view }: Focus, { of, limit, rank, rounds, isOverall }: NodesOptions): Report {
    const ranked = views.of(isOverall ? wholeOf(view) : view);
    const found = hubs(views.of(view), {
      ranks: rank && (rounds === undefined ? pageRank(ranked) : pageRankAfter(ranked, rounds)),
      type: of === undefined ? undefined : findType(graph, of),
      limit,
    });
    return {
      columns: ["label", "type", "neighbours", "weight", ...(rank ? ["rank"] : [])],
      batches: inBatches(found, (hub) => [
        graph.labels[hub.node],
        typeOf(graph, hub.node),
        hub.neighbours,
        hub.weight,
        ...(rank ? [hub.rank!] : []),
      ]),
    };
  },

  edges({ views }: Context, { view: spec }: Focus): Report {
    const view = views.of(spec);
    const { graph } = view;
    return {
      columns: EDGE_COLUMNS,
      batches: inBatches(sortedEdges(view), (edge) => [
        ...endsOf(graph, edge).flatMap((node) => [graph.labels[node], typeOf(graph, node)]),
        graph.relations[graph.edgeRelations[edge]],
        view.weights[edge],
      ]),
    };
  },

  relations({ views }: Context, { view }: Focus): Report {
    const columns = ["relation", "sourceType", "targetType", "edges", "min", "max", "sum"] as const;
    return {
      columns,
      batches: inBatches(relations(views.of(view)), (figures) => columns.map((column) => figures[column])),
    };
  },

  links({ graph, views }: Context, { view }: Focus, options: LinkOptions & { limit?: number }): Report {
    const found = links(views.unfocused(view), { ...views.linkQuery(view, options), limit: options.limit });
    return {
      columns: ["a", "b", "weight", "jaccard"],
      batches: inBatches(found, ({ a, b, weight, jaccard }) => [graph.labels[a], graph.labels[b], weight, jaccard]),
    };
  },

  rows(context: Context, { view }: Focus, { mentions }: { mentions: string[] }): Report {
    const nodes = mentions.map((name) => findNode(context.graph, name));
    return graphRowsReport(context, rowsMentioning(context.views.pairs(view) ?? context.views.of(view), nodes));
  },
};
