import { useState } from "react";
import { changeView } from "../../state/history";
import { showError, useStore, useView } from "../../state/store";
import { CommitInput } from "../../ui/CommitInput";
import { Field } from "../../ui/Field";

/** The condition on nodes, as text. One with a mistake stays in the field, and does not reach the view. */
export function Condition() {
  const { keep = "" } = useView();
  const [refused, setRefused] = useState<{ text: string; reason: string; over: string }>();
  const own = refused?.over === keep ? refused : undefined;
  async function commit(text: string) {
    const { engine, doc } = useStore.getState();
    const mistake = text === "" ? null : await engine!.ask("keepMistake", doc!.recipe, { keep: text });
    setRefused(
      mistake ? { text, over: keep, reason: `At character ${mistake.position + 1}: ${mistake.reason}` } : undefined,
    );
    if (!mistake) changeView({ keep: text || undefined });
  }
  return (
    <Field name="Or keep the nodes where">
      <CommitInput
        className="code"
        aria-label="Keep the nodes where"
        aria-invalid={own !== undefined}
        spellCheck={false}
        placeholder="degree > 2 and label contains 'a'"
        value={own?.text ?? keep}
        onCommit={(text) => void commit(text).catch(showError)}
      />
      {own && (
        <p className="mistake" role="alert">
          {own.reason}
        </p>
      )}
    </Field>
  );
}
