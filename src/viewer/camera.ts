import { select } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";
import { clamp } from "../core/util/arrays";
import type { Camera } from "../core/model/recipe";
import type { Size } from "../core/model/scene";
import type { Frame } from "../core/scene/frame";

const FLIGHT_MS = 420;
const MOST_ZOOM = 26;

export const motionTime = (): number => (matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : FLIGHT_MS);

interface Events {
  onMove(): void;
  /** Whether a press or a double click is the camera's to follow. The wheel always is. */
  takes(event: MouseEvent): boolean;
}

/** Where a scene is looked at. It follows the mouse, the wheel and fingers. */
export class LiveCamera {
  /** The user has not moved it, so it may follow the scene and the window. */
  isFitted = true;
  /** A gesture or a flight is under way. */
  isMoving = false;
  private camera: Camera = { x: 0, y: 0, zoom: 1 };
  private behaviour = zoom<HTMLElement, unknown>();
  private target;

  constructor(
    private element: HTMLElement,
    events: Events,
  ) {
    this.behaviour
      .filter((event: MouseEvent) => event.type === "wheel" || (!event.button && events.takes(event)))
      .on("start", () => (this.isMoving = true))
      .on("end", () => ((this.isMoving = false), events.onMove()))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        const [x, y] = transform.invert([this.size.width / 2, this.size.height / 2]);
        this.camera = { x, y, zoom: transform.k };
        if (sourceEvent) this.isFitted = false;
        events.onMove();
      });
    this.target = select(element).call(this.behaviour);
  }

  private get size(): Size {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  get frame(): Frame {
    return { ...this.camera, ...this.size };
  }

  set leastZoom(least: number) {
    this.behaviour.scaleExtent([least, MOST_ZOOM]);
  }

  moveTo({ x, y, zoom }: Camera, duration = 0): void {
    const { width, height } = this.size;
    const to = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(zoom)
      .translate(-x, -y);
    if (duration > 0 && width > 0) this.behaviour.transform(this.target.transition().duration(duration), to);
    else this.behaviour.transform(this.target, to);
    this.isMoving ||= duration > 0 && width > 0;
  }

  zoomBy(factor: number): void {
    const [least, most] = this.behaviour.scaleExtent();
    this.isFitted = false;
    this.moveTo({ ...this.camera, zoom: clamp(this.camera.zoom * factor, least, most) }, motionTime() / 2);
  }

  close(): void {
    this.target.interrupt().on(".zoom", null);
  }
}
