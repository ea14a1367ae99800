import { layoutOf } from "../../core/model/view-spec";
import { useDrawing } from "../canvas/drawing";
import { useRecipe } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { showLayout } from "./actions";
import { LostNamesNotice } from "./LostNames";
import "./map.css";

export function LayoutSwitch() {
  const shown = layoutOf(useRecipe());
  const choice = (layout: typeof shown, name: string) => (
    <button aria-pressed={shown === layout} onClick={() => showLayout(layout === "close-up" ? undefined : layout)}>
      {name}
    </button>
  );
  // Looking for coordinates must not hold up the first picture.
  const isDrawn = useDrawing((state) => state.drawn !== undefined);
  return (
    <div className="layout-switch" role="group" aria-label="Kind of picture">
      {choice("map", "Map")}
      {choice("close-up", "Close-up")}
      {shown === "places" ? choice("places", "Places") : isDrawn && <IfPlaces>{choice("places", "Places")}</IfPlaces>}
      {shown === "map" && <LostNamesNotice />}
    </div>
  );
}

const IfPlaces = ({ children }: { children: React.ReactNode }) =>
  useAnswer("hasPlaces", {}, { ignoresView: true }) && children;
