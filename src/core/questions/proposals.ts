import { textColumnOf } from "../model/text-column";
import { total, unique } from "../util/arrays";
import { isUserError } from "../util/errors";
import { Cache } from "../util/cache";
import { memoised } from "../util/memo";
import type { Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import { WHOLE_VIEW } from "../model/view-spec";
import { describe } from "../propose/describe";
import { rankProposals } from "../propose/propose";
import { shortlist } from "../propose/shortlist";
import { degreesOf } from "../query/view";
import { Views } from "../query/views";
import { buildSources } from "../build/build-sources";
import type { Built } from "../build/run";
import { defineList } from "./define";
import { tableSamplesIn } from "../context/samples";
import { preparedWhole } from "../query/prepared-view";

const proposalsFor = memoised(async (built: Built) => {
  const samples = await tableSamplesIn(built);
  return samples.length > 0 ? shortlist(rankProposals(samples)) : [];
});

/** A sentence for each table that gives edges. */
function wordsFor({ data }: Built, sources: readonly Source[]): string {
  const joining = sources.filter(({ model }) => model.edges.length > 0 || textColumnOf(model));
  const told = joining.toSorted((a, b) => Number(!!a.model.nodeTable) - Number(!!b.model.nodeTable));
  return told
    .map(
      (source) =>
        `${sources.length > 1 ? `${tableName(source)}: ` : ""}${describe(source, data[sources.indexOf(source)]?.scans[0].options)}.`,
    )
    .join(" ");
}

/** What a proposal would give. Undefined if it gives no graph. */
async function trial(built: Built, sources: Source[]) {
  try {
    const { dataset } = await buildSources(
      { sources, data: built.data.slice(0, sources.length), files: built.files, trained: built.vectors },
      () => {},
      new Cache(),
    );
    const view = new Views(dataset).of(preparedWhole(WHOLE_VIEW));
    const edges = total(view.edges);
    const types = view.graph.types.flatMap(({ name }, type) => (view.graph.nodeTypes.includes(type) ? name : []));
    return edges > 0 ? { nodes: degreesOf(view).nodes.length, edges, types } : undefined;
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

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
      rows.push([
        at + 1,
        shape,
        Math.round(100 * score) / 100,
        nodes,
        edges,
        types.join(", "),
        wordsFor(built, sources),
        why,
      ]);
    }
    return { batches: [rows] };
  },
});
