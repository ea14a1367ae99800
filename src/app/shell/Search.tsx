import { useEffect } from "react";
import { labelOfKey } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import { changeView } from "../state/history";
import { showTab, useRecipe, useStore, useSummary } from "../state/store";
import { visit } from "../state/view-actions";
import { NodeSearch } from "../ui/NodeSearch";
import { SEARCH_ID } from "./shortcuts";

export function Search() {
  const pairing = useStore((state) => state.pairing);
  // The user may now type the other node's name, whose letters would otherwise be taken for shortcuts.
  useEffect(() => void (pairing && document.getElementById(SEARCH_ID)!.focus()), [pairing]);
  const nodes = counted(useSummary().nodes, "node");
  const prose = useRecipe().sources.find(({ model }) => model.prose?.for === "documents")?.model.prose;
  const keepContaining = prose && ((phrase: string) => changeView({ containing: [{ column: prose.text, phrase }] }));
  return (
    <NodeSearch
      id={SEARCH_ID}
      label="Search"
      placeholder={pairing ? `Pair ${labelOfKey(pairing)} with…` : `Search ${nodes}`}
      onPick={(key) => (showTab("explore"), visit(key))}
      onPhrase={pairing ? undefined : keepContaining}
    />
  );
}
