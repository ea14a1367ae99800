// What the pointer does on a scene, apart from moving the camera.
import type { Point } from "../core/model/scene";
import type { Picked } from "../core/scene/labels";

const DRAG_PIXELS = 4;

export interface PointerEvents {
  /** What is at a point of the element. Edges and regions are looked for only if `isThorough`. */
  pick(point: Point, isThorough?: boolean): Picked;
  onHover(picked: Picked): void;
  onClick(picked: Picked, event: MouseEvent): void;
  onDoubleClick(node: number): void;
  onMenu(node: number | undefined, event: MouseEvent): void;
  canDrag(event: PointerEvent): boolean;
  onDrag(node: number, to: Point, isDone: boolean): void;
}

/** Returns a test of whether an event is on a node that takes it, and so is not for the camera. */
export function followPointer(element: HTMLElement, events: PointerEvents, signal: AbortSignal) {
  let press: (Point & { node?: number }) | undefined;
  let hasMoved = false;
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const on = <Name extends keyof HTMLElementEventMap>(name: Name, hear: (event: HTMLElementEventMap[Name]) => void) =>
    // The nodes' buttons answer for themselves.
    element.addEventListener(name, (event) => event.target instanceof HTMLButtonElement || hear(event), { signal });
  const end = (event: PointerEvent) => {
    if (press?.node !== undefined && hasMoved) events.onDrag(press.node, pointOf(event), true);
    press = undefined;
  };

  on("pointerdown", (event) => {
    const point = pointOf(event);
    hasMoved = false;
    press = { ...point, node: event.button === 0 && events.canDrag(event) ? events.pick(point).node : undefined };
    if (press.node !== undefined) element.setPointerCapture(event.pointerId);
  });
  on("pointermove", (event) => {
    const point = pointOf(event);
    if (!press || event.buttons === 0) return events.onHover(events.pick(point));
    hasMoved ||= Math.hypot(point.x - press.x, point.y - press.y) > DRAG_PIXELS;
    if (hasMoved && press.node !== undefined) events.onDrag(press.node, point, false);
  });
  on("pointerup", end);
  on("pointercancel", end);
  on("pointerleave", () => events.onHover({}));
  on("click", (event) => hasMoved || event.detail > 1 || events.onClick(events.pick(pointOf(event), true), event));
  on("contextmenu", (event) => events.onMenu(events.pick(pointOf(event)).node, event));
  on("dblclick", (event) => {
    const { node } = events.pick(pointOf(event));
    if (node !== undefined) events.onDoubleClick(node);
  });
  return (event: MouseEvent): boolean =>
    event.type === "dblclick" ? events.pick(pointOf(event)).node !== undefined : press?.node !== undefined;
}
