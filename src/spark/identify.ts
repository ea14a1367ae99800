// Finds which mentions are the same node. Only those with similar labels can be, so Spark brings each such block together,
// and the core builds and merges those nodes as it would in a whole graph.
import { keyOf, typeOf } from "../core/model/graph";
import type { Recipe } from "../core/model/recipe";
import { Assembly } from "../core/graph/assembly";
import type { Fact } from "../core/graph/merge/facts";
import { mergeSources } from "../core/graph/merge/merge";
import { namesOf } from "../core/model/source-groups";
import { IDENTIFYING } from "../core/build/merging";
import { foldedName } from "../core/text/name-likeness";
import type { Job, Stage } from "./plan";

const BATCH_MENTIONS = 50_000;
const FACT_TYPE = "\0fact";

export interface Mention {
  ref: string;
  type: string;
  label: string;
  /** It has an edge, or a node table lists it. */
  isKept: boolean;
  id?: string;
  group?: number;
  facts?: Fact[];
  block?: string;
  /** Together with `order`, this gives the order in which a single machine would have seen it. */
  turn?: number;
  order?: number;
}

/** A label's block: its folded form, shared with any label that a decision joins it to. */
export function blockFinder({ merge }: Recipe): (label: string) => string {
  const leaders = new Map<string, string>();
  const leaderOf = (block: string): string => (leaders.has(block) ? leaderOf(leaders.get(block)!) : block);
  for (const decision of merge?.decisions ?? []) {
    const [a, b] = [decision.a, decision.b].map(({ label }) => leaderOf(foldedName(label)));
    if (decision.same && a !== b) leaders.set(b, a);
  }
  return (label) => leaderOf(foldedName(label));
}

/** The mentions as a graph of one row each, whose only edges are their facts. */
function graphOf(mentions: readonly Mention[], types: readonly string[]) {
  const assembly = new Assembly(false);
  const { nodes, edges } = assembly;
  for (const name of types) nodes.typeNumber(name);
  const numbers = mentions.map(({ ref, type: name, label, id, group = 0, facts = [] }, row) => {
    const type = nodes.within(group).typeNumber(name);
    const node = id === undefined ? nodes.labelled(type, label) : nodes.identified(id, type, label, ref);
    assembly.goTo(row);
    for (const { relation, value } of facts) {
      const fact = nodes.labelled(nodes.typeNumber(FACT_TYPE), value);
      edges.join(node, fact, edges.relationNumber(relation), true);
    }
    return node;
  });
  const kept = new Set(numbers.filter((_, at) => mentions[at].isKept));
  const { graph, renumbered } = assembly.finish(mentions.length, (node) => kept.has(node));
  const sourceOf = nodes.groups.toArray().filter((_, node) => renumbered[node] >= 0);
  return { graph, sourceOf, numbers: numbers.map((node) => renumbered[node]) };
}

function* identities({ recipe, plan: { classes } }: Job, mentions: readonly Mention[]) {
  const { numbers, ...built } = graphOf(mentions, Object.keys(classes ?? {}));
  const names = { sourceNames: namesOf(recipe.sources), peopleTypes: [], identifying: IDENTIFYING };
  const merged = mergeSources({ ...built, ...names, merge: recipe.merge ?? {}, classes });
  const { graph } = merged;
  for (const [at, { ref }] of mentions.entries()) {
    if (numbers[at] < 0) continue;
    const node = merged.joined?.renumbered[numbers[at]] ?? numbers[at];
    yield { ref, id: keyOf(graph, node), label: graph.labels[node], type: typeOf(graph, node) };
  }
}

/** Takes mentions sorted by block, and gives each its node. */
export const identify: Stage = async function* (job, _, lines) {
  const mentions: Mention[] = [];
  for await (const line of lines) {
    const mention = JSON.parse(line) as Mention;
    if (mentions.length >= BATCH_MENTIONS && mention.block !== mentions.at(-1)!.block)
      yield* identities(job, mentions.splice(0));
    mentions.push(mention);
  }
  yield* identities(job, mentions);
};
