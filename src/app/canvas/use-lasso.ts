import { useEffect, useEffectEvent, useState } from "react";
import type { Point } from "../../core/model/picture";
import { keysOf } from "../../core/model/selection";
import { unique } from "../../core/util/arrays";
import { useStore } from "../state/store";
import { selectNodes } from "../state/view-actions";

/** Shorter than this, a stroke is a click. */
const LEAST_POINTS = 4;

/** Whether a ray from the point crosses the outline an odd number of times. */
const isInside = ({ x, y }: Point, outline: readonly Point[]): boolean =>
  outline.reduce((inside, a, at) => {
    const b = outline.at(at - 1)!;
    return inside !== (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y));
  }, false);

interface Events {
  /** The picture must hold still meanwhile. */
  onDrawing(isDrawing: boolean): void;
  onClosed(outline: Point[], adds: boolean): void;
}

/** The outline that is being drawn in an element, with Shift held or while `isOn`. */
function useLasso(container: React.RefObject<HTMLElement | null>, isOn: boolean, events: Events): Point[] {
  const [outline, setOutline] = useState<Point[]>([]);
  const begin = useEffectEvent(({ shiftKey, button, clientX: x, clientY: y }: PointerEvent, unmounted: AbortSignal) => {
    if (button !== 0 || !(isOn || shiftKey)) return;
    const { left, top } = container.current!.getBoundingClientRect();
    const stroke = new AbortController();
    // Sigma stops these events on their way up.
    const heard = { capture: true, signal: AbortSignal.any([stroke.signal, unmounted]) };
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
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    container.current!.addEventListener("pointerdown", (event) => begin(event, signal), { capture: true, signal });
    return () => listening.abort();
  }, [container]);
  return outline;
}

/** A lasso that selects nodes. `keysWhere` gives those whose places on the screen pass a test. */
export function useNodeLasso(
  container: React.RefObject<HTMLElement | null>,
  holdStill: (isHeld: boolean) => void,
  keysWhere: (isCaught: (place: Point) => boolean) => string[],
) {
  const [isOn, setOn] = useState(false);
  const outline = useLasso(container, isOn, {
    onDrawing: holdStill,
    onClosed(drawn, adds) {
      selectNodes(
        unique([
          ...(adds ? keysOf(useStore.getState().selection) : []),
          ...keysWhere((place) => isInside(place, drawn)),
        ]),
      );
      setOn(false);
    },
  });
  return { isOn, setOn, outline };
}
