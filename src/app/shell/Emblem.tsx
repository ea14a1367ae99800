import { PALETTE, shapePath, SHAPES } from "../../core/model/style";

const NODES = [
  { x: 70, y: 48, type: 0, radius: 11 },
  { x: 178, y: 42, type: 0, radius: 9 },
  { x: 122, y: 18, type: 1, radius: 6 },
  { x: 128, y: 72, type: 2, radius: 6 },
  { x: 22, y: 24, type: 2, radius: 5 },
  { x: 14, y: 62, type: 1, radius: 5 },
  { x: 56, y: 88, type: 2, radius: 5 },
  { x: 218, y: 14, type: 2, radius: 5 },
  { x: 226, y: 66, type: 1, radius: 5 },
];
const EDGES = ["02", "03", "04", "05", "06", "12", "13", "17", "18"];

/** A small graph, as ornament. */
export function Emblem() {
  return (
    <svg className="emblem" viewBox="0 0 240 100" aria-hidden="true">
      {EDGES.map(([from, to]) => (
        <line key={from + to} x1={NODES[+from].x} y1={NODES[+from].y} x2={NODES[+to].x} y2={NODES[+to].y} />
      ))}
      {NODES.map(({ x, y, type, radius }) => (
        <path key={x} d={shapePath(SHAPES[type], radius)} transform={`translate(${x} ${y})`} fill={PALETTE[type]} />
      ))}
    </svg>
  );
}
