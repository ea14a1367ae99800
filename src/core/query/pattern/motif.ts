import { NAME, Scanner } from "./scanner";

const MOST_HOPS = 8;
const MOST_TERMS = 16;

/** An edge or a path between two nodes. A name is absent where the pattern gives none. */
export interface Term {
  from?: string;
  to?: string;
  edge?: string;
  /** Written `-[]-`: an edge in either direction will do. */
  eitherWay: boolean;
  hops: [least: number, most: number];
  negated: boolean;
}

export interface Motif {
  terms: Term[];
  /** Every name, in the order written. Those of the unnamed nodes inside a chain start with a space. */
  names: Map<string, "node" | "edge">;
}

function hopsIn(scanner: Scanner): Term["hops"] {
  const start = scanner.position;
  if (!scanner.take("*")) return [1, 1];
  const least = scanner.take(/\d+/y);
  const most = scanner.take("..")
    ? scanner.expect(/\d+/y, "the greatest number of edges")
    : (least ?? scanner.expected("a length, as in [*1..3]"));
  const hops: Term["hops"] = [Number(least ?? 1), Number(most)];
  if (hops[0] < 1 || hops[0] > hops[1] || hops[1] > MOST_HOPS)
    scanner.fail(`a path has from 1 to ${MOST_HOPS} edges, the smaller number first.`, start);
  return hops;
}

/** Parses GraphFrames' motif syntax: `(a)-[e]->(b); !(b)-[]->(a)`. */
export function parseMotif(text: string): Motif {
  const scanner = new Scanner("pattern", text);
  const motif: Motif = { terms: [], names: new Map() };
  const takeName = (kind: "node" | "edge") => {
    const start = scanner.position;
    const name = scanner.take(NAME);
    if (name === undefined) return undefined;
    const earlier = motif.names.get(name);
    if (earlier && earlier !== kind) scanner.fail(`"${name}" cannot name both a node and an edge.`, start);
    if (earlier === "edge") scanner.fail(`"${name}" names an edge already. Give this one another name.`, start);
    motif.names.set(name, kind);
    return name;
  };
  const takeNode = () => {
    scanner.expect("(", 'a node such as "(a)"');
    const name = takeName("node");
    scanner.expect(")");
    return name;
  };

  do {
    if (scanner.isDone && motif.names.size > 0) break;
    const start = scanner.position;
    const negated = scanner.take("!") !== undefined;
    let left = takeNode();
    let length = 0;
    for (let opening; (opening = scanner.take(/<?-/y)); length++) {
      scanner.expect("[");
      const edgeStart = scanner.position;
      const edge = takeName("edge");
      const hops = hopsIn(scanner);
      if (edge && negated) scanner.fail("an edge that must not exist cannot have a name.", edgeStart);
      if (edge && hops[1] > 1) scanner.fail("a path of several edges cannot have a name.", edgeStart);
      scanner.expect("]");
      const closing = scanner.expect(/->?/y, '"->" or "-"');
      let right = takeNode();
      if (right === undefined && /[<-]/.test(text.charAt(scanner.position)))
        motif.names.set((right = ` ${scanner.position}`), "node");
      const isBackward = opening === "<-" && closing === "-";
      motif.terms.push({
        from: isBackward ? right : left,
        to: isBackward ? left : right,
        edge,
        eitherWay: opening.length === closing.length,
        hops,
        negated,
      });
      if (negated && (length > 0 || (left ?? right) === undefined))
        scanner.fail('"!" takes one edge, with a name at one end at least.', start);
      if (motif.terms.length > MOST_TERMS) scanner.fail(`a pattern has at most ${MOST_TERMS} edges.`, start);
      left = right;
    }
    if (length === 0 && (negated || left === undefined)) scanner.expected('an edge such as "-[]->"');
  } while (scanner.take(";"));
  if (!scanner.isDone) scanner.expected('";" or an edge such as "-[]->"');
  if (![...motif.names.keys()].some((name) => !name.startsWith(" ")))
    scanner.fail("expected a name for at least one node or edge, as in (a).", 0);
  return motif;
}
