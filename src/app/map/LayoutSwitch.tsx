import { showsMap } from "../../core/model/view-spec";
import { useRecipe } from "../state/store";
import { showLayout } from "./actions";
import "./map.css";

export function LayoutSwitch() {
  const isMap = showsMap(useRecipe());
  return (
    <div className="layout-switch" role="group" aria-label="Kind of picture">
      <button aria-pressed={isMap} onClick={() => showLayout("map")}>
        Map
      </button>
      <button aria-pressed={!isMap} onClick={() => showLayout(undefined)}>
        Close-up
      </button>
    </div>
  );
}
