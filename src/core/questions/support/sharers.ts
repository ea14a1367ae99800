// The pairs that share most, or the nodes that share most with one, by each of the things that nodes can share.
import { firstSorted, indicesWhere } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { LIKENESS_RELATION } from "../../model/graph";
import { nearestWords } from "../../text/vectors/vectors";
import { topSharedNeighbours } from "../../query/alike";
import { alikeDocuments, isDocument, sharedTerms } from "../../query/documents";
import { partners } from "../../query/keywords/partners";
import { similarKeywords } from "../../query/keywords/similarity";
import type { Link, LinkQuery } from "../../query/links";
import type { PreparedView } from "../../query/prepared-view";
import { related } from "../../query/related";
import type { View } from "../../query/view";
import { distinctSubjects } from "../../map/subjects";
import type { Context } from "../../context/context";

const GROUNDS_NAMED = 4;

export interface Sharers {
  a: number;
  b: number;
  /** What the list is ranked by. */
  score: number;
  /** What they share that counts most. */
  grounds?: string[];
  /** For keywords, the documents that hold both. */
  both?: number;
  /** That of the edge which the pair stands for, if it stands for one. */
  relation?: string;
}

/** Ranked links as a list. With `node`, each starts from it, and has its grounds. */
export function byNeighbours(view: View, query: LinkQuery, links: Iterable<Link>, node?: number): Sharers[] {
  const by = query.by ?? "shared";
  return [...links].flatMap((link) => {
    const score = by === "shared" ? link.weight : link[by]!;
    if (node === undefined) return { a: link.a, b: link.b, score };
    const grounds = topSharedNeighbours(view, query, link, GROUNDS_NAMED).map((shared) => view.graph.labels[shared]);
    return score > 0 ? { a: node, b: link.a === node ? link.b : link.a, score, grounds } : [];
  });
}

/** In a graph that was made of text, an edge already says what its ends share: passages, documents or words. */
export function strongestPairs({ views, built }: Context, spec: PreparedView, type: number, limit: number): Sharers[] {
  const { edges, weights, graph } = views.unfocused(spec);
  const { sources, targets, nodeTypes, relations, edgeRelations } = graph;
  const pairs = views.pairs(spec);
  const isTelling = pairs ? distinctSubjects(pairs) : (a: number, b: number) => a !== b;
  const isWanted = (edge: number) =>
    edges[edge] &&
    nodeTypes[sources[edge]] === type &&
    nodeTypes[targets[edge]] === type &&
    isTelling(sources[edge], targets[edge]) &&
    (!isDocument(built.dataset, sources[edge]) || relations[edgeRelations[edge]] === LIKENESS_RELATION);
  return firstSorted(indicesWhere(edges.length, isWanted), (a, b) => weights[b] - weights[a] || a - b, limit).map(
    (edge) => ({ a: sources[edge], b: targets[edge], score: weights[edge], relation: relations[edgeRelations[edge]] }),
  );
}

/** Ranks by strongest edge, or for keywords among all their pairs. With `similar`, ranks by vector or by co-occurrence. */
export function relatedTo(
  { graph, views, built }: Context,
  spec: PreparedView,
  node: number,
  { similar = false, limit = Infinity },
): { node: number; weight: number; both?: number }[] {
  const pairs = views.pairs(spec);
  if (pairs) return similar ? similarKeywords(pairs, node, limit) : partners(pairs, node, limit, spec.minWeight);
  if (!similar) return related(views.of(spec), node).slice(0, limit);
  const [vectors] = built.vectors;
  if (!vectors) throw new InputError("Only keywords and words in a row (the preset trios) can tell what is similar.");
  const words = new Map(
    graph.labels.flatMap((label, other) => (graph.nodeTypes[other] === graph.nodeTypes[node] ? [[label, other]] : [])),
  );
  return nearestWords(vectors, graph.labels[node], words.keys(), limit).map(({ word, cosine }) => ({
    node: words.get(word)!,
    weight: cosine,
  }));
}

/** The same as `strongestPairs`, for one node. `spec` must be around nothing. */
export function byText(context: Context, spec: PreparedView, a: number, similar: boolean, limit: number): Sharers[] {
  const { graph, views, built } = context;
  if (isDocument(built.dataset, a))
    return alikeDocuments(views.of(spec), a)
      .slice(0, limit)
      .map(({ node: b, weight }) => ({
        a,
        b,
        score: weight,
        grounds: sharedTerms(built.dataset, a, b, GROUNDS_NAMED),
      }));
  return relatedTo(context, spec, a, { similar, limit: similar || views.pairs(spec) ? limit : Infinity })
    .filter(({ node }) => node !== a && graph.nodeTypes[node] === graph.nodeTypes[a])
    .slice(0, limit)
    .map(({ node: b, weight, both }) => ({ a, b, score: weight, both }));
}
