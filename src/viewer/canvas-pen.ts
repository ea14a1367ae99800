import { batchesOf } from "../core/util/arrays";
import type { Size } from "../core/model/scene";
import { LABEL } from "../core/model/style";
import { linesOf, type Pen, type Tracer } from "../core/scene/draw";

/** One path of very many shapes is slow to fill, and would not darken where they overlap. */
const BATCH = { filled: 64, stroked: 8 };
/** A smaller dot looks the same as a square, which is much quicker to draw. */
const LEAST_ROUND = 1.1;

/** The images of a viewer's scenes. `onLoad` hears when one is ready to be drawn. */
export function imageLoader(onLoad: () => void): (href: string) => HTMLImageElement {
  const known = new Map<string, HTMLImageElement>();
  return (src) => known.get(src) ?? known.set(src, Object.assign(new Image(), { src, onload: onLoad })).get(src)!;
}

/** Clears a canvas, and gives a pen that draws on it in CSS pixels. */
export function canvasPen(canvas: HTMLCanvasElement, screen: Size, imageAt: (href: string) => HTMLImageElement): Pen {
  const [width, height] = [screen.width, screen.height].map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d")!;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, screen.width, screen.height);
  Object.assign(pen, { lineJoin: "round", textAlign: "center" });

  const tracer: Tracer = {
    line(points, isClosed) {
      points.forEach(({ x, y }, at) => (at > 0 ? pen.lineTo(x, y) : pen.moveTo(x, y)));
      if (isClosed) pen.lineTo(points[0].x, points[0].y);
    },
    curve([from, a, b, c]) {
      pen.moveTo(from.x, from.y);
      if (c) pen.bezierCurveTo(a.x, a.y, b.x, b.y, c.x, c.y);
      else pen.quadraticCurveTo(a.x, a.y, b.x, b.y);
    },
    circle({ x, y }, radius) {
      if (radius < LEAST_ROUND) return pen.rect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
      pen.moveTo(x + radius, y);
      pen.arc(x, y, radius, 0, 2 * Math.PI);
    },
  };

  return {
    layer() {},

    shapes({ fill, stroke, width = 1, opacity = 1, isDashed, hasHoles }, items, trace) {
      Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width, globalAlpha: opacity });
      pen.setLineDash(isDashed ? [5, 4] : []);
      for (const batch of batchesOf(items, fill ? BATCH.filled : BATCH.stroked)) {
        pen.beginPath();
        for (const item of batch) trace(tracer, item);
        if (fill) pen.fill(hasHoles ? "evenodd" : "nonzero");
        if (stroke) pen.stroke();
      }
    },

    text(label, { fill, halo, opacity = 1 }) {
      const font = `${label.isBold ? 600 : 400} ${label.size}px ${LABEL.family}, sans-serif`;
      Object.assign(pen, { font, fillStyle: fill, strokeStyle: halo, lineWidth: 3, globalAlpha: opacity });
      pen.setLineDash([]);
      const lines = linesOf(label);
      for (const { text, x, y } of lines) pen.strokeText(text, x, y);
      for (const { text, x, y } of lines) pen.fillText(text, x, y);
    },

    image(href, { left, top, right, bottom }) {
      const image = imageAt(href);
      pen.globalAlpha = 1;
      if (image.naturalWidth > 0) pen.drawImage(image, left, top, right - left, bottom - top);
    },
  };
}
