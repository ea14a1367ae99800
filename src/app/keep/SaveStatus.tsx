import { Check, CircleAlert, X } from "lucide-react";
import { useState } from "react";
import { listed } from "../../core/util/wording";
import { saveProject } from "../export/save";
import { useStore } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { ModalForm } from "../ui/ModalForm";
import { saveNow, useSaving } from "./autosave";

/** Says whether the work is safe, and explains how it is kept. */
export function SaveStatus() {
  const { isSaving, failure, absent, isFirst } = useSaving();
  // A change is stored once it has been built.
  const isBuilding = useStore((state) => state.pending !== undefined);
  const [isExplaining, setExplaining] = useState(false);
  const saved = absent.length > 0 ? `Saved without ${listed(absent, { most: 1 })}` : "Saved in this browser";
  return (
    <>
      <button
        className={`plain save-status ${failure ? "mistake" : ""}`}
        aria-busy={isSaving || isBuilding}
        onClick={() => setExplaining(true)}
      >
        {failure ? <CircleAlert aria-hidden="true" /> : <Check aria-hidden="true" />}
        <span className="name">
          {failure ? "Not saved" : saved}
          {!failure && isFirst && <span className="wide-only">; a private window forgets it on closing</span>}
        </span>
        <span className="busy" aria-hidden="true">
          Saving…
        </span>
      </button>
      {isExplaining && (
        <ModalForm
          title="How your work is kept"
          action="Export the project"
          onSubmit={() => void saveProject()}
          onClose={() => setExplaining(false)}
        >
          {failure && <p className="mistake">Your latest changes are not saved. {failure}</p>}
          <p>Every change is saved in this browser, on this machine, together with your files.</p>
          <p>
            A browser forgets all that when a private window closes, when you clear its data, and sometimes when the
            disk runs low. Safari may also clear a site that you have not visited for a week. A project file is yours to
            keep, and opens on any machine.
          </p>
        </ModalForm>
      )}
    </>
  );
}

const RETRIES = { changed: "Keep this as a copy", deleted: "Save it again" };

/** Stays until a save succeeds, unless it is put away. The status line goes on saying "Not saved". */
export function SaveFailure() {
  const { failure, clash } = useSaving();
  const [dismissed, setDismissed] = useState<string>();
  if (!failure && dismissed) setDismissed(undefined);
  if (!failure || failure === dismissed) return null;
  return (
    <div className="message error" role="alert">
      <CircleAlert aria-hidden="true" />
      <div>
        <p>
          {!clash && "Your latest changes are not saved. "}
          {failure}
        </p>
        <div className="actions wrap">
          <button className="button" onClick={() => void saveProject()}>
            Export the project
          </button>
          <button className="button" onClick={() => void saveNow({ insists: clash !== undefined })}>
            {clash ? RETRIES[clash] : "Try again"}
          </button>
        </div>
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => setDismissed(failure)} />
    </div>
  );
}
