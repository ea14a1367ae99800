// The other ways to read the open files, and the roles of their columns.
import { groupBy, total, unique } from "../base/arrays";
import { isUserError } from "../base/errors";
import type { Graph } from "../base/graph";
import { memoised } from "../base/memo";
import type { Source } from "../base/recipe";
import type { Role } from "../base/role";
import { tableName } from "../base/source-name";
import { WHOLE_VIEW } from "../base/view-spec";
import { describe } from "../propose/describe";
import { tableEvidence } from "../propose/evidence/table";
import { rankProposals, shortlist, signatureOf } from "../propose/propose";
import { withRole } from "../propose/roles/change-role";
import { rolesOf } from "../propose/roles/read-roles";
import { looksOf } from "../query/looks";
import { Views } from "../query/views";
import { degreesOf } from "../query/view";
import { buildSources, type Built } from "../recipe/run";
import { isSmall, sightingsOf } from "../recipe/sightings";
import { columnsLent } from "../table/derive";
import type { Context, Focus } from "./context";
import type { Report } from "./report";

const sightingsIn = memoised(({ recipe, data }: Built) => sightingsOf(recipe.sources, data));

const proposalsFor = memoised(async (built: Built) => shortlist(rankProposals(await sightingsIn(built))));

/** A sentence for each table that gives edges. */
function wordsFor(sources: readonly Source[]): string {
  const joining = sources.filter(({ model }) => model.edges.length > 0 || (model.trios ?? model.keywords));
  const told = joining.toSorted((a, b) => Number(!!a.model.nodeTable) - Number(!!b.model.nodeTable));
  return told.map((source) => `${sources.length > 1 ? `${tableName(source)}: ` : ""}${describe(source)}.`).join(" ");
}

/** The types of a graph, and which of them are joined. */
function outlineOf(graph: Graph) {
  const looks = looksOf(graph, { types: [] });
  const counts = groupBy(graph.nodeTypes, (type) => type);
  const kinds = graph.types.length;
  const pairs = new Set<number>();
  graph.sources.forEach((source, edge) =>
    pairs.add(graph.nodeTypes[source] * kinds + graph.nodeTypes[graph.targets[edge]]),
  );
  return {
    types: graph.types.map(({ name }, type) => ({ name, count: counts.get(type)?.length ?? 0, ...looks.ofType(type) })),
    pairs: Array.from(pairs, (pair): [number, number] => [Math.floor(pair / kinds), pair % kinds]),
  };
}

/** What a proposal would give. Undefined if it gives no graph. */
async function trial(built: Built, sources: Source[], data = built.data) {
  try {
    const { dataset } = await buildSources({ sources }, { data, files: built.files, trained: built.vectors }, () => {});
    const view = new Views(dataset).of(WHOLE_VIEW);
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
  // Building a large table again would hold up the panels. One that is pointed to must be whole for its keys to be found.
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

export const PROPOSALS = {
  /** Up to three proposals that differ from the open recipe. */
  otherProposals: ({ built }: Context) => othersFor(built),

  roles: ({ built: { recipe, data } }: Context, _: Focus, { source }: { source: number }) =>
    rolesOf(recipe.sources[source], recipe.sources, data[source].headers),

  async withRole({ built }: Context, _: Focus, change: { at: number; source: Source; header: string; role: Role }) {
    const table = tableEvidence((await sightingsIn(built))[change.at]);
    return withRole(change.source, table, change.header, change.role);
  },
};

export async function proposalsReport({ built }: Context): Promise<Report> {
  const rows = [];
  for (const [at, { sources, score, why }] of (await proposalsFor(built)).entries()) {
    const { nodes = 0, edges = 0, types = [] } = (await trial(built, sources)) ?? {};
    const shape = unique(sources.map(({ preset }) => preset)).join("+");
    const typeNames = types.flatMap(({ name, count }) => (count > 0 ? name : [])).join(", ");
    rows.push([at + 1, shape, Math.round(100 * score) / 100, nodes, edges, typeNames, wordsFor(sources), why]);
  }
  return { columns: ["proposal", "shape", "score", "nodes", "edges", "types", "understood", "why"], batches: [rows] };
}
