import { clamp } from "../core/util/arrays";

const ZOOM = { least: 0.5, most: 40, perWheelPixel: 0.002 };
const DRAG_PIXELS = 4;
/** Screen pixels to a unit of the picture: under `least` its labels cannot be read. */
const LEGIBLE = { least: 0.6, easy: 0.9 };

/** Pans and zooms an SVG by its view box, with mouse, wheel or fingers. */
export function panZoom(svg: SVGSVGElement, signal?: AbortSignal) {
  const box = svg.viewBox.baseVal;
  const whole = { x: box.x, y: box.y, width: box.width, height: box.height };
  const pointers = new Map<number, PointerEvent>();
  let travelled = 0;

  const inPicture = ({ clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">) =>
    new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()!.inverse());
  const zoomBy = (factor: number, { x, y } = { x: box.x + box.width / 2, y: box.y + box.height / 2 }) => {
    const scale = whole.width / clamp((whole.width / box.width) * factor, ZOOM.least, ZOOM.most) / box.width;
    Object.assign(box, {
      x: x - (x - box.x) * scale,
      y: y - (y - box.y) * scale,
      width: box.width * scale,
      height: box.height * scale,
    });
  };
  const distance = (a: PointerEvent, b: PointerEvent) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * ZOOM.perWheelPixel), inPicture(event));
  });
  svg.addEventListener("pointerdown", (event) => {
    pointers.set(event.pointerId, event);
    travelled = 0;
  });
  addEventListener(
    "pointermove",
    (event) => {
      const before = pointers.get(event.pointerId);
      if (!before) return;
      pointers.set(event.pointerId, event);
      travelled += distance(before, event);
      const other = [...pointers.values()].find((each) => each !== event);
      if (other) return zoomBy(distance(event, other) / (distance(before, other) || 1), inPicture(other));
      const [from, to] = [inPicture(before), inPicture(event)];
      box.x += from.x - to.x;
      box.y += from.y - to.y;
    },
    { signal },
  );
  for (const name of ["pointerup", "pointercancel"] as const)
    addEventListener(name, ({ pointerId }) => pointers.delete(pointerId), { signal });

  /** Brings a mark into sight, near enough to read. Where it is so already, nothing moves. */
  const reveal = (mark: SVGGraphicsElement) => {
    const scale = svg.getScreenCTM()!.a;
    const [frame, { x, y, width, height }] = [svg.getBoundingClientRect(), mark.getBoundingClientRect()];
    const isInSight = x >= frame.left && x + width <= frame.right && y >= frame.top && y + height <= frame.bottom;
    if (isInSight && scale >= LEGIBLE.least) return;
    const centre = inPicture({ clientX: x + width / 2, clientY: y + height / 2 });
    if (scale < LEGIBLE.least) zoomBy(LEGIBLE.easy / scale);
    Object.assign(box, { x: centre.x - box.width / 2, y: centre.y - box.height / 2 });
  };

  return { zoomBy, reveal, fit: () => Object.assign(box, whole), wasDragged: () => travelled > DRAG_PIXELS };
}
