import { useDrawing } from "../canvas/drawing";

/** It starts as the picture's own caption, so that what is left out of the picture stays said unless the user removes it. */
export function CaptionField({ caption, onChange }: { caption?: string; onChange: (caption?: string) => void }) {
  const usual = useDrawing((state) => state.scene?.caption);
  return (
    <div className="figure-fields">
      <label className="field grow">
        Caption
        <textarea
          rows={2}
          value={caption ?? usual ?? ""}
          onChange={({ target }) => onChange(target.value === usual ? undefined : target.value)}
        />
      </label>
      {caption !== undefined && (
        <button type="button" className="button" style={{ alignSelf: "end" }} onClick={() => onChange(undefined)}>
          Restore the usual text
        </button>
      )}
    </div>
  );
}
