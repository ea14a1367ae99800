import { hasScale, type Picture } from "../../core/model/picture";
import { keysOf, type Selection } from "../../core/model/selection";

/** What stands out in a picture, by position in its nodes and edges. */
export interface Emphasis {
  ringed: number[];
  /** The nodes in question and their neighbours. */
  nodes: Set<number>;
  edges: Set<number>;
  /** The colour of those edges. */
  colour?: string;
  /** Whether everything else fades. */
  dims: boolean;
}

export function selectionOfEdge({ nodes, edges, isLinks }: Picture, at: number): Selection {
  const { source, target, relation } = edges[at];
  const ends = { source: nodes[source].key, target: nodes[target].key };
  return isLinks ? { kind: "link", ...ends } : { kind: "edge", ...ends, relation };
}

export function emphasisOf(picture: Picture, selection: Selection | undefined, hovered: string | undefined): Emphasis {
  const { nodes, edges } = picture;
  const places = new Map<string | undefined, number>(nodes.map(({ key }, at) => [key, at]));
  const find = (keys: (string | undefined)[]) => keys.flatMap((key) => places.get(key) ?? []);
  const isMany = selection !== undefined && "keys" in selection;
  const ringed = find(
    isMany ? selection.keys : selection?.kind === "edge" ? [selection.source, selection.target] : keysOf(selection),
  );
  const isRinged = new Set(ringed);
  const [pointed] = find([hovered]);
  const centre = pointed ?? (selection?.kind === "node" ? ringed[0] : undefined);
  const lit = [...edges.keys()].filter((at) => {
    const { source, target, relation, directed } = edges[at];
    if (centre !== undefined) return source === centre || target === centre;
    if (isMany) return isRinged.has(source) && isRinged.has(target);
    const joins =
      (source === ringed[0] && target === ringed[1]) ||
      ((!directed || selection?.kind === "link") && source === ringed[1] && target === ringed[0]);
    return joins && (selection?.kind !== "edge" || relation === selection.relation);
  });
  const leading = centre === undefined ? ringed : [centre];
  const type = nodes[leading[0]]?.type;
  return {
    ringed,
    nodes: new Set([...leading, ...lit.flatMap((at) => [edges[at].source, edges[at].target])]),
    edges: new Set(lit),
    colour: hasScale(picture, "Colour")
      ? nodes[leading[0]]?.colour
      : picture.legend.find((entry) => entry.type === type)?.colour,
    dims: pointed !== undefined || (selection?.kind === "match" && ringed.length > 0),
  };
}
