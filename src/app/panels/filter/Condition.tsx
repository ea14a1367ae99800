import { changeView } from "../../state/history";
import { showError, useStore, useView } from "../../state/store";
import { CommitInput } from "../../ui/CommitInput";
import { Field } from "../../ui/Field";
import { useRefusal } from "../../ui/use-refusal";

/** The condition on nodes, as text. One with a mistake stays in the field, and does not reach the view. */
export function Condition() {
  const { keep = "" } = useView();
  const { refuse, propsOf, message } = useRefusal(keep);
  async function commit(text: string) {
    const { engine, doc } = useStore.getState();
    const mistake = text === "" ? null : await engine!.ask("keepMistake", doc!.recipe, { keep: text });
    if (mistake) refuse(text, `At character ${mistake.position + 1}: ${mistake.reason}`);
    else changeView({ keep: text || undefined });
  }
  return (
    <Field name="Or keep the nodes where">
      <CommitInput
        className="code"
        aria-label="Keep the nodes where"
        spellCheck={false}
        placeholder="degree > 2 and label contains 'a'"
        {...propsOf(keep)}
        onCommit={(text) => void commit(text).catch(showError)}
      />
      {message}
    </Field>
  );
}
