// A viewer's two canvases. The marks lie on the first. Emphasis and labels lie on the second, which is all that a hover draws.
import type { Scene } from "../core/model/scene";
import type { Theme } from "../core/model/style";
import { drawEmphasis, drawImages, drawLabels, drawMarks, drawOutlined } from "../core/scene/draw";
import type { Emphasis } from "../core/scene/emphasis";
import { toScene, toScreen, type Frame } from "../core/scene/frame";
import { placeLabels, type PlacedLabel } from "../core/scene/labels";
import { canvasPen, imageLoader } from "./canvas-pen";

/** With more nodes and edges in sight, a moving camera only shifts and scales what was last drawn. */
const MOST_DRAWN_MOVING = 2500;
/** With more still, it shifts the labels too, since placing them looks at every node. */
const MOST_LABELLED_MOVING = 25_000;

/** After marks that took so long, the labels wait for the next frame, and a click or a key gets its turn first. */
const SLOW_MARKS_MS = 25;

/** Draws a close-up's nodes and edges in place of the first canvas. */
export interface Renderer {
  /** With no scene, it shows nothing. */
  draw(scene: Scene | undefined, frame: Frame, theme: Theme): void;
}

interface Sight {
  scene: Scene;
  frame: Frame;
  theme: Theme;
}

const isSameFrame = (a: Frame, b: Frame) => (Object.keys(a) as (keyof Frame)[]).every((name) => a[name] === b[name]);

/** Moves a canvas that was drawn for one frame to where it belongs in another. */
function shift(canvas: HTMLCanvasElement, from: Frame, to: Frame): void {
  const { x, y } = toScreen(to, toScene(from, { x: 0, y: 0 }));
  canvas.style.transform = `translate(${x}px, ${y}px) scale(${to.zoom / from.zoom})`;
}

export class Painter {
  /** Where they stood in the last frame. A hover does not count, so that it cannot move its own target. */
  labels: PlacedLabel[] = [];
  private canvases = [0, 1].map(() => document.createElement("canvas"));
  private imageAt;
  private renderer?: Renderer;
  private marks?: Sight & { count: number };
  private labelled?: Sight;
  private owesLabels = false;

  constructor(container: HTMLElement, onImage: () => void) {
    for (const canvas of this.canvases)
      canvas.style.cssText = "position:absolute;inset:0;width:100%;height:100%;transform-origin:0 0";
    container.append(...this.canvases);
    this.imageAt = imageLoader(() => ((this.marks = undefined), onImage()));
  }

  useRenderer(renderer: Renderer | undefined): void {
    [this.renderer, this.marks] = [renderer, undefined];
  }

  /** `selected` is the emphasis without the hover. Returns false if it must be called again to finish. */
  paint(sight: Sight, selected: Emphasis, emphasis: Emphasis, isMoving: boolean): boolean {
    const [{ scene, frame }, start] = [sight, performance.now()];
    this.paintMarks(sight, isMoving);
    if (isMoving && this.labelled?.scene === scene && this.marks!.count > MOST_LABELLED_MOVING) {
      shift(this.canvases[1], this.labelled.frame, frame);
      return true;
    }
    this.owesLabels = !this.owesLabels && !isMoving && performance.now() - start > SLOW_MARKS_MS;
    if (this.owesLabels) {
      if (this.labelled?.scene !== scene) this.labels = [];
      return false;
    }

    const firstOf = ({ centre, nodes }: Emphasis) => (!scene.isCrowded ? nodes : centre === undefined ? [] : [centre]);
    // Looking closer takes no label away.
    const keeps = scene.isCrowded && this.labelled?.scene === scene && frame.zoom >= this.labelled.frame.zoom;
    this.labels = placeLabels(scene, frame, { first: firstOf(selected), kept: keeps ? this.labels : [] });
    this.labelled = sight;
    const labels =
      emphasis === selected ? this.labels : placeLabels(scene, frame, { first: firstOf(emphasis), kept: this.labels });

    this.canvases[1].style.transform = "";
    const drawing = { ...sight, pen: canvasPen(this.canvases[1], frame, this.imageAt) };
    if (this.canvases[0].hidden) drawOutlined(drawing);
    if (this.canvases[0].hidden) drawImages(drawing);
    drawEmphasis(drawing, emphasis);
    drawLabels(drawing, labels, emphasis);
    return true;
  }

  close(): void {
    for (const canvas of this.canvases) canvas.remove();
  }

  private paintMarks(sight: Sight, isMoving: boolean): void {
    const [{ scene, frame, theme }, [canvas], before] = [sight, this.canvases, this.marks];
    const isSameScene = before?.scene === scene && before.theme === theme;
    canvas.style.transform = "";
    if (isSameScene && isSameFrame(before.frame, frame)) return;
    if (isSameScene && isMoving && before.count > MOST_DRAWN_MOVING) return shift(canvas, before.frame, frame);
    const isRendered = this.renderer !== undefined && scene.layout === "close-up";
    this.renderer?.draw(isRendered ? scene : undefined, frame, theme);
    canvas.hidden = isRendered;
    this.marks = {
      ...sight,
      count: isRendered ? 0 : drawMarks({ ...sight, pen: canvasPen(canvas, frame, this.imageAt) }),
    };
  }
}
