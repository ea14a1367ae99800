import { parse, type ASTNode, type ClusterStatementASTNode, type LiteralASTNode } from "@ts-graphviz/ast";
import { InputError } from "../../base/errors";
import { wholeText } from "../lines";
import { graphTable } from "../sheets";
import type { Reader } from "../types";

type Attributes = Partial<Record<string, string>>;

const ENTITIES: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };

const unescapeEntities = (text: string) => text.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);

function textOf({ value, quoted }: LiteralASTNode): string {
  if (quoted === "html") return unescapeEntities(value.replace(/<[^>]*>/g, " "));
  return value.replace(/\\([\\nlr]|\r?\n)/g, (_, mark: string) =>
    mark === "\\" ? mark : mark.endsWith("\n") ? "" : " ",
  );
}

function attributesOf(children: readonly ASTNode[]): Attributes {
  const pairs = children.flatMap((child) =>
    child.type === "Attribute" ? [[child.key.value, textOf(child.value)]] : [],
  );
  const attributes = Object.fromEntries(pairs) as Attributes;
  return attributes.label ? { ...attributes, label: unescapeEntities(attributes.label) } : attributes;
}

function parseGraph(file: string, text: string) {
  // The parser lacks the joining of strings by `+`.
  const joined = text.replace(/"((?:[^"\\]|\\[^])*)"(\s*\+\s*(?="))?/g, (whole, body: string, plus?: string) =>
    plus ? `"${body}\0` : whole,
  );
  try {
    const { children } = parse(joined.replaceAll('\0"', ""), { maxInputSize: 0, maxASTNodes: 0 });
    return children.find((child) => child.type === "Graph")!;
  } catch (error) {
    const { location } = (error as { cause?: { location?: { start: { line: number } } } }).cause ?? {};
    throw new InputError(
      `${file}${location ? `, line ${location.start.line}` : ""}: the DOT is broken or incomplete. Look for a missing bracket or quote.`,
    );
  }
}

export const readDot: Reader = async (input, options) => {
  const graph = parseGraph(input.file.name, await wholeText(input));
  const nodes = new Map<string, Attributes>();
  const edges: Attributes[] = [];
  const seenPairs = new Set<string>();

  function walk(
    statements: readonly ClusterStatementASTNode[],
    inherited: Record<"Node" | "Edge" | "Graph", Attributes>,
  ) {
    const defaults = { ...inherited };
    const declare = (literal: LiteralASTNode, given?: Attributes) => {
      const id = textOf(literal);
      if (id === "subgraph" && !literal.quoted) {
        throw new InputError(
          `${input.file.name}: an edge to a named subgraph cannot be read. Write it as a -> { b c }.`,
        );
      }
      const attributes = { ...(nodes.get(id) ?? defaults.Node), ...given };
      nodes.set(id, { ...attributes, id, label: attributes.label?.replaceAll("\\N", id) || id });
      return id;
    };
    for (const statement of statements) {
      if (statement.type === "Subgraph") walk(statement.children, defaults);
      else if (statement.type === "Node") declare(statement.id, attributesOf(statement.children));
      else if (statement.type === "AttributeList") {
        defaults[statement.kind] = { ...defaults[statement.kind], ...attributesOf(statement.children) };
      } else if (statement.type === "Edge") {
        const { trueWeight, dir, ...given } = { ...defaults.Edge, ...attributesOf(statement.children) };
        const directed = graph.directed && dir !== "none";
        const stops = statement.targets.map((stop) =>
          (stop.type === "NodeRef" ? [stop] : stop.children).map(({ id }) => declare(id)),
        );
        const pairs = stops
          .slice(1)
          .flatMap((targets, at) => stops[at].flatMap((source) => targets.map((target) => [source, target])));
        for (const [source, target] of pairs) {
          const pair = JSON.stringify(directed ? [source, target] : [source, target].sort());
          if (graph.strict && seenPairs.has(pair)) continue;
          if (graph.strict) seenPairs.add(pair);
          edges.push({
            ...given,
            source,
            target,
            directed: String(directed),
            ...(trueWeight && { weight: trueWeight }),
          });
        }
      }
    }
  }
  walk(graph.children, { Node: {}, Edge: {}, Graph: {} });
  return graphTable(input.file.name, { nodes: [...nodes.values()], edges }, options);
};
