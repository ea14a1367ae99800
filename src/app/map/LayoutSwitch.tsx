import { useEffect, useRef } from "react";
import { LAYOUT_NAMES, LAYOUT_TITLES, layoutOf } from "../../core/model/layouts";
import { useDrawing } from "../canvas/drawing";
import { useRecipe } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { showLayout } from "./actions";
import { LostNamesNotice } from "./LostNames";
import "./map.css";

export function LayoutSwitch() {
  const shown = layoutOf(useRecipe());
  // Finding the layouts that suit the graph must not hold up the first picture.
  const isQuick = useDrawing((state) => state.scene === undefined);
  const suited = useAnswer("layouts", { isQuick }, { ignoresView: true }) ?? [];
  const group = useRef<HTMLDivElement>(null);
  // On a phone the buttons scroll sideways, and the pressed one may lie out of sight.
  useEffect(() => {
    const [all, pressed] = [group.current!, group.current!.querySelector('[aria-pressed="true"]')!];
    all.scrollLeft += pressed.getBoundingClientRect().right + 3 - all.getBoundingClientRect().right;
  }, [shown, suited.length]);
  return (
    <div ref={group} className="layout-switch" role="group" aria-label="Kind of picture">
      {LAYOUT_NAMES.filter((name) => name === shown || suited.includes(name)).map((name) => (
        <button key={name} aria-pressed={name === shown} onClick={() => showLayout(name)}>
          {LAYOUT_TITLES[name]}
        </button>
      ))}
      {shown === "map" && <LostNamesNotice />}
    </div>
  );
}
