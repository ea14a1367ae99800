import { formatWeight } from "../../core/model/attribute";
import type { SelectionOf } from "../../core/model/selection";
import { select, useRecipe, useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Facts } from "./Facts";
import { Gone, NodeButton } from "./NodeButton";
import { SharedWords } from "./SharedWords";
import { SourceRows } from "./SourceRows";

export function EdgeDetails({ selection }: { selection: SelectionOf<"edge"> }) {
  const edge = useAnswer("edge", selection);
  const isTrio = useRecipe().sources.some(({ model }) => model.trios);
  const { weightSign } = useSummary();
  if (!edge) return edge === null && <Gone />;
  return (
    <>
      <div className="section">
        <p className="muted">Edge{edge.isInView && ` · weight ${formatWeight(edge.weight, weightSign)}`}</p>
        <h2 className="title ends">
          <NodeButton node={edge.source} />
          <span className="relation">
            {edge.directed && "↓ "}
            {selection.relation}
          </span>
          <NodeButton node={edge.target} />
        </h2>
        {!edge.isInView && <p className="note">The filters leave this edge out.</p>}
        {edge.weightBack !== undefined && (
          <button
            className="link"
            onClick={() => select({ ...selection, source: edge.target.key, target: edge.source.key })}
          >
            See the edge that runs the other way (weight {formatWeight(edge.weightBack, weightSign)})
          </button>
        )}
        <Facts selection={selection} />
        {edge.inferred && (
          <p className="note">
            Inferred: the file does not say this. The steps in the Data tab work it out from these rows.
          </p>
        )}
      </div>
      <SharedWords words={edge.sharedWords} />
      <SourceRows
        selection={selection}
        labels={
          edge.sharedWords.length > 0
            ? edge.sharedWords
            : [edge.source.label, ...(isTrio ? [selection.relation] : []), edge.target.label]
        }
      />
    </>
  );
}
