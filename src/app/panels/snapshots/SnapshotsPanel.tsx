import { ArrowUp, Pencil, X } from "lucide-react";
import { useRef, useState } from "react";
import { withoutNames } from "../../../core/model/snapshots";
import { filtersInWords } from "../../../core/model/view-spec";
import { isEqual } from "../../../core/util/objects";
import { shorten } from "../../../core/util/wording";
import { useRecipe } from "../../state/store";
import { IconButton } from "../../ui/IconButton";
import { NameDialog } from "../../ui/NameDialog";
import { Section } from "../../ui/Section";
import { deleteSnapshot, editSnapshot, keepSnapshot, moveUp, returnTo } from "./actions";

export function SnapshotsPanel() {
  const { snapshots = [], view, style } = useRecipe();
  const [naming, setNaming] = useState<{ old?: string }>();
  const keepButton = useRef<HTMLButtonElement>(null);
  const inWords = (spec: typeof view) => filtersInWords(spec) || "The whole graph";
  const edited = snapshots.find(({ name }) => name === naming?.old);
  return (
    <Section title="Snapshots">
      {snapshots.length === 0 && (
        <p className="small muted">
          Name a view to come back to it, just as it is now. An exported web page can tell them as a story.
        </p>
      )}
      <ul className="ranking">
        {snapshots.map((snapshot, at) => (
          <li key={snapshot.name}>
            <button
              title={inWords(snapshot.view)}
              aria-current={
                !snapshot.model && isEqual([snapshot.view, withoutNames(snapshot.style)], [view, withoutNames(style)])
              }
              onClick={() => void returnTo(snapshot.name)}
            >
              <span className="name">{snapshot.name}</span>
              {snapshot.model && <span className="small muted"> other model</span>}
            </button>
            {at > 0 && <IconButton icon={ArrowUp} label={`Move ${snapshot.name} up`} onClick={() => moveUp(at)} />}
            <IconButton
              icon={Pencil}
              label={`Rename ${snapshot.name}`}
              onClick={() => setNaming({ old: snapshot.name })}
            />
            <IconButton
              icon={X}
              label={`Delete ${snapshot.name}`}
              onClick={() => (deleteSnapshot(snapshot.name), keepButton.current!.focus())}
            />
          </li>
        ))}
      </ul>
      <button ref={keepButton} className="button" onClick={() => setNaming({})}>
        Keep this view
      </button>
      {naming && (
        <NameDialog
          title={naming.old ? "Rename the snapshot" : "Keep this view as a snapshot"}
          action={naming.old ? "Rename" : "Keep"}
          name={naming.old ?? shorten(inWords(view), 60)}
          onSubmit={(name, fields) => {
            const caption = (fields.get("caption") as string).trim() || undefined;
            return naming.old
              ? editSnapshot(naming.old, name, caption, fields.has("follows"))
              : void keepSnapshot(name, caption);
          }}
          onClose={() => setNaming(undefined)}
        >
          <label className="field">
            Caption, for a story
            <textarea name="caption" rows={3} defaultValue={edited?.caption} />
          </label>
          {edited?.model && (
            <label className="check">
              <input type="checkbox" name="follows" />
              Show it with the present model, in place of the one that it was kept with
            </label>
          )}
        </NameDialog>
      )}
    </Section>
  );
}
