import { Check, CircleAlert, X } from "lucide-react";
import { useState } from "react";
import { listed } from "../../core/util/wording";
import { saveProject } from "../export/save";
import { IconButton } from "../ui/IconButton";
import { ModalForm } from "../ui/ModalForm";
import { saveNow, useSaving } from "./autosave";

/** Says whether the work is safe, and explains how it is kept. */
export function SaveStatus() {
  const { isSaving, failure, absent, isFirst } = useSaving();
  const [isExplaining, setExplaining] = useState(false);
  const saved = absent.length > 0 ? `Saved without ${listed(absent, { most: 1 })}` : "Saved in this browser";
  return (
    <>
      <button
        className={`plain save-status ${failure ? "mistake" : ""}`}
        aria-busy={isSaving}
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

/** Stays until a save succeeds, unless it is put away. The status line goes on saying "Not saved". */
export function SaveFailure() {
  const failure = useSaving((state) => state.failure);
  const [dismissed, setDismissed] = useState<string>();
  if (!failure && dismissed) setDismissed(undefined);
  if (!failure || failure === dismissed) return null;
  return (
    <div className="message error" role="alert">
      <CircleAlert aria-hidden="true" />
      <div>
        <p>Your latest changes are not saved. {failure}</p>
        <div className="actions wrap">
          <button className="button" onClick={() => void saveProject()}>
            Export the project
          </button>
          <button className="button" onClick={() => void saveNow()}>
            Try again
          </button>
        </div>
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => setDismissed(failure)} />
    </div>
  );
}
