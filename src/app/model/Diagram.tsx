import { groupBy, total } from "../../core/util/arrays";
import { controlPoint, pointOnCurve, toward } from "../../core/scene/edges";
import type { Point } from "../../core/model/scene";
import { shapePath } from "../../core/model/style";
import { counted, formatNumber, listed, shorten } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";

type Ontology = Answer<"ontology">;

const [WIDTH, HEIGHT] = [860, 500];
const RADIUS = 20;
const MOST_TYPES = 14;
const MOST_LINES = 3;

/** Places the types around an ellipse. A type that every relation touches goes in the middle. */
function arrange({ types, relations }: Ontology): Map<string, Point> {
  const names = types.map(({ name }) => name);
  const isCentre = (name: string) =>
    relations.every(({ sourceType, targetType }) => sourceType === name || targetType === name);
  const centre =
    names.length === 1 || names.length > 3
      ? (names.find(isCentre) ?? (names.length === 1 ? names[0] : undefined))
      : undefined;
  const ring = names.filter((name) => name !== centre);
  const start = ring.length === 2 ? Math.PI : ring.length === 4 ? -0.75 * Math.PI : -Math.PI / 2;
  const drop = ring.length === 3 ? 40 : 0;
  const places = ring.map((name, at): [string, Point] => {
    const angle = start + (2 * Math.PI * at) / ring.length;
    return [
      name,
      {
        x: (ring.length === 2 ? 220 : 310) * Math.cos(angle),
        y: (ring.length === 4 ? 210 : 180) * Math.sin(angle) + drop,
      },
    ];
  });
  return new Map(centre === undefined ? places : [[centre, { x: 0, y: 0 }], ...places]);
}

const pair = ({ x, y }: Point) => `${x} ${y}`;

/** The types with their nodes, and the relations between them with their edges. */
export function Diagram({ ontology }: { ontology: Ontology }) {
  const types = ontology.types.filter(({ count }) => count > 0).slice(0, MOST_TYPES);
  const places = arrange({ ...ontology, types });
  const drawn = ontology.relations.filter(
    ({ sourceType, targetType }) => places.has(sourceType) && places.has(targetType),
  );
  const pairs = [...groupBy(drawn, ({ sourceType, targetType }) => JSON.stringify([sourceType, targetType])).values()];
  return (
    <svg
      className="diagram"
      viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Diagram of the types ${listed(types.map(({ name }) => name))}`}
    >
      <marker id="arrow" viewBox="0 0 10 10" refX="8" refY="5" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 1 10 5 0 9Z" />
      </marker>
      <filter id="clearing" x="-0.05" y="0" width="1.1" height="1">
        <feFlood />
        <feComposite in="SourceGraphic" />
      </filter>
      {pairs.map((own, at) => {
        const [{ sourceType, targetType }] = own;
        const [from, to] = [places.get(sourceType)!, places.get(targetType)!];
        const isLoop = from === to;
        const hasReverse = pairs.some(([other]) => other.sourceType === targetType && other.targetType === sourceType);
        const control = controlPoint(from, to, hasReverse ? 0.18 : 0);
        const side = from.x < 0 ? -1 : 1;
        // Lines through the middle all cross there, so their labels are moved off centre.
        const along = !hasReverse && Math.hypot(control.x, control.y) < 30 && types.length > 2 ? 0.3 : 0.5;
        const label = isLoop ? { x: from.x + 62 * side, y: from.y - 62 } : pointOnCurve(from, control, to, along);
        const path = isLoop
          ? `M${from.x + 8 * side} ${from.y - RADIUS - 6}c${30 * side} -70 ${100 * side} 0 ${20 * side} 20`
          : `M${pair(toward(from, control, RADIUS + 10))}Q${control.x} ${control.y} ${pair(toward(to, control, RADIUS + 12))}`;
        const lines =
          own.length > MOST_LINES
            ? [{ relation: counted(own.length, "relation"), edges: total(own.map(({ edges }) => edges)) }]
            : own;
        return (
          <g key={at}>
            <path
              className="edge"
              d={path}
              markerEnd={own.some(({ directed }) => directed) ? "url(#arrow)" : undefined}
            />
            {lines.map(({ relation, edges }, line) => (
              <text
                key={relation}
                filter="url(#clearing)"
                x={label.x}
                y={label.y + 4 + 17 * (line - (lines.length - 1) / (isLoop ? 1 : 2))}
              >
                {shorten(relation, 28)} <tspan className="count">{formatNumber(edges)}</tspan>
              </text>
            ))}
          </g>
        );
      })}
      {types.map(({ name, shape, colour, count }) => {
        const { x, y } = places.get(name)!;
        // Names go on the outer side, clear of the lines.
        const top = y < -20 ? -RADIUS - 28 : RADIUS + 24;
        return (
          <g key={name} transform={`translate(${x} ${y})`}>
            <path d={shapePath(shape, RADIUS)} fill={colour} />
            <text y={top} className="type">
              {shorten(name, 24)}
            </text>
            <text y={top + 17} className="count">
              {counted(count, "node")}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
