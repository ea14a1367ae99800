import { listed } from "../../core/util/wording";
import { useStore } from "../state/store";
import { ModalForm } from "../ui/ModalForm";

/** Asked when files are opened while a graph is open. */
export function AddOrReplace() {
  const choice = useStore((state) => state.choice);
  if (!choice) return null;
  const add = (
    <button type="button" className="button" onClick={() => choice.answer("add")}>
      Add
    </button>
  );
  return (
    <ModalForm
      title="Add to this graph, or replace it?"
      action="Replace"
      more={add}
      onSubmit={() => choice.answer("replace")}
      onClose={() => choice.answer(undefined)}
    >
      <p>
        Adding joins {listed(choice.names, { most: 3 })} to what is open, matching the names that they share. Either can
        be undone.
      </p>
    </ModalForm>
  );
}
