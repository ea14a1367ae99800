import { identityOf } from "../util/cache";
import { recentValues } from "../util/memo";
import { finished, Resumable, type Steps } from "../util/steps";
import { STAGES, type Stage, type ViewTools } from "../model/filters/define";
import type { LinkOptions, ViewSpec } from "../model/recipe";
import { DEFAULT_MAX_NODES, filtersOf, filtersOn } from "../model/view-spec";
import { compilePattern } from "../table/pattern";
import { rankedLinks } from "./alike";
import { choose, type Chosen } from "./choose";
import type { Dataset } from "./dataset";
import { Cooccurrence } from "./keywords/cooccurrence";
import { keywordView } from "./keywords/partners";
import { filterLike } from "./like";
import { viewOfPairs } from "./link-graph";
import type { Link, LinkQuery } from "./links";
import { findType, nodesWithKeys } from "./lookup";
import { filterPaths } from "./paths";
import { Finding, type BoundQuestion } from "./pattern/find";
import type { Predicate } from "./predicate";
import type { PreparedView } from "./prepared-view";
import { rowMask } from "./row-filter";
import { filterComponent } from "./topics";
import { viewOfRows, wholeView, type View } from "./view";

const LINKS_PER_NODE = 40;
const MOST_MAPPED = 60;

const TOOLS: ViewTools = {
  nodesWithKeys,
  compilePattern: (pattern) => compilePattern(pattern, ""),
  filterLike,
  filterComponent,
  filterPaths,
};

/** The filters that change the view in a stage, in the order in which they run. */
const runningIn = (stage: Stage, spec: ViewSpec) =>
  filtersOn(spec)
    .filter((filter) => filter.stage === stage && ("apply" in filter || "prepare" in filter))
    .sort((a, b) => Number(!a.isFirst) - Number(!b.isFirst));

function* runStage(stage: Stage, spec: PreparedView, input: () => View): Steps<View> {
  let view = input();
  for (const filter of runningIn(stage, spec))
    view = filter.apply?.(view, spec, TOOLS) ?? (yield* spec.loaded.steps.get(filter)!.apply(view));
  return view;
}

function* listOfLinks(view: View, query: LinkQuery): Steps<Link[]> {
  return [...(yield* rankedLinks(view, query))];
}

/** The cache key of the view that is left after a stage, from "nodes" on. */
function keyAfter(last: Stage, spec: PreparedView) {
  const filters = STAGES.slice(0, STAGES.indexOf(last) + 1).flatMap((stage) => runningIn(stage, spec));
  const inputs = filters.map((filter) => [spec.loaded.steps.get(filter)?.key, filter.readsHidden && spec.hidden]);
  return [last, filtersOf(spec, last), spec.loaded.predicates, inputs];
}

export interface Drawing {
  view: View;
  /** Where expanding a node finds its neighbours. */
  reach: View;
  chosen: Chosen;
}

/**
 * Works out a dataset's views. It caches the last few, because several panels ask about each. The methods that give steps
 * let a caller do the slow parts beforehand, in slices.
 */
export class Views {
  private recent = recentValues<View>(6);
  private recentStages = recentValues<Resumable<View>>(6);
  private recentRows = recentValues<Resumable<View>>(3);
  private recentLinks = recentValues<Resumable<Link[]>>(2);
  private recentPairs = recentValues<Cooccurrence>(3);
  private recentDrawings = recentValues<Drawing>(2);

  private recentFindings = recentValues<Finding>(1);

  constructor(private dataset: Dataset) {}

  of(spec: PreparedView): View {
    return finished(this.stepsOf(spec));
  }

  stepsOf(spec: PreparedView): Steps<View> {
    return this.after("answer", spec, () => this.searched(spec));
  }

  /** The view in which patterns are searched for. It has every filter but those that show an answer. */
  searched(spec: PreparedView): View {
    return finished(this.after("focus", spec, () => this.unfocused(spec)));
  }

