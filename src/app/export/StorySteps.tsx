import { useEffect, useState } from "react";
import type { Snapshot } from "../../core/model/recipe";
import { messageOf } from "../../core/util/errors";
import { useRecipe, useStore } from "../state/store";
import { Check } from "../ui/Check";
import { svgUrl } from "./rasterise";

const BLANK = "Nothing is left of this snapshot, so its step would be blank.";

/** Draws the steps one after another, since each may need a graph of its own. */
function useStepPreviews(): { url?: string; fault?: string }[] {
  const recipe = useRecipe();
  const engine = useStore((state) => state.engine!);
  const [previews, setPreviews] = useState<{ url?: string; fault?: string }[]>([]);
  useEffect(() => {
    let isWanted = true;
    const drawn: typeof previews = [];
    void (async () => {
      for (const snapshot of recipe.snapshots ?? []) {
        const figure = await engine.ask("storyStep", recipe, { snapshot }).catch(messageOf);
        if (!isWanted) return;
        drawn.push(figure && typeof figure === "object" ? { url: svgUrl(figure.svg) } : { fault: figure ?? BLANK });
        setPreviews([...drawn]);
      }
    })();
    return () => {
      isWanted = false;
      for (const { url } of drawn) if (url) URL.revokeObjectURL(url);
    };
  }, [engine, recipe]);
  return previews;
}

/** Every step of a story as it will be drawn. A step can be left out, as long as one stays. */
export function StorySteps({ steps, onChange }: { steps: readonly Snapshot[]; onChange: (steps: Snapshot[]) => void }) {
  const { snapshots = [] } = useRecipe();
  const previews = useStepPreviews();
  const toggle = (snapshot: Snapshot) => {
    const next = snapshots.filter((each) => steps.includes(each) !== (each === snapshot));
    if (next.length > 0) onChange(next);
  };
  return (
    <ol
      className="figure-preview story-steps"
      aria-label="Steps of the story"
      aria-busy={previews.length < snapshots.length}
    >
      {snapshots.map((snapshot, at) => (
        <li key={snapshot.name}>
          {previews[at]?.url ? (
            <img src={previews[at].url} alt={`Preview of ${snapshot.name}`} />
          ) : (
            <p className={previews[at] ? "mistake" : "muted"}>{previews[at]?.fault ?? "Drawing…"}</p>
          )}
          <Check isOn={steps.includes(snapshot)} onChange={() => toggle(snapshot)}>
            <span className="name">{snapshot.name}</span>
          </Check>
        </li>
      ))}
    </ol>
  );
}
