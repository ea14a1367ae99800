import { listAt } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import { yearOfLabel } from "../../model/years";

const YEARS_APART = 2;

export interface Fact {
  relation: string;
  value: string;
}

/** What a node's stated, directed edges say about it. */
export function factsOf(graph: Graph, node: number): Fact[] {
  return [...listAt(graph.adjacency, node)]
    .filter((edge) => graph.directed[edge] && graph.sources[edge] === node && !graph.inferred?.[edge])
    .map((edge) => ({
      relation: graph.relations[graph.edgeRelations[edge]],
      value: graph.labels[graph.targets[edge]],
    }));
}

/** Compares two nodes on the relations that have one true value for each thing, such as a year of birth. */
export function compareFacts(graph: Graph, a: number, b: number, identifying: readonly string[]) {
  const [ofA, ofB] = [factsOf(graph, a), factsOf(graph, b)];
  const conflicts: string[] = [];
  let yearsAgree = false;
  for (const relation of identifying) {
    const [xs, ys] = [ofA, ofB].map((facts) =>
      facts.filter((fact) => fact.relation === relation).map(({ value }) => value),
    );
    if (xs.length === 0 || ys.length === 0) continue;
    const isNear = xs.some((x) => ys.some((y) => Math.abs(yearOfLabel(x) - yearOfLabel(y)) <= YEARS_APART));
    yearsAgree ||= isNear;
    if (!isNear && !xs.some((x) => ys.includes(x))) conflicts.push(`${relation}: ${xs[0]} or ${ys[0]}`);
  }
  return { conflicts, yearsAgree };
}
