// The longest line of descent in a family.
import { descentOf, DOWN, nextOfKin, UP } from "../model/descent";
import type { Finding } from "../model/findings";
import type { Task } from "../query/measures/measure";
import { degreesOf } from "../query/view";
import { named, type Subject } from "./subject";

const FEWEST_GENERATIONS = 3;
const PEOPLE_AT_ONCE = 256;

export function* descentFindings(subject: Subject): Task<Finding[]> {
  const { shown } = subject;
  if (!shown.graph.directed.includes(1)) return [];
  const descent = descentOf(shown);
  if (descent.kind !== "family") return [];
  const { nodes } = degreesOf(shown);
  const [parentsLeft, generations, founders] = [0, 1, 2].map(() => new Uint32Array(shown.graph.labels.length));
  const ready: number[] = [];
  for (const [at, node] of nodes.entries()) {
    if (at % PEOPLE_AT_ONCE === 0) yield 0;
    parentsLeft[node] = nextOfKin(shown, descent, node, UP).length;
    [generations[node], founders[node]] = [1, node];
    if (parentsLeft[node] === 0) ready.push(node);
  }
  let last = ready.at(0);
  for (const [at, node] of ready.entries()) {
    if (at % PEOPLE_AT_ONCE === 0) yield at / nodes.length;
    if (generations[node] > generations[last!]) last = node;
    for (const child of nextOfKin(shown, descent, node, DOWN)) {
      if (generations[node] >= generations[child])
        [generations[child], founders[child]] = [generations[node] + 1, founders[node]];
      if (--parentsLeft[child] === 0) ready.push(child);
    }
  }
  // Where someone is their own ancestor, no line is the longest.
  if (last === undefined || ready.length < nodes.length || generations[last] < FEWEST_GENERATIONS) return [];
  const [founder, heir] = [founders[last], last].map((node) => named(subject, node));
  return [{ kind: "descent", generations: generations[last], founder, heir }];
}
