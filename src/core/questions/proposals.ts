import { total, groupBy, unique } from "../util/arrays";
import { isUserError } from "../util/errors";
import type { Graph } from "../model/graph";
import { Cache } from "../util/cache";
import { memoised } from "../util/memo";
import type { Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import { WHOLE_VIEW } from "../model/view-spec";
import { describe } from "../propose/describe";
import { rankProposals, signatureOf } from "../propose/propose";
import { shortlist } from "../propose/shortlist";
import { nodeStylesOf } from "../query/node-styles";
import { degreesOf } from "../query/view";
import { Views } from "../query/views";
import { buildSources } from "../build/build-sources";
import type { Built } from "../build/run";
import { isSmall } from "../propose/sources/samples";
import { columnsLent } from "../table/derive";
import { definePanel, defineList } from "./define";
import { tableSamplesIn } from "../context/samples";
import { preparedWhole } from "../query/prepared-view";

const proposalsFor = memoised(async (built: Built) => shortlist(rankProposals(await tableSamplesIn(built))));

/** A sentence for each table that gives edges. */
function wordsFor(sources: readonly Source[]): string {
  const joining = sources.filter(({ model }) => model.edges.length > 0 || (model.trios ?? model.keywords));
  const told = joining.toSorted((a, b) => Number(!!a.model.nodeTable) - Number(!!b.model.nodeTable));
  return told.map((source) => `${sources.length > 1 ? `${tableName(source)}: ` : ""}${describe(source)}.`).join(" ");
}

/** The types of a graph, and which of them are joined. */
function outlineOf(graph: Graph) {
  const styles = nodeStylesOf(graph, { types: [] });
  const counts = groupBy(graph.nodeTypes, (type) => type);
  const kinds = graph.types.length;
  const pairs = new Set<number>();
  graph.sources.forEach((source, edge) =>
    pairs.add(graph.nodeTypes[source] * kinds + graph.nodeTypes[graph.targets[edge]]),
  );
  return {
    types: graph.types.map(({ name }, type) => ({
      name,
      count: counts.get(type)?.length ?? 0,
      ...styles.ofType(type),
    })),
    pairs: Array.from(pairs, (pair): [number, number] => [Math.floor(pair / kinds), pair % kinds]),
  };
}

/** What a proposal would give. Undefined if it gives no graph. */
async function trial(built: Built, sources: Source[], data = built.data) {
  try {
    const { dataset } = await buildSources(
      { sources, data, files: built.files, trained: built.vectors },
      () => {},
      new Cache(),
    );
    const view = new Views(dataset).of(preparedWhole(WHOLE_VIEW));
    const edges = total(view.edges);
    return edges > 0 ? { nodes: degreesOf(view).nodes.length, edges, ...outlineOf(view.graph) } : undefined;
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

const othersFor = memoised(async (built: Built) => {
  const { recipe, data } = built;
  const others = (await proposalsFor(built)).filter(
    ({ sources }) => signatureOf(sources) !== signatureOf(recipe.sources),
  );
  // Rebuilding a large table would delay the panels. A table that others refer to must be complete, or keys go missing.
  const isPointedTo = (at: number) =>
    others.some(({ sources }) => sources[at].model.nodeTable ?? columnsLent(sources[at], sources).length > 0);
  const tried = await Promise.all(data.map(async (own, at) => (isSmall(own) || isPointedTo(at) ? own : own.sampled())));
  const sampledRows = tried.some((own, at) => own !== data[at])
    ? total(tried.map(({ rowCount }) => rowCount))
    : undefined;
  const found = [];
  for (const { sources, why } of others.slice(0, 3)) {
    const outcome = await trial(built, sources, tried);
    if (outcome) found.push({ ...outcome, sources, why, words: wordsFor(sources), sampledRows });
  }
  return found;
});

/** Up to three proposals that differ from the open recipe. */
export const otherProposals = definePanel({
  name: "otherProposals",
  options: {},
  answer: ({ built }) => othersFor(built),
});

export const proposalsList = defineList({
  name: "proposals",
  description: "list the ways to make a graph of the files, best first",
  options: {},
  columns: {
    proposal: "number",
    shape: "text",
    score: "number",
    nodes: "number",
    edges: "number",
    types: "text",
    understood: "text",
    why: "text",
  },
  async answer({ built }) {
    const rows = [];
    for (const [at, { sources, score, why }] of (await proposalsFor(built)).entries()) {
      const { nodes = 0, edges = 0, types = [] } = (await trial(built, sources)) ?? {};
      const shape = unique(sources.map(({ preset }) => preset)).join("+");
      const typeNames = types.flatMap(({ name, count }) => (count > 0 ? name : [])).join(", ");
      rows.push([at + 1, shape, Math.round(100 * score) / 100, nodes, edges, typeNames, wordsFor(sources), why]);
    }
    return { batches: [rows] };
  },
});
