import type { View } from "../view";
import type { Binding } from "./evaluate";
import type { Hop, Level, Plan } from "./plan";

const STEPS_PER_PAUSE = 20_000;

export interface Match {
  /** It is overwritten by the next match. */
  binding: Binding;
  /** The slots that hold this match's edges, named or not. */
  edgeSlots: number[];
}

/** Walks through the choices of one level. `tryNext` is undefined when there are no more, else whether this one fits. */
interface Cursor {
  reset(): void;
  tryNext(): boolean | undefined;
}

function cursorOf(level: Level, { graph }: View, { candidates }: Plan, binding: Binding): Cursor {
  const { sources, targets, directed, adjacency } = graph;
  let at = 0;
  if ("scans" in level) {
    const { items } = candidates[level.scans];
    return {
      reset: () => (at = 0),
      tryNext: () => (at < items.length ? ((binding[level.scans] = items[at++]), true) : undefined),
    };
  }
  const bind = (hop: Hop, edge: number, from: number, to: number) => {
    const runsThisWay = sources[edge] === from || hop.eitherWay || !directed[edge];
    if (
      !runsThisWay ||
      !candidates[hop.edge].mask[edge] ||
      !candidates[hop.from].mask[from] ||
      !candidates[hop.to].mask[to]
    )
      return false;
    binding[hop.edge] = edge;
    binding[hop.from] = from;
    binding[hop.to] = to;
    return hop.from !== hop.to || from === to;
  };
  if ("scansEdgesOf" in level) {
    const hop = level.scansEdgesOf;
    const { items } = candidates[hop.edge];
    return {
      reset: () => (at = 0),
      tryNext() {
        if (at >= 2 * items.length) return undefined;
        const edge = items[at >> 1];
        if (at++ % 2 === 0) return bind(hop, edge, sources[edge], targets[edge]);
        return sources[edge] !== targets[edge] && bind(hop, edge, targets[edge], sources[edge]);
      },
    };
  }
  const { follows: hop, boundEnds } = level;
  const { starts, items } = adjacency;
  const sizeOf = (node: number) => starts[node + 1] - starts[node];
  let isFromSource = true;
  let centre = 0;
  return {
    reset() {
      // With both ends known, the shorter list of edges is the one to search.
      isFromSource = boundEnds === "both" ? sizeOf(binding[hop.from]) <= sizeOf(binding[hop.to]) : boundEnds === "from";
      centre = binding[isFromSource ? hop.from : hop.to];
      at = starts[centre];
    },
    tryNext() {
      if (at >= starts[centre + 1]) return undefined;
      const edge = items[at++];
      const other = sources[edge] + targets[edge] - centre;
      if (boundEnds === "both" && other !== binding[isFromSource ? hop.to : hop.from]) return false;
      return isFromSource ? bind(hop, edge, centre, other) : bind(hop, edge, other, centre);
    },
  };
}

/**
 * Every match of a plan, by backtracking. Two names may bind the same node or edge, as in GraphFrames. It yields
 * undefined now and then, so that a caller can pause or give up even where nothing is found.
 */
export function* matches(view: View, plan: Plan): Generator<Match | undefined, undefined> {
  const binding = new Uint32Array(plan.candidates.length);
  let steps = 0;

  function* search(levels: Level[]): Generator<boolean> {
    const cursors = levels.map((level) => cursorOf(level, view, plan, binding));
    cursors[0].reset();
    choices: for (let depth = 0; depth >= 0;) {
      if (++steps % STEPS_PER_PAUSE === 0) yield false;
      const fits = cursors[depth].tryNext();
      if (fits === undefined) depth--;
      if (!fits) continue;
      for (const check of levels[depth].checks) if (!check(binding)) continue choices;
      for (const forbidden of levels[depth].forbidden) {
        for (const isFound of search(forbidden)) {
          if (isFound) continue choices;
          yield false;
        }
      }
      if (depth + 1 === levels.length) yield true;
      else cursors[++depth].reset();
    }
  }

  for (const levels of plan.searches) {
    const edgeSlots = levels.flatMap((level) =>
      "follows" in level ? level.follows.edge : "scansEdgesOf" in level ? level.scansEdgesOf.edge : [],
    );
    const match = { binding, edgeSlots };
    for (const isFound of search(levels)) yield isFound ? match : undefined;
    yield undefined;
  }
}
