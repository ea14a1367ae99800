import type { PatternQuestion } from "../../../core/model/recipe";
import { quoteText } from "../../../core/util/strings";

export interface BuiltNode {
  type: string;
  /** Text that its label must hold. */
  label: string;
}

/** An edge between two nodes, given by their indices. `from` and `to` follow the relation's own direction. */
export interface BuiltEdge {
  from: number;
  to: number;
  /** Absent for "has no edge to". */
  relation?: string;
}

export interface Built {
  nodes: BuiltNode[];
  edges: BuiltEdge[];
}

export const nodeName = (at: number): string => String.fromCharCode(97 + at);

/** The builder's question as text. Two nodes of one type are meant to be different nodes. */
export function questionOf({ nodes, edges }: Built): PatternQuestion {
  const terms = edges.map(({ from, to, relation }, at) =>
    relation === undefined
      ? `!(${nodeName(from)})-[]-(${nodeName(to)})`
      : `(${nodeName(from)})-[e${at + 1}]->(${nodeName(to)})`,
  );
  const conditions = [
    ...nodes.flatMap(({ type, label }, at) => [
      `${nodeName(at)}.type = ${quoteText(type)}`,
      ...(label.trim() ? [`${nodeName(at)}.label contains ${quoteText(label.trim())}`] : []),
      ...nodes
        .slice(0, at)
        .flatMap((other, earlier) => (other.type === type ? `${nodeName(earlier)}.key != ${nodeName(at)}.key` : [])),
    ]),
    ...edges.flatMap(({ relation }, at) =>
      relation === undefined ? [] : `e${at + 1}.relation = ${quoteText(relation)}`,
    ),
  ];
  return {
    pattern: terms.join("; ") || "(a)",
    where: conditions.join(" and "),
    select: nodes.map((_, at) => `${nodeName(at)}.label`).join(", "),
  };
}
