import { best } from "../../core/util/arrays";
import { shapePath } from "../../core/model/style";
import { shorten } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";

type Props = Pick<Answer<"otherProposals">[number], "types" | "pairs">;

const WIDTH = 250;
const LINE = 16;
const [LEFT, RIGHT] = [92, 142];
const RADIUS = 5;
const MOST_TYPES = 7;

/** A small diagram of a proposal's types, with the best-connected one on the left and the others in a column. */
export function Outline({ types, pairs }: Props) {
  const shown = [...types.keys()].filter((type) => types[type].count > 0).slice(0, MOST_TYPES);
  const hub = best(shown, (type) => pairs.filter((pair) => pair.includes(type)).length)!;
  const others = shown.filter((type) => type !== hub);
  const height = Math.max(others.length * LINE, 2 * LINE);
  const placeOf = (type: number) =>
    type === hub
      ? { x: others.length > 0 ? LEFT : WIDTH / 2, y: height / 2 + (others.length > 1 ? 0 : 4) }
      : { x: RIGHT, y: others.length > 1 ? (others.indexOf(type) + 0.5) * LINE : height / 2 + 4 };
  const pathOf = ([source, target]: [number, number]) => {
    const [from, to] = [placeOf(source), placeOf(target)];
    if (source === target)
      return source === hub ? `M${from.x} ${from.y}c-16 -22 16 -22 0 0` : `M${from.x} ${from.y}c-18 -12 -4 -20 0 0`;
    const bend = from.x === to.x ? -14 : 0;
    return `M${from.x} ${from.y}Q${(from.x + to.x) / 2 + bend} ${(from.y + to.y) / 2} ${to.x} ${to.y}`;
  };
  return (
    <svg className="outline" viewBox={`0 0 ${WIDTH} ${height}`} aria-hidden="true">
      {pairs
        .filter((pair) => pair.every((type) => shown.includes(type)))
        .map((pair) => (
          <path key={pair.join()} className="edge" d={pathOf(pair)} />
        ))}
      {shown.map((type) => {
        const { name, shape, colour } = types[type];
        const { x, y } = placeOf(type);
        return (
          <g key={type} transform={`translate(${x} ${y})`}>
            <path d={shapePath(shape, RADIUS)} fill={colour} />
            <text x={type === hub ? -10 : 10} y={4} textAnchor={type === hub ? "end" : "start"}>
              {shorten(name, type === hub ? 13 : 16)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
