import { showsMap } from "../../core/model/layouts";
import { NO_NODE_FILTERS } from "../../core/model/view-spec";
import { useDrawing } from "../canvas/drawing";
import { changeRecipe, changeStyle, undo } from "../state/history";
import { useMeasuring } from "../state/measuring";
import { showError, useStore } from "../state/store";
import { changeLists } from "../state/use-list-choice";
import { ProgressMessage } from "../ui/ProgressMessage";

/** A picture or a list that is waiting for the measure returns to its previous state, or else drops the measure. */
function cancel(): void {
  const { engine, past, doc } = useStore.getState();
  engine!.stopMeasuring().catch(showError);
  useMeasuring.setState(({ cancels }) => ({ cancels: cancels + 1 }));
  if (showsMap(doc!.recipe) && !useDrawing.getState().scene) return changeStyle({ layout: undefined });
  if (!useDrawing.getState().isStale) {
    const isFromList = past.at(-1)?.files === doc!.files && past.at(-1)!.recipe.lists !== doc!.recipe.lists;
    return isFromList ? undo() : changeLists({ hubRank: undefined, nodeColumns: undefined });
  }
  if (past.at(-1)?.files === doc!.files) return undo();
  const plain = { colourBy: undefined, sizeBy: undefined, shapeBy: undefined };
  void changeRecipe((recipe) => ({
    ...recipe,
    style: { ...recipe.style, ...plain },
    view: { ...recipe.view, ...NO_NODE_FILTERS },
  }));
}

export function MeasuringMessage() {
  const progress = useMeasuring((state) => state.running.at(0));
  return progress && <ProgressMessage {...progress} wording={`${progress.stage}…`} cancel={cancel} />;
}
