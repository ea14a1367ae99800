import { useState } from "react";
import type { Point } from "../../core/model/scene";
import { keysOf } from "../../core/model/selection";
import { unique } from "../../core/util/arrays";
import { isInside } from "../../core/scene/pick";
import type { Viewer } from "../../viewer/viewer";
import { useStore } from "../state/store";
import { selectNodes } from "../state/view-actions";
import { usePointerDown } from "./use-pointer-down";

/** Shorter than this, a stroke is a click. */
const LEAST_POINTS = 4;

interface Events {
  /** The picture must hold still meanwhile. */
  onDrawing(isDrawing: boolean): void;
  onClosed(outline: Point[], adds: boolean): void;
}

/** The outline that is being drawn in an element, with Shift held or while `isOn`. */
function useLasso(container: React.RefObject<HTMLElement | null>, isOn: boolean, events: Events): Point[] {
  const [outline, setOutline] = useState<Point[]>([]);
  usePointerDown(container, ({ shiftKey, button, clientX: x, clientY: y }: PointerEvent, unmounted: AbortSignal) => {
    if (button !== 0 || !(isOn || shiftKey)) return;
    const { left, top } = container.current!.getBoundingClientRect();
    const stroke = new AbortController();
    const heard = { signal: AbortSignal.any([stroke.signal, unmounted]) };
    const points: Point[] = [{ x: x - left, y: y - top }];
    const end = ({ type }: PointerEvent) => {
      stroke.abort();
      setOutline([]);
      events.onDrawing(false);
      if (type === "pointerup" && points.length >= LEAST_POINTS) events.onClosed(points, shiftKey);
    };
    events.onDrawing(true);
    addEventListener(
      "pointermove",
      ({ clientX, clientY }) => (points.push({ x: clientX - left, y: clientY - top }), setOutline([...points])),
      heard,
    );
    addEventListener("pointerup", end, heard);
    addEventListener("pointercancel", end, heard);
  });
  return outline;
}

/** A lasso that selects the nodes of a viewer. */
export function useNodeLasso(container: React.RefObject<HTMLElement | null>, viewer: Viewer | undefined) {
  const [isOn, setOn] = useState(false);
  const outline = useLasso(container, isOn, {
    onDrawing: (isHeld) => void Object.assign(viewer!, { isHeld }),
    onClosed(drawn, adds) {
      selectNodes(
        unique([
          ...(adds ? keysOf(useStore.getState().selection) : []),
          ...viewer!.keysWhere((place) => isInside(place, drawn)),
        ]),
      );
      setOn(false);
    },
  });
  return { isOn, setOn, outline };
}
