import { indicesWhere, maskOf } from "../util/arrays";
import { memoised } from "../util/memo";
import { styleAt, type Scene } from "../model/scene";
import { keysOf, type Selection } from "../model/selection";

/** More would hide the picture, and slow a hover down. */
const MOST_EDGES = 1500;

/** What stands out in a scene, as indices in it. */
export interface Emphasis {
  ringed: number[];
  /** The node that is pointed at, or else the only one that is selected. */
  centre?: number;
  /** The nodes in question, and the other ends of their edges. */
  nodes: Set<number>;
  edges: Set<number>;
  region?: number;
  /** Whether everything else fades. */
  fades: boolean;
}

const indicesOf = memoised((keys: string[]) => new Map(keys.map((key, node) => [key, node] as const).reverse()));

/** Of a node that stands in two places, this is the first. */
export const nodeWith = ({ nodes }: Scene, key: string | undefined): number | undefined =>
  key === undefined ? undefined : indicesOf(nodes.key).get(key);

/** Every place where a node stands. */
function nodesWith({ nodes }: Scene, key: string): number[] {
  const known = indicesOf(nodes.key);
  if (known.size < nodes.key.length) return [...indicesWhere(nodes.key.length, (node) => nodes.key[node] === key)];
  return known.has(key) ? [known.get(key)!] : [];
}

function edgesAt({ nodes, edges: { source, target } }: Scene, ends: Set<number>): number[] {
  const [isEnd, found] = [maskOf(nodes.key.length, [...ends]), [] as number[]];
  for (let edge = 0; edge < source.length; edge++) if (isEnd[source[edge]] | isEnd[target[edge]]) found.push(edge);
  return found;
}

export function emphasisOf(scene: Scene, selection: Selection | undefined, hovered?: number): Emphasis {
  const { source, target } = scene.edges;
  const isEdge = selection?.kind === "edge";
  const keys =
    selection?.kind === "match" ? selection.keys : isEdge ? [selection.source, selection.target] : keysOf(selection);
  const ringed = keys.flatMap((key) => nodesWith(scene, key));
  const centre = hovered ?? (selection?.kind === "node" ? ringed[0] : undefined);
  const leading = new Set(centre === undefined ? ringed : nodesWith(scene, scene.nodes.key[centre]));
  const isAmong = (edge: number) => {
    if (!leading.has(source[edge]) || !leading.has(target[edge])) return false;
    const { relation, directed } = styleAt(scene.edges, edge);
    if (scene.nodes.key[source[edge]] === scene.nodes.key[target[edge]] && new Set(keys).size === 2) return false;
    return !isEdge || (relation === selection.relation && (!directed || scene.nodes.key[source[edge]] === keys[0]));
  };
  const touching = leading.size > 0 ? edgesAt(scene, leading) : [];
  const edges = (centre === undefined ? touching.filter(isAmong) : touching).slice(0, MOST_EDGES);
  const region = scene.regions.findIndex(({ number }) => selection?.kind === "region" && number === selection.number);
  return {
    ringed,
    centre,
    nodes: new Set([...leading, ...edges.flatMap((edge) => [source[edge], target[edge]])]),
    edges: new Set(edges),
    region: region < 0 ? undefined : region,
    fades: (hovered !== undefined && !scene.isCrowded) || (selection?.kind === "match" && ringed.length > 0),
  };
}
