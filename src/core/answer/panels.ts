import { firstSorted, listAt, maskOf, total } from "../base/arrays";
import type { Picture } from "../base/picture";
import type { LinkOptions } from "../base/recipe";
import { colourWordsOf } from "../base/style";
import { histogram } from "../query/histogram";
import { hubs } from "../query/hubs";
import { mapKeywords } from "../query/keywords/company";
import { links } from "../query/links";
import { findType, nodesWithKeys } from "../query/lookup";
import { pageRank } from "../query/page-rank";
import { pictureOf } from "../query/picture";
import { relations } from "../query/relations";
import { rowsBehindNode, rowsByNode } from "../query/rows";
import { search } from "../query/search";
import { valueCounts } from "../query/values";
import { colourNodes, degreesOf } from "../query/view";
import { wholeOf } from "../base/view-spec";
import { COLOURINGS } from "./colourings";
import { compareAnswer } from "./compare";
import type { Context, Focus } from "./context";

/** What the canvas and the panels ask. Each panel ignores its own filter, so that the user can choose again. */
export const PANELS = {
  picture(context: Context, { view: spec, style }: Focus): Picture {
    const { view, chosen } = context.views.drawing(spec);
    const centres = nodesWithKeys(context.graph, spec.paths ?? spec.around);
    const picture = pictureOf(view, chosen, centres, context.looks(style), spec.links?.drawn === true);
    const pairs = spec.map && context.views.pairs(spec);
    if (pairs) picture.coordinates = mapKeywords(pairs, [...chosen.nodes]);
    return style.colourBy ? COLOURINGS[style.colourBy](picture, context, spec) : picture;
  },

  relations(
    { views }: Context,
    { view }: Focus,
    { by, limit }: { by: "edges" | "min" | "max" | "sum"; limit: number },
  ) {
    const all = relations(views.unfocused({ ...view, relations: undefined, relationsOff: undefined }));
    const typePairs = new Set(all.map(({ sourceType, targetType }) => JSON.stringify([sourceType, targetType]))).size;
    return { total: all.length, typePairs, relations: firstSorted(all, (a, b) => b[by] - a[by], limit) };
  },

  hubs(
    context: Context,
    { view: spec, style }: Focus,
    { type, limit, rank }: { type?: string; limit: number; rank?: "view" | "graph" },
  ) {
    const { graph, views } = context;
    const view = views.unfocused(spec);
    const wanted = type === undefined ? undefined : findType(graph, type);
    const ranks = rank && pageRank(rank === "view" ? view : views.of(wholeOf(spec)));
    const top = hubs(view, { ranks, type: wanted, limit: limit + 1 });
    const listed = top.slice(0, limit).map(({ node }) => node);
    // A chosen node stays in the list, however small, so that it can be unticked.
    const nodes = new Set([...listed, ...nodesWithKeys(graph, spec.around)]);
    const { neighbours } = degreesOf(view);
    return {
      hubs: Array.from(nodes, (node) => ({
        ...context.looks(style).info(node),
        neighbours: neighbours[node],
        rank: ranks?.[node],
      })),
      hasMore: top.length > limit,
    };
  },

  years: ({ built }: Context, { view }: Focus) => histogram(built.dataset, view),

  /** The years of the rows that mention a node that the view is around. */
  yearsAround({ built, graph }: Context, { view }: Focus) {
    if (view.around.length === 0) return [];
    const rows = nodesWithKeys(graph, view.around).flatMap((node) => [...listAt(rowsByNode(graph), node)]);
    return histogram(built.dataset, view, maskOf(graph.evidence.rowNodes.starts.length - 1, rows)).years;
  },

  compare: compareAnswer,

  /** Each colour word with the rows in which it gives an edge. */
  colours({ graph, views }: Context, { view: spec, style }: Focus) {
    const view = views.of({ ...spec, colours: [] });
    const words = colourWordsOf(style);
    const nodes = [
      ...colourNodes(
        graph,
        words.map(({ word }) => word),
      ),
    ];
    return words.map((entry) => {
      const own = nodes.filter((node) => graph.labels[node].toLowerCase() === entry.word.toLowerCase());
      return { ...entry, isInGraph: own.length > 0, rows: total(own.map((node) => rowsBehindNode(view, node).length)) };
    });
  },

  links(context: Context, { view, style }: Focus, { limit, ...options }: LinkOptions & { limit: number }) {
    const { views } = context;
    const found = [...links(views.unfocused(view), { ...views.linkQuery(view, options), limit: limit + 1 })];
    const looks = context.looks(style);
    return {
      links: found.slice(0, limit).map((link) => ({ ...link, a: looks.info(link.a), b: looks.info(link.b) })),
      hasMore: found.length > limit,
    };
  },

  async values(
    context: Context,
    { view }: Focus,
    { column, ...options }: { column: string; containing: string; limit: number },
  ) {
    await context.loadColumns([column]);
    return valueCounts(context.built.dataset, view, column, options);
  },

  search(context: Context, { view, style }: Focus, { text, limit }: { text: string; limit: number }) {
    if (text.trim() === "") return [];
    const whole = context.views.of(wholeOf(view));
    return search(whole, text, limit).map((node) => ({
      ...context.looks(style).info(node),
      neighbours: degreesOf(whole).neighbours[node],
    }));
  },
};
