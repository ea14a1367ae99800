import { SourceRow } from "../../details/SourceRows";
import { showError } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { ModalForm } from "../../ui/ModalForm";

export function QueryDialog({ nodeKey, onClose }: { nodeKey: string; onClose: () => void }) {
  const query = useAnswer("query", { key: nodeKey, limit: 8 });
  return (
    <ModalForm
      title="Expand a query"
      action="Copy"
      onSubmit={() => void navigator.clipboard.writeText(query?.text ?? "").catch(showError)}
      onClose={onClose}
    >
      <textarea aria-label="Search text" className="code" readOnly value={query?.text ?? "Working it out…"} />
      <h3>The documents that hold most of these, rarer ones counting more</h3>
      <ul className="source-rows">
        {query?.rows.map((row) => (
          <SourceRow key={row.id} row={row} labels={query.labels} />
        ))}
      </ul>
    </ModalForm>
  );
}
