import { useEffect, useRef } from "react";
import { useMeasuring } from "../state/measuring";

const MOST_DOTS = 12_000;
const SIZE = 900;

function draw(canvas: HTMLCanvasElement, places: Float32Array): void {
  const step = 2 * Math.ceil(places.length / 2 / MOST_DOTS);
  const reaches = [];
  for (let at = 0; at < places.length; at += step) reaches.push(Math.hypot(places[at], places[at + 1]));
  const scale = (0.38 * SIZE) / (reaches.sort((a, b) => a - b)[Math.floor(0.95 * reaches.length)] || 1);
  const pen = canvas.getContext("2d")!;
  pen.clearRect(0, 0, SIZE, SIZE);
  pen.fillStyle = getComputedStyle(canvas).color;
  for (let at = 0; at < places.length; at += step)
    pen.fillRect(SIZE / 2 + scale * places[at], SIZE / 2 + scale * places[at + 1], 2, 2);
}

/** The map as it settles. */
export function Sketch() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const places = useMeasuring((state) => state.running.find(({ sketch }) => sketch)?.sketch);
  useEffect(() => places && draw(canvas.current!, places), [places]);
  return <canvas ref={canvas} className="sketch" width={SIZE} height={SIZE} aria-hidden="true" />;
}
