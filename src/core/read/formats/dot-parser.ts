// The grammar at graphviz.org/doc/info/lang.html, and the lists of nodes that Graphviz also takes. One pass, no backtracking.
import { LIMITS } from "../../util/limits";
import { tooDeep } from "../objects";
import { DotGraph, NO_ATTRIBUTES, Scope, type Attributes, type DotNode } from "./dot-graph";
import type { DotTokens, Token } from "./dot-tokens";

const seesId = ({ next }: DotTokens) => next.kind !== "mark" && next.kind !== "end";
const seesString = ({ next }: DotTokens) => next.kind === "quoted" || next.kind === "html";

function id(tokens: DotTokens): Token {
  if (!seesId(tokens)) throw tokens.missing("a name or value");
  let token = tokens.take();
  while (token.kind !== "word" && tokens.accept("+")) {
    if (!seesString(tokens)) throw tokens.missing("quoted text");
    token = { kind: "quoted", text: token.text + tokens.take().text };
  }
  return token;
}

function attributeLists(tokens: DotTokens): Attributes {
  if (!tokens.sees("[")) return NO_ATTRIBUTES;
  const attributes = new Map<string, Token>();
  while (tokens.accept("[")) {
    while (!tokens.accept("]")) {
      const name = id(tokens).text;
      tokens.expect("=");
      attributes.set(name, id(tokens));
      if (!tokens.accept(",")) tokens.accept(";");
    }
  }
  return attributes;
}

function parseBody(tokens: DotTokens, graph: DotGraph, scope: Scope): Scope {
  function nodeList(first: Token): DotNode[] {
    const nodes = [];
    for (let name = first; ; name = id(tokens)) {
      nodes.push(graph.node(scope, name));
      // A port and a compass point only say where a line is drawn to.
      for (let part = 0; part < 2 && tokens.accept(":"); part++) id(tokens);
      if (!tokens.accept(",")) return nodes;
    }
  }

  function end(): DotNode[] | Scope {
    if (!tokens.accept("subgraph") && !tokens.sees("{")) return nodeList(id(tokens));
    return parseBody(tokens, graph, scope.open(seesId(tokens) ? id(tokens).text : undefined));
  }

  function nodesOrEdges(first: DotNode[] | Scope): void {
    const [arrow, other] = graph.isDirected ? ["->", "--"] : ["--", "->"];
    const ends = [first];
    while (tokens.accept(arrow)) ends.push(end());
    if (tokens.sees(other))
      throw tokens.broken(`a ${graph.isDirected ? "digraph" : "graph"} joins nodes by ${arrow}, not by ${other}`);
    const given = attributeLists(tokens);
    for (let at = 1; at < ends.length; at++) graph.join(scope, ends[at - 1], ends[at], given);
    if (ends.length === 1 && Array.isArray(first) && given.size > 0) for (const node of first) node.lists.push(given);
  }

  function statement(): void {
    const kind = (["graph", "node", "edge"] as const).find((keyword) => tokens.accept(keyword));
    if (kind) {
      // Graphviz passes over the name in `node name = [...]`.
      if (seesId(tokens)) {
        id(tokens);
        tokens.expect("=");
      }
      if (!tokens.sees("[")) throw tokens.missing('"["');
      const given = attributeLists(tokens);
      if (kind !== "graph") scope.setDefaults(kind, given);
    } else if (seesId(tokens)) {
      const name = id(tokens);
      if (tokens.accept("=")) id(tokens);
      else nodesOrEdges(nodeList(name));
    } else if (tokens.next.kind === "end") throw tokens.missing('"}"');
    else nodesOrEdges(end());
  }

  if (scope.depth > LIMITS.jsonDepth) throw tooDeep(tokens.file);
  tokens.expect("{");
  while (!tokens.accept("}")) if (!tokens.accept(";")) statement();
  return scope;
}

/** A file may hold several graphs. */
export function parseDot(tokens: DotTokens): DotGraph[] {
  const graphs = [];
  do {
    const isStrict = tokens.accept("strict");
    const isDirected = tokens.accept("digraph");
    if (!isDirected && !tokens.accept("graph")) throw tokens.missing('"graph" or "digraph"');
    const graph = new DotGraph(tokens.file, seesId(tokens) ? id(tokens).text : "", isDirected, isStrict);
    parseBody(tokens, graph, new Scope());
    graphs.push(graph);
    tokens.accept(";");
  } while (tokens.next.kind !== "end");
  return graphs;
}
