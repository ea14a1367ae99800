// While the pen is on, a click on the picture adds a node, and a drag from a node adds an edge.
import { useEffect, useState, type RefObject } from "react";
import { PencilLine } from "lucide-react";
import { fileSources } from "../../core/model/by-hand";
import { isGroupKey } from "../../core/model/graph";
import type { Point } from "../../core/model/scene";
import { keysOf } from "../../core/model/selection";
import { toScene } from "../../core/scene/frame";
import type { Viewer } from "../../viewer/viewer";
import { useRecipe, useStore } from "../state/store";
import { askToWrite, useWriting } from "../state/writing";
import { askForEdge, askForNode } from "./actions";
import { watchViewer } from "./still";
import "./hand.css";
import { usePointerDown } from "../canvas/use-pointer-down";

/** Shorter than this, a stroke is a click. */
const LEAST_STROKE = 8;

function usePenIsOn(): boolean {
  const id = useStore((state) => state.doc!.id);
  return useWriting((state) => state.penIn === id);
}

export function PenButton() {
  const isOn = usePenIsOn();
  return (
    <button
      id="pen"
      className="button"
      title="Add nodes and edges by hand"
      aria-label="Draw by hand"
      aria-pressed={isOn}
      onClick={() => useWriting.setState({ penIn: isOn ? undefined : useStore.getState().doc!.id })}
    >
      <PencilLine aria-hidden="true" /> <span>Draw</span>
    </button>
  );
}

/** The stroke that is being drawn from a node. */
function useStroke(container: RefObject<HTMLElement | null>, viewer: Viewer): [Point, Point] | undefined {
  const [stroke, setStroke] = useState<[Point, Point]>();
  usePointerDown(container, (press: PointerEvent, unmounted: AbortSignal) => {
    const element = container.current!;
    // The nodes' buttons answer for themselves.
    if (press.target instanceof HTMLButtonElement) return;
    if (press.button !== 0 || press.shiftKey || !press.isPrimary || element.classList.contains("lassoing")) return;
    const { left, top } = element.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }: PointerEvent) => ({ x: clientX - left, y: clientY - top });
    const start = pointOf(press);
    const picked = viewer.selectionAt(start);
    const from = picked?.kind === "node" && !isGroupKey(picked.key) ? picked.key : undefined;
    const hadSelection = useStore.getState().selection !== undefined;
    const ending = new AbortController();
    const heard = { signal: AbortSignal.any([ending.signal, unmounted]) };
    Object.assign(viewer, { isHeld: from !== undefined });
    const end = (event: PointerEvent) => {
      ending.abort();
      Object.assign(viewer, { isHeld: false });
      setStroke(undefined);
      const point = pointOf(event);
      const [target, at] = [viewer.selectionAt(point), toScene(viewer.frame, point)];
      const isClick = Math.hypot(point.x - start.x, point.y - start.y) < LEAST_STROKE;
      if (event.type !== "pointerup") return;
      // With something selected, a click beside it only lets go of it, as it always does.
      if (isClick) return void (!hadSelection && (!picked || picked.kind === "region") && askForNode(at));
      if (from === undefined || (target?.kind === "node" && target.key === from)) return;
      askForEdge(target?.kind === "node" ? [from, target.key] : [from], at);
    };
    if (from !== undefined) addEventListener("pointermove", (event) => setStroke([start, pointOf(event)]), heard);
    addEventListener("pointerup", end, heard);
    addEventListener("pointercancel", end, heard);
  });
  return stroke;
}

interface Props {
  container: RefObject<HTMLElement | null>;
  viewer: Viewer | undefined;
}

function PenTools({ container, viewer }: Props & { viewer: Viewer }) {
  const stroke = useStroke(container, viewer);
  const table = fileSources(useRecipe().sources).findIndex(({ model }) => model.edges.length > 0 || model.keywords);
  return (
    <>
      {stroke && (
        <svg className="lasso stroke" aria-hidden="true">
          <line x1={stroke[0].x} y1={stroke[0].y} x2={stroke[1].x} y2={stroke[1].y} />
        </svg>
      )}
      <div className="pen-tools" role="group" aria-label="Drawing by hand">
        <span className="muted wide-only">Click to add a node, and drag from a node to add an edge.</span>
        <button className="button" onClick={() => askForNode()}>
          Add a node
        </button>
        <button className="button" onClick={() => askForEdge(keysOf(useStore.getState().selection))}>
          Add an edge
        </button>
        {table >= 0 && (
          <button className="button" onClick={() => askToWrite({ kind: "row", source: table })}>
            Add a row
          </button>
        )}
      </div>
    </>
  );
}

export function Pen({ container, viewer }: Props) {
  useEffect(() => watchViewer(viewer), [viewer]);
  return usePenIsOn() && viewer && <PenTools container={container} viewer={viewer} />;
}