  /** The view before it closes in on some nodes. */
  unfocused(spec: PreparedView): View {
    return finished(this.after("nodes", spec, () => this.tested(spec, spec.loaded.predicates)));
  }

  /** The view after its filters on rows and edges, and then these predicates. */
  tested(spec: PreparedView, predicates: readonly Predicate[]): View {
    return this.recent([filtersOf(spec, "edges"), predicates], () =>
      predicates.length > 0
        ? predicates.at(-1)!.apply(this.tested(spec, predicates.slice(0, -1)))
        : finished(runStage("edges", spec, () => this.ofRows(spec))),
    );
  }

  private *after(stage: Stage, spec: PreparedView, before: () => View): Steps<View> {
    if (runningIn(stage, spec).length === 0) return before();
    return yield* this.recentStages(keyAfter(stage, spec), () => new Resumable(runStage(stage, spec, before))).steps();
  }

  finding(spec: PreparedView, question: BoundQuestion): Finding {
    const { pattern, where, select, distinct, count, attributes, headings, rankedBy } = question;
    const key = [keyAfter("focus", spec), pattern, where, select, distinct, count, attributes, headings, rankedBy];
    return this.recentFindings(key, () => new Finding(this.searched(spec), question));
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

  drawing(spec: PreparedView): Drawing {
    return this.recentDrawings([keyAfter("answer", spec), { ...spec, pinned: [] }], () => {
      const limit = spec.maxNodes ?? DEFAULT_MAX_NODES;
      if (spec.links?.drawn) return this.linkDrawing(spec, spec.links, limit);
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

  /** How often keywords occur together in the view's documents. Undefined unless the graph is one of keywords. */
  pairs(spec: PreparedView): Cooccurrence | undefined {
    const { dataset } = this;
    if (dataset.graph.types[0]?.kind !== "keywords") return undefined;
    return this.recentPairs(
      filtersOf(spec, "rows"),
      () => new Cooccurrence(dataset.graph, rowMask(dataset, spec), spec.pairs),
    );
  }

  /** The view after its filters on rows alone. */
  ofRows(spec: PreparedView): View {
    return finished(this.stepsOfRows(spec));
  }

  stepsOfRows(spec: PreparedView): Steps<View> {
    return this.recentRows(filtersOf(spec, "rows"), () => new Resumable(this.filterRows(spec))).steps();
  }

  private *filterRows(spec: PreparedView): Steps<View> {
    const pairs = this.pairs(spec);
    if (pairs) return yield* keywordView(pairs);
    const dropsRows = filtersOn(spec).some((filter) => "rows" in filter);
    return (dropsRows ? viewOfRows : wholeView)(this.dataset.graph, rowMask(this.dataset, spec));
  }

  /** A museum has millions of links. The picture needs only the strongest, and those of the expanded nodes. */
  strongestLinks(spec: PreparedView, options: LinkOptions): Steps<Link[]> {
    const limit = (spec.maxNodes ?? DEFAULT_MAX_NODES) * LINKS_PER_NODE;
    const [view, query] = [this.unfocused(spec), { ...this.linkQuery(spec, options), limit }];
    return this.recentLinks([identityOf(view), query], () => new Resumable(listOfLinks(view, query))).steps();
  }

  private linkDrawing(spec: PreparedView, options: LinkOptions, limit: number): Drawing {
    const { graph } = this.dataset;
    const query = this.linkQuery(spec, options);
    const strongest = finished(this.strongestLinks(spec, options));
    const expanded = nodesWithKeys(
      graph,
      spec.expanded.map(({ node }) => node),
    );
    const further = expanded.flatMap((node) =>
      finished(listOfLinks(this.unfocused(spec), { ...query, including: [node] })),
    );
    const reach = viewOfPairs(
      this.unfocused(spec),
      new Map([...strongest, ...further].map((link) => [`${link.a} ${link.b}`, link])).values(),
    );
    const view = { ...reach, edges: reach.edges.slice().fill(0, strongest.length) };
    return { view, reach, chosen: choose(view, reach, spec, limit) };
  }
}
