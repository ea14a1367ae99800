// Where the pairs of nodes that may be one stand: which wait for the user, and which of those are sure.
import { lazy } from "../../util/memo";
import { compareText } from "../../util/strings";
import { keyOf } from "../../model/graph";
import type { Decision } from "../../model/recipe";
import { findCandidates, isSure, type Candidate } from "../../graph/merge/candidates";
import { clusterNodes } from "../../graph/merge/clusters";
import type { Merged } from "../../graph/merge/merge";
import { spellingScore } from "../../table/spellings";
import type { Built } from "../../build/run";

/** From this score on, a pair within one source is worth a mention in Explore. */
const LIKELY_SCORE = 0.8;

export function sortedCandidates(merged: Merged): Candidate[] {
  const { graph, sourceOf } = merged.unmerged();
  const isWithin = ({ a, b }: Candidate) => Number(sourceOf[a] === sourceOf[b]);
  const byLabel = (x: number, y: number) => compareText(graph.labels[x], graph.labels[y]);
  const { candidates, bySimilar } = merged.review();
  // Nodes that were merged because their labels are equal need no review.
  const open = candidates.filter(({ a, b, kind }) => kind !== "exact" || bySimilar[a] !== bySimilar[b]);
  return open.sort((x, y) => isWithin(x) - isWithin(y) || y.score - x.score || byLabel(x.a, y.a) || byLabel(x.b, y.b));
}

type Pair = Pick<Candidate, "a" | "b">;

const idOf = (a: number, b: number) => (a < b ? `${a} ${b}` : `${b} ${a}`);

export class NameMatches {
  /** With `isQuick`, which is for a single source, similar spellings are not sought. */
  constructor(
    private built: Built,
    private isQuick = false,
  ) {}

  /** Within a source, the better spelling comes first, and so names the node if the two are joined. */
  private candidates = lazy((): Candidate[] => {
    const { merged } = this.built;
    const found = this.isQuick
      ? findCandidates(merged.unmerged(), { similar: false, withinSources: true })
      : sortedCandidates(merged);
    return found.map((pair) =>
      this.isWithin(pair) && this.scoreOf(pair.b) > this.scoreOf(pair.a) ? { ...pair, a: pair.b, b: pair.a } : pair,
    );
  });

  private decided = lazy(() => {
    const { merged, recipe } = this.built;
    return (recipe.merge?.decisions ?? []).flatMap(({ same, ...refs }) => {
      const [a, b] = [merged.find(refs.a), merged.find(refs.b)];
      return a === undefined || b === undefined ? [] : { a, b, same };
    });
  });

  /** The nodes that have an id, or a row of their own. Two such are two things, however alike their names. */
  private identified = lazy(() => {
    const { mentions, parts } = this.built.dataset;
    const nodes = new Set<number>();
    for (const own of mentions) {
      const { model, table } = parts[own.part];
      if (own.column !== undefined && !model.nodes.some(({ column, idColumn }) => idColumn && column === own.column))
        continue;
      for (let row = 0; row < table.rowCount; row++) for (const node of own.nodesAt(row)) nodes.add(node);
    }
    return nodes;
  });

  /** One pair stands for all those between the same two nodes of the present graph. */
  readonly waiting = lazy((): Candidate[] => {
    const between = ({ a, b }: Pair) => idOf(this.leaderOf(a), this.leaderOf(b));
    const seen = new Set(this.decided().map(between));
    return this.candidates().filter(
      (pair) =>
        !this.areOne(pair) &&
        !this.isMention(pair.a) &&
        !this.isMention(pair.b) &&
        !seen.has(between(pair)) &&
        seen.add(between(pair)),
    );
  });

  /** The waiting pairs that need no thought. Within one source, those differ only in case, accents, punctuation or order. */
  readonly sure = lazy((): Candidate[] => {
    const folded = this.candidates().filter((pair) => pair.kind === "folded" && this.isWithin(pair));
    // A name that fits two nodes which are not one could be either.
    const contested = folded.filter((pair) => !isSure(pair) || this.areIdentified(pair));
    const unclear = new Set(contested.flatMap(({ a, b }) => [a, b]));
    const { graph } = this.built.merged.unmerged();
    const isClear = (node: number) => !unclear.has(node) && !graph.namesakeIds.has(node);
    const isSettled = (pair: Candidate) => {
      if (this.isWithin(pair) && pair.kind === "folded" && isClear(pair.a) && isClear(pair.b)) return true;
      if (this.isQuick || !isSure(pair)) return false;
      const { bySimilar } = this.built.merged.review();
      return bySimilar[pair.a] === bySimilar[pair.b];
    };
    return this.compatible(this.waiting().filter(isSettled));
  });

