import { useRef, useState } from "react";
import type { Source } from "../../core/model/recipe";
import type { Connected } from "../../core/model/role";
import { useRecipe, useStore } from "../state/store";
import { useIsWaiting } from "../ui/Waiting";
import { choose } from "./actions";

interface Draft {
  checked: Connected[];
  hint?: string;
  /** The sources that it left, once the engine has answered. */
  sources?: Source[];
}

const NOTHING_CHECKED = "Check two columns, or one that lists several values in a cell.";

/** What is checked: what the recipe connects, or else a choice that is being built or gives no graph yet. */
export function useChecked(connected: Connected[]) {
  const [draft, setDraft] = useState<Draft>();
  const newest = useRef<Connected[]>(undefined);
  const { sources } = useRecipe();
  const isWaiting = useIsWaiting();
  const isPending = draft !== undefined && !draft.sources;
  const shown = isPending || (draft?.sources === sources && (draft.hint ?? isWaiting)) ? draft : undefined;

  async function check(checked: Connected[]) {
    newest.current = checked;
    setDraft({ checked });
    const isOutdated = () => newest.current !== checked;
    const columns = checked.flatMap((each) => each.columns);
    const hint = columns.length > 0 ? await choose({ do: "connect", columns }, isOutdated) : NOTHING_CHECKED;
    if (!isOutdated()) setDraft({ checked, hint, sources: useStore.getState().doc!.recipe.sources });
  }

  return {
    checked: shown?.checked ?? connected,
    hint: shown?.hint,
    isPending,
    check,
    forget: () => setDraft(undefined),
  };
}
