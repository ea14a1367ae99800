import { counted } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { select } from "../state/store";
import { ARROWS } from "./arrows";

const amounts = ({ weight, rows }: { weight?: string; rows: number }) =>
  weight === undefined ? counted(rows, "row") : `${weight} in ${counted(rows, "row")}`;

/** The edges between a pair, each way. A relation leads to its edge's own details. */
export function DirectEdges({ ways, rows, rowsLeftOut }: NonNullable<Answer<"link">>["direct"]) {
  return (
    <>
      {ways.length > 0 && (
        <ul className="tips" aria-label="Edges between them">
          {ways.map(({ ends: [from, to], directed, edges, jointRows, ...way }) => (
            <li key={directed ? from.key : ""}>
              <p>
                {from.label} {directed ? ARROWS.out : ARROWS.none} {to.label}
              </p>
              <p>
                <strong>{amounts(way)}</strong>
              </p>
              {edges.map(({ relation, inferred, ...own }) => (
                <p key={relation} className="small muted">
                  <button
                    className="link"
                    onClick={() => select({ kind: "edge", source: from.key, target: to.key, relation })}
                  >
                    {relation || "Edge"}
                  </button>
                  {inferred && " (inferred)"}
                  {edges.length > 1 && ` · ${amounts(own)}`}
                </p>
              ))}
              {jointRows > 0 && (
                <p className="small muted">
                  {counted(jointRows, "row lists", "rows list")} others too, and only the share of these two is counted.
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
      {ways.length === 0 && rows > 0 && <p>They occur together in {counted(rows, "row")}.</p>}
      {rowsLeftOut > 0 && (
        <p className="note">The filters leave out {counted(rowsLeftOut, "row that joins", "rows that join")} them.</p>
      )}
      {rows + rowsLeftOut === 0 && <p className="muted">No edge joins them directly.</p>}
    </>
  );
}