  /** The pairs that merging has joined by itself. */
  joinedUnasked(): Candidate[] {
    const decided = new Set(this.decided().map(({ a, b }) => idOf(a, b)));
    return this.candidates().filter(
      (pair) =>
        !this.isWithin(pair) && this.leaderOf(pair.a) === this.leaderOf(pair.b) && !decided.has(idOf(pair.a, pair.b)),
    );
  }

  isLikely(pair: Candidate): boolean {
    return (
      !this.isWithin(pair) || (pair.conflicts.length === 0 && pair.score >= LIKELY_SCORE && !this.areIdentified(pair))
    );
  }

  /**
   * The pairs that can all be accepted. None then joins, even through other pairs, two nodes whose facts conflict or
   * that the user has kept apart. A pair that the others imply is left out.
   */
  compatible(pairs: readonly Candidate[]): Candidate[] {
    const apart = new Set(
      [
        ...this.decided().filter(({ same }) => !same),
        ...this.candidates().filter(({ conflicts }) => conflicts.length > 0),
      ].map(({ a, b }) => idOf(this.leaderOf(a), this.leaderOf(b))),
    );
    const clusters = new Map<number, number[]>();
    const clusterOf = (node: number) => clusters.get(this.leaderOf(node)) ?? [this.leaderOf(node)];
    // The best spelling is joined first, so that it goes on naming the node.
    const ordered = pairs.toSorted((x, y) => y.score - x.score || this.scoreOf(y.a) - this.scoreOf(x.a));
    return ordered.filter(({ a, b }) => {
      const [ofA, ofB] = [clusterOf(a), clusterOf(b)];
      if (ofA[0] === ofB[0] || ofA.some((x) => ofB.some((y) => apart.has(idOf(x, y))))) return false;
      const all = [...ofA, ...ofB];
      for (const leader of all) clusters.set(leader, all);
      return true;
    });
  }

  /** The keys that these further decisions would change, each with the one that takes its place. */
  keysAfter(added: readonly Decision[]): [string, string][] {
    const { merged, recipe } = this.built;
    const merge = { ...recipe.merge, decisions: [...(recipe.merge?.decisions ?? []), ...added] };
    const candidates = this.isQuick ? [] : merged.review().candidates;
    const leaders = clusterNodes(merged.unmerged(), candidates, merge, merged.find);
    return [...leaders.entries()].flatMap(([node, leader]): [string, string][] => {
      const [was, is] = [this.mergedOf(node), this.mergedOf(leader)];
      return was === is || Math.min(was, is) < 0 ? [] : [[keyOf(merged.graph, was), keyOf(merged.graph, is)]];
    });
  }

  private isWithin({ a, b }: Pair): boolean {
    const { sourceOf } = this.built.merged.unmerged();
    return sourceOf[a] === sourceOf[b];
  }

  /** A row by hand may only name a node of a file. That node's own pairs then stand for it. */
  private isMention(node: number): boolean {
    const { sourceOf, written } = this.built.merged.unmerged();
    return sourceOf[node] === written?.hand && sourceOf[this.leaderOf(node)] !== written.hand;
  }

  private scoreOf(node: number): number {
    const { labels, adjacency } = this.built.merged.unmergedGraph;
    return spellingScore(labels[node], adjacency.starts[node + 1] - adjacency.starts[node]);
  }

  private leaderOf(node: number): number {
    return this.built.merged.joined?.leaders[node] ?? node;
  }

  /** A node's number once the sources are merged, or -1 if an overlap drops it. */
  private mergedOf(node: number): number {
    return this.built.merged.joined?.renumbered[node] ?? node;
  }

  /** Its number once the corrections are made too. */
  private correctedOf(node: number): number {
    return this.built.corrected.renumbered?.[this.mergedOf(node)] ?? this.mergedOf(node);
  }

  private areOne({ a, b }: Pair): boolean {
    return (
      this.leaderOf(a) === this.leaderOf(b) || (this.correctedOf(a) >= 0 && this.correctedOf(a) === this.correctedOf(b))
    );
  }

  private areIdentified({ a, b }: Pair): boolean {
    return [a, b].every((node) => this.identified().has(this.correctedOf(node)));
  }
}
