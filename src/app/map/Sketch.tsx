import { useEffect, useRef } from "react";
import { useMeasuring } from "../state/measuring";

const MOST_DOTS = 12_000;
/** So many dots are enough to tell how far the map reaches. */
const MEASURED_DOTS = 500;
const SIZE = 500;
/** The sketch shares the cores with the work that it shows. */
const FRAME_MS = 150;

const strideFor = (places: Float32Array, most: number) => 2 * Math.ceil(places.length / 2 / most);

/** Each dot is set as a pixel, which is many times quicker than drawing it as a shape. */
function draw(canvas: HTMLCanvasElement, places: Float32Array): void {
  const reaches = [];
  for (let at = 0; at < places.length; at += strideFor(places, MEASURED_DOTS))
    reaches.push(Math.hypot(places[at], places[at + 1]));
  const scale = (0.38 * SIZE) / (reaches.sort((a, b) => a - b)[Math.floor(0.95 * reaches.length)] || 1);
  const pen = canvas.getContext("2d")!;
  const image = pen.createImageData(SIZE, SIZE);
  for (let at = 0, stride = strideFor(places, MOST_DOTS); at < places.length; at += stride) {
    const x = Math.floor(SIZE / 2 + scale * places[at]);
    const y = Math.floor(SIZE / 2 + scale * places[at + 1]);
    if (x >= 0 && x < SIZE && y >= 0 && y < SIZE) image.data[4 * (y * SIZE + x) + 3] = 255;
  }
  pen.putImageData(image, 0, 0);
  // The dots are black so far, and take the theme's colour here.
  Object.assign(pen, { globalCompositeOperation: "source-in", fillStyle: getComputedStyle(canvas).color });
  pen.fillRect(0, 0, SIZE, SIZE);
}

/** The map as it settles. */
export function Sketch() {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let last = { places: undefined as Float32Array | undefined, at: -Infinity };
    return useMeasuring.subscribe(({ running }) => {
      const places = running.find(({ sketch }) => sketch)?.sketch;
      if (!places || places === last.places || !canvas.current || performance.now() < last.at + FRAME_MS) return;
      draw(canvas.current, places);
      last = { places, at: performance.now() };
    });
  }, []);
  return <canvas ref={canvas} className="sketch" width={SIZE} height={SIZE} aria-hidden="true" />;
}
