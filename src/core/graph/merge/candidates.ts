import { groupBy } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import { blockingKeys, foldedName, likeness, parseName } from "../../text/name-likeness";
import { compareFacts } from "./facts";

const LEAST_SCORE = 0.65;
/** At this score or above, similar spelling is enough. Below it, years must agree too. */
const SURE_SCORE = 0.9;
/** The score of a short name and a fuller one that it may stand for. */
const DOUBTFUL_SCORE = 0.8;
/** A block or a label shared by more nodes than this says nothing about any two of them. */
const LARGEST_BLOCK = 200;

export interface Candidate {
  /** `a` comes from the earlier source. */
  a: number;
  b: number;
  kind: "exact" | "folded" | "similar";
  score: number;
  conflicts: string[];
  yearsAgree: boolean;
}

/** A graph whose sources have not been joined yet. */
export interface Unmerged {
  graph: Graph;
  /** Each node's source. A node table and its edge tables count as the first of them. */
  sourceOf: Uint32Array;
  /** For each type, the type that it counts as. */
  classOf: number[];
  identifying: readonly string[];
  /** The names that were found in prose, each with those that it may be the same as. */
  foundNames?: ReadonlyMap<number, readonly number[]>;
  /** The source that was written by hand, and the others' names. */
  written?: { hand: number; sourceNames: readonly string[] };
}

export const isSure = ({ score, conflicts, yearsAgree }: Candidate): boolean =>
  conflicts.length === 0 && (score >= SURE_SCORE || yearsAgree);

/** Pairs that may be one node, found through indexes of folded labels and of surnames, never by trying every pair. */
export function findCandidates(
  { graph, sourceOf, classOf, identifying, foundNames }: Unmerged,
  wanted: { similar: boolean; withinSources: boolean },
): Candidate[] {
  const { labels, nodeTypes, types } = graph;
  const found = new Map<number, Candidate>();
  const pairUp = (blocks: Iterable<number[]>, judge: (a: number, b: number) => Pick<Candidate, "kind" | "score">) => {
    for (const block of blocks) {
      for (let second = 1; second < block.length && block.length <= LARGEST_BLOCK; second++) {
        for (let first = 0; first < second; first++) {
          const [a, b] =
            sourceOf[block[first]] <= sourceOf[block[second]]
              ? [block[first], block[second]]
              : [block[second], block[first]];
          // Nodes with the same label in one source were kept apart on purpose, by their ids.
          if (sourceOf[a] === sourceOf[b] && (!wanted.withinSources || labels[a] === labels[b] || !isNamed(a)))
            continue;
          if (found.has(a * labels.length + b)) continue;
          const verdict = judge(a, b);
          if (verdict.score >= LEAST_SCORE)
            found.set(a * labels.length + b, { a, b, ...verdict, ...compareFacts(graph, a, b, identifying) });
        }
      }
    }
  };
  const kindOf = (node: number) => types[classOf[nodeTypes[node]]].kind;
  const isNamed = (node: number) => kindOf(node) !== "words" && kindOf(node) !== "terms" && kindOf(node) !== "years";

  const byFolded = groupBy(labels.keys(), (node) => `${classOf[nodeTypes[node]]} ${foldedName(labels[node])}`);
  pairUp(byFolded.values(), (a, b) => ({ kind: labels[a] === labels[b] ? "exact" : "folded", score: 1 }));
  if (wanted.similar) {
    const parsed = labels.map((label, node) => (isNamed(node) ? parseName(label) : undefined));
    const keyed = parsed.flatMap((name, node) =>
      name ? blockingKeys(name).map((key) => ({ key: `${classOf[nodeTypes[node]]} ${key}`, node })) : [],
    );
    const blocks = Array.from(groupBy(keyed, ({ key }) => key).values(), (block) => block.map(({ node }) => node));
    // Austria and Australia have similar spellings too, so only people's names can be sure matches.
    const scoreOf = (a: number, b: number) => {
      const areOfOneText = sourceOf[a] === sourceOf[b] && foundNames?.has(a) && foundNames.has(b);
      // Their titles kept Mr. and Mrs. Bennet apart, so only another spelling is worth a question.
      if (areOfOneText && parsed[a]!.words.join() === parsed[b]!.words.join()) return 0;
      return Math.min(likeness(parsed[a]!, parsed[b]!), kindOf(a) === "names" && !areOfOneText ? 1 : SURE_SCORE - 0.01);
    };
    const doubts = [...(foundNames ?? [])].flatMap(([node, like]) =>
      like.map((other) => [node, other].sort((a, b) => a - b)),
    );
    pairUp(doubts, () => ({ kind: "similar", score: DOUBTFUL_SCORE }));
    pairUp(blocks, (a, b) => ({ kind: "similar", score: Math.round(100 * scoreOf(a, b)) / 100 }));
  }
  return [...found.values()];
}
