import { Plus } from "lucide-react";
import type { ShownSource } from "../data/use-source";
import { SaveMenu } from "../drawer/SaveMenu";
import { saveList } from "../export/save";
import { askToWrite } from "../state/writing";

export const AddButton = ({ what, onClick }: { what: string; onClick: () => void }) => (
  <button className="button" onClick={onClick}>
    <Plus aria-hidden="true" /> Add {what}
  </button>
);

/** What can be done to a source's table as a whole. */
export const RowTools = ({ shown: { at }, hasHint = true }: { shown: ShownSource; hasHint?: boolean }) => (
  <>
    {hasHint && <span className="small muted name wide-only">Double-click a cell to edit it.</span>}
    <AddButton what="a row" onClick={() => askToWrite({ kind: "row", source: at })} />
    <SaveMenu onSave={(format) => saveList("correctedTable", { source: at }, {}, format)} />
  </>
);
