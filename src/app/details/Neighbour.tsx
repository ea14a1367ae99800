import { useState } from "react";
import { formatWeight } from "../../core/model/attribute";
import { formatNumber } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { select, useSummary, useView } from "../state/store";
import { ARROWS } from "./arrows";
import { NodeButton } from "./NodeButton";

const FEW_EDGES = 4;
const WORDING = { out: "to", in: "from", none: "with" };

type Node = NonNullable<Answer<"node">>;
type Other = Node["groups"][number]["neighbours"][number];

interface Props {
  node: Node;
  other: Other;
  namesRelations: boolean;
}

/** A neighbour with its one edge, or with its whole weight and each edge beneath. */
export function Neighbour({ node, other, namesRelations }: Props) {
  const isLinks = useView().links?.drawn;
  const { weightSign } = useSummary();
  const sign = isLinks ? undefined : weightSign;
  const [limit, setLimit] = useState(FEW_EDGES);
  const { edges } = other;
  const edgeOf = ({ relation, isInferred, direction, weight }: Other["edges"][number]) => {
    const ends = direction === "in" ? { source: other.key, target: node.key } : { source: node.key, target: other.key };
    const name = `Edge ${direction === "in" ? "from" : "to"} ${other.label}`;
    const caption = namesRelations ? relation + (isInferred ? " (inferred)" : "") : undefined;
    return (
      <>
        <span className="name grow muted">
          {caption ?? (edges.length > 1 && `${WORDING[direction]} ${other.label}`)}
        </span>
        <button
          className="link numeric"
          aria-label={`${name}, ${caption ? `${caption}, ` : ""}weight ${weight}`}
          title={`${name}. Click to see its details.`}
          onClick={() => select(isLinks ? { kind: "link", ...ends } : { kind: "edge", ...ends, relation })}
        >
          {direction !== "none" && `${ARROWS[direction]} `}
          {formatWeight(weight, sign)}
        </button>
      </>
    );
  };
  return (
    <li>
      <div className="line">
        <NodeButton node={other} />
        {edges.length === 1 ? edgeOf(edges[0]) : <span className="numeric">{formatWeight(other.weight, sign)}</span>}
      </div>
      {edges.length > 1 && (
        <ul className="small">
          {edges.slice(0, limit).map((edge, at) => (
            <li key={at} className="line">
              {edgeOf(edge)}
            </li>
          ))}
          {edges.length > limit && (
            <li className="line">
              <button className="link" onClick={() => setLimit(Infinity)}>
                List all {formatNumber(edges.length)} edges
              </button>
            </li>
          )}
        </ul>
      )}
    </li>
  );
}
