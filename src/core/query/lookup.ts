import { groupBy, indicesWhere, unique } from "../util/arrays";
import { InputError } from "../util/errors";
import { keyOf, type Graph, type TypeWords } from "../model/graph";
import { memoised } from "../util/memo";
import { asLabel, fold } from "../util/strings";
import { nearestNames, resolveName, suggestion } from "../util/suggest";
import { listed } from "../util/wording";
import { spelledWords } from "../text/header-words";
import { tokensOf } from "../text/keywords/tokens";

const nodesByKey = memoised((graph: Graph) => new Map(graph.labels.map((_, node) => [keyOf(graph, node), node])));

const foldAll = memoised((labels: readonly string[]) => labels.map(fold));

export const foldedLabels = (graph: Graph): string[] => foldAll(graph.labels);

export const nodeWithKey = (graph: Graph, key: string): number | undefined => nodesByKey(graph).get(key);

/**
 * Finds the nodes with these keys. Missing keys are skipped, since a recipe may name a node that a newer file lacks.
 */
export const nodesWithKeys = (graph: Graph, keys: readonly string[]): number[] =>
  unique(keys.flatMap((key) => nodeWithKey(graph, key) ?? []));

const nodesById = memoised((ids: ReadonlyMap<number, string>) => groupBy(ids.keys(), (node) => fold(ids.get(node)!)));

/** The nodes that have this id, whatever its case. */
export const nodesWithId = (ids: ReadonlyMap<number, string>, id: string): number[] =>
  (nodesById(ids).get(fold(id)) ?? []).filter((node) => node >= 0);

/** The node that a user means by a label, by a key where the label is not enough, or else by an id. */
export function findNode(graph: Graph, typed: string, ids?: () => ReadonlyMap<number, string>): number {
  const name = asLabel(typed.normalize());
  const keyed = nodeWithKey(graph, name);
  if (keyed !== undefined) return keyed;
  const wanted = fold(name);
  const tests = [
    (node: number) => graph.labels[node] === name,
    (node: number) => foldedLabels(graph)[node] === wanted,
    (node: number) =>
      graph.types[0].kind === "keywords" && tokensOf(graph.labels[node]).join() === tokensOf(name).join(),
    (node: number) => `${fold(graph.types[graph.nodeTypes[node]].name)}:${foldedLabels(graph)[node]}` === wanted,
    (node: number) => fold(ids?.().get(node) ?? "") === wanted && wanted !== "",
  ];
  for (const test of tests) {
    const found = indicesWhere(graph.labels.length, test);
    if (found.length === 1) return found[0];
    if (found.length === 0) continue;
    const keys = Array.from(found, (node) => `"${keyOf(graph, node)}"`);
    throw new InputError(`"${name}" names ${found.length} nodes. Say which: ${listed(keys, { most: 8, word: "or" })}.`);
  }
  const [, prefix = "", label] = /^([^:]+):(.+)$/.exec(name) ?? [];
  const meant = typeMeant(prefix, typeNames(graph), graph.typeWords);
  if (meant !== undefined && fold(meant) !== fold(prefix)) return findNode(graph, `${meant}:${label}`, ids);
  const type = graph.types.find((each) => wanted.startsWith(`${fold(each.name)}:`));
  const near = nearestNames(type ? name.slice(type.name.length + 1) : name, graph.labels).map((label) => `"${label}"`);
  const advice =
    near.length > 0 ? `Did you mean ${listed(near, { word: "or" })}?` : 'The command "nodes" lists them all.';
  throw new InputError(`There is no node "${name}". ${advice}`);
}

export const typeNames = (graph: Graph): string[] => graph.types.map(({ name }) => name);

/** The type of this name, or else the only one that has all of the name's words. */
export function typeMeant(name: string, types: readonly string[], typeWords?: TypeWords): string | undefined {
  const words = spelledWords(name).map(fold);
  const meant = unique(types).filter(
    (type) => words.length > 0 && words.every((word) => typeWords?.get(type)?.includes(word)),
  );
  return resolveName(name, types) ?? (meant.length === 1 ? meant[0] : undefined);
}

export function findType(graph: Graph, name: string): number {
  const found = typeMeant(name, typeNames(graph), graph.typeWords);
  if (found === undefined) throw new InputError(`There is no type "${name}".${suggestion(name, typeNames(graph))}`);
  return typeNames(graph).indexOf(found);
}
