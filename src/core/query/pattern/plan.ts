import { best, indicesWhere, maskOf } from "../../util/arrays";
import { degreesOf } from "../view";
import { conjunctsOf, fieldsIn, type Condition } from "./condition";
import { compileCondition, type Binding, type Subject } from "./evaluate";
import type { Motif, Term } from "./motif";

/** One edge of a pattern, by the slots of its ends and of itself. */
export interface Hop {
  from: number;
  to: number;
  edge: number;
  eitherWay: boolean;
}

/** What a slot may hold, by the conditions that concern it alone. */
export interface Candidates {
  items: Uint32Array;
  mask: Uint8Array;
}

/** One loop of the search: over a slot's candidates, or over the edges at a hop's bound end. */
export type Level = (
  { scans: number } | { follows: Hop; boundEnds: "from" | "to" | "both" } | { scansEdgesOf: Hop }
) & {
  checks: ((binding: Binding) => unknown)[];
  /** Searches that must find nothing. */
  forbidden: Level[][];
};

export interface Plan {
  candidates: Candidates[];
  slotOf(name: string): number;
  /** One search for each choice of lengths for the pattern's paths. */
  searches: Iterable<Level[]>;
}

function* lengthChoices([term, ...rest]: Term[]): Generator<number[]> {
  if (!term) return void (yield []);
  for (let length = term.hops[0]; length <= term.hops[1]; length++)
    for (const others of lengthChoices(rest)) yield [length, ...others];
}

/** Orders a search: from the most selective term outward along the adjacency index, testing each condition as early as it can. */
export function planSearch(subject: Subject, motif: Motif, condition: Condition): Plan {
  const { view } = subject;
  const { graph } = view;
  const names = [...motif.names.keys()];
  const slotOf = (name: string) => names.indexOf(name);
  const tests = conjunctsOf(condition).map((part) => ({
    slots: [...new Set(fieldsIn(part).map(({ name }) => slotOf(name)))],
    test: compileCondition(part, subject, slotOf),
  }));

  const { nodes } = degreesOf(view);
  const everything = {
    node: { items: nodes, mask: maskOf(graph.labels.length, nodes) },
    edge: { items: indicesWhere(view.edges.length, (edge) => view.edges[edge]), mask: view.edges },
  };
  const candidates = names.map((name, slot): Candidates => {
    const all = everything[motif.names.get(name)!];
    const own = tests.filter(({ slots }) => slots.length === 1 && slots[0] === slot);
    if (own.length === 0) return all;
    const binding = new Uint32Array(names.length);
    const items = all.items.filter((item) => ((binding[slot] = item), own.every(({ test }) => test(binding))));
    return { items, mask: maskOf(all.mask.length, items) };
  });
  const unnamed = (kind: "node" | "edge") => candidates.push(everything[kind]) - 1;
  const shareOf = (slot: number, kind: "node" | "edge") =>
    candidates[slot].items.length / (everything[kind].items.length || 1);

  // Slots for the longest form of each term, which its shorter forms share.
  const slots = new Map(
    motif.terms.map((term) => {
      const [from, to] = [term.from, term.to].map((name) => (name === undefined ? unnamed("node") : slotOf(name)));
      const edges = Array.from({ length: term.hops[1] }, () =>
        term.edge === undefined ? unnamed("edge") : slotOf(term.edge),
      );
      return [term, { from, to, edges, stops: edges.slice(1).map(() => unnamed("node")) }];
    }),
  );
  const hopsOf = (term: Term, length: number): Hop[] => {
    const { from, to, edges, stops } = slots.get(term)!;
    const path = [from, ...stops.slice(0, length - 1), to];
    return edges
      .slice(0, length)
      .map((edge, at) => ({ from: path[at], to: path[at + 1], edge, eitherWay: term.eitherWay }));
  };

  function order(hops: Hop[], loners: number[], bound: Set<number>, onLevel: (level: Level) => void): Level[] {
    const levels: Level[] = [];
    const add = (level: Level, ...binds: number[]) => {
      for (const slot of binds) bound.add(slot);
      levels.push(level);
      onLevel(level);
    };
    const left = new Set(hops);
    for (;;) {
      const bare = { checks: [], forbidden: [] };
      const reach = ({ from, to }: Hop) => Number(bound.has(from)) + Number(bound.has(to));
      const narrowness = (hop: Hop) =>
        shareOf(hop.edge, "edge") * shareOf(bound.has(hop.from) ? hop.to : hop.from, "node");
      const next = best(left, (hop) => (reach(hop) > 0 ? 2 * reach(hop) - narrowness(hop) : -Infinity));
      const sizeOf = (slot: number) => -candidates[slot].items.length;
      const node = best(
        [...loners, ...[...left].flatMap(({ from, to }) => [from, to])].filter((slot) => !bound.has(slot)),
        sizeOf,
      );
      const hop = next ?? best(left, ({ edge }) => sizeOf(edge));
      if (!hop && node === undefined) return levels;
      if (hop && (next || sizeOf(hop.edge) > sizeOf(node!))) {
        left.delete(hop);
        const boundEnds = reach(hop) === 2 ? "both" : bound.has(hop.from) ? "from" : "to";
        add(next ? { ...bare, follows: hop, boundEnds } : { ...bare, scansEdgesOf: hop }, hop.from, hop.to, hop.edge);
      } else {
        add({ ...bare, scans: node! }, node!);
      }
    }
  }

  function* searches(): Generator<Level[]> {
    const wanted = motif.terms.filter(({ negated }) => !negated);
    const named = names.flatMap((name, slot) => (motif.names.get(name) === "node" ? slot : []));
    for (const lengths of lengthChoices(wanted)) {
      const bound = new Set<number>();
      const waiting = new Set(tests.filter((each) => each.slots.length !== 1));
      const negations = new Set(motif.terms.filter(({ negated }) => negated));
      yield order(
        wanted.flatMap((term, at) => hopsOf(term, lengths[at])),
        named,
        bound,
        (level) => {
          for (const each of waiting)
            if (each.slots.every((slot) => bound.has(slot)) && waiting.delete(each)) level.checks.push(each.test);
          for (const term of negations) {
            if (![term.from, term.to].every((name) => name === undefined || bound.has(slotOf(name)))) continue;
            negations.delete(term);
            for (const [length] of lengthChoices([term]))
              level.forbidden.push(order(hopsOf(term, length), [], new Set(bound), () => {}));
          }
        },
      );
    }
  }
  return { candidates, slotOf, searches: searches() };
}
