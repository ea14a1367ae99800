import { recentValues } from "../util/memo";
import type { LinkOptions, ViewSpec } from "../model/recipe";
import { DEFAULT_MAX_NODES, filtersOf, NO_ANSWER, NO_NODE_FILTERS, UNFOCUSED } from "../model/view-spec";
import { rankedLinks } from "./alike";
import { choose, type Chosen } from "./choose";
import type { Dataset } from "./dataset";
import { Cooccurrence } from "./keywords/cooccurrence";
import { keywordView } from "./keywords/partners";
import { filterLike } from "./like";
import { viewOfPairs } from "./link-graph";
import type { LinkQuery } from "./links";
import { findType, nodesWithKeys, nodeWithKey } from "./lookup";
import { filterPaths } from "./paths";
import { filterMatches, Finding, type BoundQuestion } from "./pattern/find";
import { rowMask } from "./row-filter";
import type { Predicate } from "./predicate";
import { filterComponent } from "./topics";
import { filterAround, filterEdges, viewOfRows, wholeView, type View } from "./view";

/** Links are dense and each carries a label, so fewer nodes make a readable picture. */
const LINK_NODE_SHARE = 0.2;
const LINKS_PER_NODE = 100;
const MOST_MAPPED = 60;

/** A view's filters, with those that need attributes worked out. Without `predicates`, they have no effect. */
export interface PreparedView extends ViewSpec {
  predicates?: Predicate[];
  matches?: BoundQuestion;
}

export interface Drawing {
  view: View;
  /** Where expanding a node finds its neighbours. */
  reach: View;
  chosen: Chosen;
}

/** Works out a dataset's views, keeping the last few: several panels ask about each. */
export class Views {
  private recent = recentValues<View>(8);
  private recentRows = recentValues<View>(3);
  private recentPairs = recentValues<Cooccurrence>(3);
  private recentDrawings = recentValues<Drawing>(2);

  private recentFindings = recentValues<Finding>(1);

  constructor(private dataset: Dataset) {}

  of(spec: PreparedView): View {
    const { matches, paths, topic } = spec;
    if (!matches && !paths && topic === undefined) return this.searched(spec);
    return this.recent([filtersOf(spec), paths && spec.hidden], () => {
      const searched = this.searched(spec);
      const within = topic === undefined ? searched : filterComponent(searched, nodeWithKey(searched.graph, topic));
      const matched = matches ? filterMatches(within, matches) : within;
      return paths ? filterPaths(matched, nodesWithKeys(matched.graph, paths), spec) : matched;
    });
  }

  /** The view that patterns are sought in: all of the filters but those that show an answer. */
  searched(spec: ViewSpec): View {
    if (spec.around.length === 0) return this.unfocused(spec);
    return this.recent(filtersOf({ ...spec, ...NO_ANSWER }), () => filterAround(this.unfocused(spec), spec));
  }

  finding(spec: ViewSpec, question: BoundQuestion): Finding {
    const { pattern, where, select, distinct, count, attributes, headings, rankedBy } = question;
    const key = [
      filtersOf({ ...spec, ...NO_ANSWER }),
      pattern,
      where,
      select,
      distinct,
      count,
      attributes,
      headings,
      rankedBy,
    ];
    return this.recentFindings(key, () => new Finding(this.searched(spec), question));
  }

  /** The view before it closes in on some nodes. */
  unfocused(given: PreparedView): View {
    const { predicates = [], ...spec } = { ...given, ...UNFOCUSED, ...NO_NODE_FILTERS };
    return this.recent([filtersOf(spec), predicates], () => {
      if (predicates.length > 0)
        return predicates.at(-1)!.apply(this.unfocused({ ...spec, predicates: predicates.slice(0, -1) }));
      return filterEdges(spec.like === undefined ? this.ofRows(spec) : filterLike(this.ofRows(spec), spec.like), spec);
    });
  }

  /** For links, Around means the pairs that include a chosen node. */
  linkQuery(spec: ViewSpec, { of, via, minShared, by }: LinkOptions): LinkQuery {
    const { graph } = this.dataset;
    return {
      type: findType(graph, of),
      via: via === undefined ? undefined : findType(graph, via),
      including: spec.around.length > 0 ? nodesWithKeys(graph, spec.around) : undefined,
      minShared,
      by,
    };
  }

  drawing(spec: ViewSpec): Drawing {
    return this.recentDrawings({ ...spec, pinned: [] }, () => {
      const limit = spec.maxNodes ?? DEFAULT_MAX_NODES;
      if (spec.links?.drawn) return this.linkDrawing(spec, spec.links, Math.max(2, Math.ceil(limit * LINK_NODE_SHARE)));
      const [view, reach] = [this.of(spec), this.unfocused(spec)];
      if (!spec.map) return { view, reach, chosen: choose(view, reach, spec, limit) };
      const nodes =
        spec.map.length > 0
          ? new Set(nodesWithKeys(view.graph, spec.map))
          : choose(view, reach, spec, Math.min(limit, MOST_MAPPED)).nodes;
      return {
        view,
        reach,
        chosen: { nodes, edges: new Set<number>(), faint: new Set<number>(), leftOut: 0, isPartial: false },
      };
    });
  }

  /** For a graph of keywords, how they meet in the view's documents. */
  pairs({ years, only, sources, pairs }: ViewSpec): Cooccurrence | undefined {
    const { dataset } = this;
    if (dataset.graph.types[0]?.kind !== "keywords") return undefined;
    return this.recentPairs(
      { years, only, sources, pairs },
      () => new Cooccurrence(dataset.graph, rowMask(dataset, { years, only, sources }), pairs),
    );
  }

  /** The view after its filters on rows alone. */
  ofRows(spec: ViewSpec): View {
    const { years, only, sources } = spec;
    return this.recentRows({ years, only, sources, pairs: spec.pairs }, () => {
      const pairs = this.pairs(spec);
      if (pairs) return keywordView(pairs);
      const rows = rowMask(this.dataset, { years, only, sources });
      return (years.length + only.length > 0 || sources ? viewOfRows : wholeView)(this.dataset.graph, rows);
    });
  }

  /** A museum has millions of links. The picture needs only the strongest, and those of the expanded nodes. */
  private linkDrawing(spec: ViewSpec, options: LinkOptions, limit: number): Drawing {
    const { graph } = this.dataset;
    const query = this.linkQuery(spec, options);
    const strongest = [...rankedLinks(this.unfocused(spec), { ...query, limit: limit * LINKS_PER_NODE })];
    const expanded = nodesWithKeys(
      graph,
      spec.expanded.map(({ node }) => node),
    );
    const further = expanded.flatMap((node) => [...rankedLinks(this.unfocused(spec), { ...query, including: [node] })]);
    const reach = viewOfPairs(
      this.unfocused(spec),
      new Map([...strongest, ...further].map((link) => [`${link.a} ${link.b}`, link])).values(),
    );
    const view = { ...reach, edges: reach.edges.slice().fill(0, strongest.length) };
    return { view, reach, chosen: choose(view, reach, spec, limit) };
  }
}
