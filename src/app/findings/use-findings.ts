import { useEffect } from "react";
import { create } from "zustand";
import type { Finding } from "../../core/model/findings";
import { showsMap } from "../../core/model/layouts";
import { filtersOf } from "../../core/model/view-spec";
import { useDrawing } from "../canvas/drawing";
import { showError, useRecipe, useStore } from "../state/store";

/** The panels that follow a new picture ask first, and a brush or a play that goes on asks nothing. */
const QUIET_MS = 250;

/** The last answer outlasts a selection, so that it is there at once when that is cleared. */
const useFound = create<{ about?: string; findings: Finding[] }>(() => ({ findings: [] }));

/** The findings, which are asked for only once the picture is drawn. Until `isCurrent`, they are those of another view. */
export function useFindings(): { findings: Finding[]; isCurrent: boolean } {
  const engine = useStore((state) => state.engine!);
  const recipe = useRecipe();
  const { view, style } = recipe;
  const isDrawn = useDrawing(({ scene, isStale }) => scene !== undefined && !isStale);
  const map = showsMap(recipe) && (style.map ?? {});
  const about = JSON.stringify([engine.id, filtersOf(view), view.hidden, view.measuring, map, style.colourBy]);
  const found = useFound();
  const isCurrent = found.about === about;

  useEffect(() => {
    if (!isDrawn || isCurrent) return;
    const stopper = new AbortController();
    const { signal } = stopper;
    const ask = () =>
      engine.ask("findings", useStore.getState().doc!.recipe, {}, { urgency: "idle", signal }).then(
        (findings) => !signal.aborted && useFound.setState({ about, findings }),
        (error: unknown) => !signal.aborted && showError(error),
      );
    const timer = setTimeout(() => void ask(), QUIET_MS);
    return () => {
      stopper.abort();
      clearTimeout(timer);
    };
  }, [engine, about, isDrawn, isCurrent]);

  return { findings: found.findings, isCurrent };
}
