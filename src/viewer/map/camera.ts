import { clamp } from "../../core/util/arrays";
import type { Box } from "../../core/model/boxes";
import type { Point } from "../../core/model/picture";
import type { Camera } from "../../core/model/recipe";

const FLIGHT_MS = 520;
const PER_WHEEL_PIXEL = 0.002;
const DRAG_PIXELS = 4;
const MOST_ZOOM = 180;

export interface Inset {
  top: number;
  bottom: number;
  side: number;
}

/** Where a map is looked at. It follows the mouse, the wheel and fingers. */
export class MapCamera implements Camera {
  x = 0;
  y = 0;
  zoom = 1;
  leastZoom = 0;
  /** Keeps a drag from moving it. */
  isHeld = false;
  /** The user has not moved it, so it may follow the window. */
  isFitted = true;
  isFlying = false;
  private travelled = 0;
  private flight = 0;

  constructor(
    private element: HTMLElement,
    private onMove: () => void,
    signal: AbortSignal,
  ) {
    const pointers = new Map<number, Point>();
    element.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        this.zoomAt(this.pointOf(event), Math.exp(-event.deltaY * PER_WHEEL_PIXEL * (event.deltaMode ? 20 : 1)));
      },
      { signal, passive: false },
    );
    element.addEventListener(
      "pointerdown",
      (event) => {
        if (event.button === 0) pointers.set(event.pointerId, this.pointOf(event));
        this.travelled = 0;
      },
      { signal },
    );
    addEventListener(
      "pointermove",
      (event) => {
        const from = pointers.get(event.pointerId);
        if (!from) return;
        const to = this.pointOf(event);
        const other = [...pointers.values()].find((each) => each !== from);
        const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
        pointers.set(event.pointerId, to);
        this.travelled += distance(from, to);
        if (other) this.zoomAt(other, distance(to, other) / (distance(from, other) || 1));
        else if (!this.isHeld && this.wasDragged)
          this.moveTo({
            zoom: this.zoom,
            x: this.x + (from.x - to.x) / this.zoom,
            y: this.y + (from.y - to.y) / this.zoom,
          });
      },
      { signal },
    );
    for (const name of ["pointerup", "pointercancel"] as const)
      addEventListener(name, ({ pointerId }) => pointers.delete(pointerId), { signal });
    signal.addEventListener("abort", () => cancelAnimationFrame(this.flight));
  }

  get wasDragged(): boolean {
    return this.travelled > DRAG_PIXELS;
  }

  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  onMap({ x, y }: Point): Point {
    return {
      x: this.x + (x - this.element.clientWidth / 2) / this.zoom,
      y: this.y + (y - this.element.clientHeight / 2) / this.zoom,
    };
  }

  framing({ left, top, right, bottom }: Box, inset: Inset): Camera {
    const [width, height] = [
      this.element.clientWidth - 2 * inset.side,
      this.element.clientHeight - inset.top - inset.bottom,
    ];
    const zoom = clamp(Math.min(width / (right - left), height / (bottom - top)), 0.01, MOST_ZOOM / 4);
    return { zoom, x: (left + right) / 2, y: (top + bottom) / 2 + (inset.bottom - inset.top) / 2 / zoom };
  }

  zoomAt(point: Point, factor: number): void {
    const [under, zoom] = [this.onMap(point), clamp(this.zoom * factor, this.leastZoom, MOST_ZOOM)];
    const kept = this.zoom / zoom;
    this.moveTo({ zoom, x: under.x + (this.x - under.x) * kept, y: under.y + (this.y - under.y) * kept });
  }

  moveTo(to: Camera): void {
    cancelAnimationFrame(this.flight);
    Object.assign(this, {
      x: to.x,
      y: to.y,
      zoom: clamp(to.zoom, this.leastZoom, MOST_ZOOM),
      isFitted: false,
      isFlying: false,
    });
    this.onMove();
  }

  flyTo(to: Camera, onLanding?: () => void): void {
    const [{ x, y, zoom }, start] = [this, performance.now()];
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : FLIGHT_MS;
    const step = () => {
      const time = duration && performance.now() < start + duration ? (performance.now() - start) / duration : 1;
      const eased = time * time * (3 - 2 * time);
      const now = zoom * (to.zoom / zoom) ** eased;
      // Moving as the width in sight changes keeps the target heading straight for the middle.
      const share = Math.abs(to.zoom / zoom - 1) < 0.01 ? eased : (1 / now - 1 / zoom) / (1 / to.zoom - 1 / zoom);
      this.moveTo({ zoom: now, x: x + (to.x - x) * share, y: y + (to.y - y) * share });
      this.isFlying = time < 1;
      if (time < 1) this.flight = requestAnimationFrame(step);
      else onLanding?.();
    };
    step();
  }
}
