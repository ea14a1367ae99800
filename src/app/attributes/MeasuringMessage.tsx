import { useEffect, useState } from "react";
import { showsMap } from "../../core/model/layouts";
import { NO_NODE_FILTERS } from "../../core/model/view-spec";
import { useDrawing } from "../canvas/drawing";
import { changeRecipe, changeStyle, stopWork, undo } from "../state/history";
import { useMeasuring } from "../state/measuring";
import { useStore } from "../state/store";
import { changeLists } from "../state/use-list-choice";
import { ProgressMessage } from "../ui/ProgressMessage";

/** Quicker answers come with no message. */
const QUIET_MS = 600;

function restorePicture(): void {
  const { past, doc } = useStore.getState();
  if (showsMap(doc!.recipe) && !useDrawing.getState().scene) return changeStyle({ layout: undefined });
  if (past.at(-1)?.files === doc!.files) return undo();
  const plain = { colourBy: undefined, sizeBy: undefined, shapeBy: undefined };
  void changeRecipe(({ style, view, ...recipe }) => ({
    ...recipe,
    style: { ...style, ...plain },
    view: { ...view, ...NO_NODE_FILTERS, matches: undefined, links: view.links && { ...view.links, drawn: undefined } },
  }));
}

function restoreLists(): void {
  const { past, doc } = useStore.getState();
  const isFromList = past.at(-1)?.files === doc!.files && past.at(-1)!.recipe.lists !== doc!.recipe.lists;
  if (isFromList) undo();
  else changeLists({ hubRank: undefined, nodeColumns: undefined });
}

/** A picture or a list that is waiting returns to its previous state, or else drops what made it slow. */
function cancel(): void {
  const { underWay } = useMeasuring.getState();
  for (const { stop } of underWay) stop();
  void stopWork();
  useMeasuring.setState(({ cancels }) => ({ cancels: cancels + 1, running: [] }));
  const waited = underWay.map(({ question }) => question);
  if (useDrawing.getState().isStale && waited.includes("scene")) restorePicture();
  else if (waited.includes("hubs") || waited.includes("grid")) restoreLists();
}

/** Whether some question has been under way for long. */
function useIsSlow(): boolean {
  const since = useMeasuring((state) => state.underWay.at(0)?.since);
  const [slowUpTo, setSlowUpTo] = useState(-Infinity);
  useEffect(() => {
    if (since === undefined) return;
    const note = () => setSlowUpTo(Math.max(since, performance.now() - QUIET_MS));
    const timer = setInterval(note, QUIET_MS);
    return () => clearInterval(timer);
  }, [since]);
  return since !== undefined && since <= slowUpTo;
}

/** The progress of any slow answer. Work that cannot tell how far it has come has a Cancel all the same. */
export function MeasuringMessage() {
  const isSlow = useIsSlow();
  const progress = useMeasuring((state) => state.running.at(0)) ?? { stage: "Working out the answer" };
  // A job has a message of its own, and its own Cancel.
  const isShown = useStore((state) => state.doc !== undefined && state.job === undefined);
  return isSlow && isShown && <ProgressMessage {...progress} wording={`${progress.stage}…`} cancel={cancel} />;
}
