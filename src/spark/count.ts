import { groupBy, indices, indicesWhere, listAt, pick, unique } from "../core/util/arrays";
import { typeOf, type Graph } from "../core/model/graph";
import type { Model } from "../core/model/recipe";
import { cellAt, columnOf, valuesOf, type Table } from "../core/model/table";
import { yearLabel } from "../core/model/years";
import { buildGraph } from "../core/graph/build";
import { factsOf } from "../core/graph/merge/facts";
import { rowFiller } from "../core/graph/rows";
import { trioJoiner } from "../core/graph/trios";
import { yearsOf } from "../core/model/dated-cells";
import { groupsOf } from "../core/model/source-groups";
import { IDENTIFYING } from "../core/build/merging";
import { blockFinder, type Mention } from "./identify";
import type { Job, Plan, Stage } from "./plan";
import { tablesOf, talliesOf } from "./tables";

/** Marks the type of a cell that refers to a node table, which another partition holds. */
const REFERS = "\0";

const quietly = () => {};

/** A row's years and, in a table of lives or spans, its last year. */
function datingOf(table: Table, { yearColumn, untilColumn }: Model, dates: Plan["dates"]) {
  const labelsAt = (name: string, row: number) => yearsOf(cellAt(columnOf(table, name), row)).map(yearLabel);
  return (row: number) => {
    if (!dates || !yearColumn) return {};
    const years = labelsAt(yearColumn, row);
    if (dates === "years" || untilColumn === yearColumn) return { years };
    return { years, until: untilColumn ? labelsAt(untilColumn, row).at(0) : years.at(-1) };
  };
}

/** Each edge's weight among the rows of each date. */
function* edgeSums(graph: Graph, refs: readonly string[], table: Table, model: Model, dates: Plan["dates"]) {
  const { rowEdges, amounts } = graph.evidence;
  const dating = datingOf(table, model, dates);
  const [first, last] = [model.yearColumn, model.untilColumn].map((name) => name && columnOf(table, name).codes);
  for (const alike of groupBy(indices(table.rowCount), (row) => `${first?.[row]} ${last?.[row]}`).values()) {
    const sums = new Map<number, number>();
    for (const row of alike) {
      for (let at = rowEdges.starts[row]; at < rowEdges.starts[row + 1]; at++)
        sums.set(rowEdges.items[at], (sums.get(rowEdges.items[at]) ?? 0) + (amounts?.[at] ?? 1));
    }
    const when = dating(alike[0]);
    for (const [edge, weight] of sums) {
      const [src, dst] = [refs[graph.sources[edge]], refs[graph.targets[edge]]];
      const relation = graph.relations[graph.edgeRelations[edge]];
      yield { src, dst, relation, directed: graph.directed[edge] === 1, weight, ...when };
    }
  }
}

/** What this partition knows of each node. Its `ref` is the same in every partition. */
function mentionsOf({ recipe, plan }: Job, source: number, graph: Graph, orderOf: (row: number) => number): Mention[] {
  const group = groupsOf(recipe.sources)[source];
  const isListed = recipe.sources[source].model.nodeTable !== undefined;
  const blockOf = blockFinder(recipe);
  const rowCount = graph.evidence.rowNodes.starts.length - 1;
  const firstRows = new Uint32Array(graph.labels.length).fill(rowCount - 1);
  for (let row = rowCount - 1; row >= 0; row--)
    for (const node of listAt(graph.evidence.rowNodes, row)) firstRows[node] = row;
  return graph.labels.map((label, node) => {
    const [marked, id] = [typeOf(graph, node), graph.namesakeIds.get(node)];
    const type = marked.replace(REFERS, "");
    const isKept = isListed || listAt(graph.adjacency, node).length > 0;
    if (!plan.identifies) return { ref: `${type}:${label}`, type, label, isKept };
    const name = isListed || marked !== type ? [id ?? label] : id === undefined ? [type, label] : [type, "", id];
    const facts = plan.classes ? factsOf(graph, node).filter(({ relation }) => IDENTIFYING.includes(relation)) : [];
    return {
      ref: JSON.stringify([group, ...name]),
      type,
      label,
      isKept,
      id,
      group,
      facts,
      block: blockOf(label),
      // Node tables are read before anything else.
      turn: isListed ? source - recipe.sources.length : source,
      order: orderOf(firstRows[node]),
    };
  });
}

/** Applies a source's steps and model, and gives its nodes and partial sums of its edges. */
export const count: Stage = async function* (job, task, lines) {
  const { sources } = job.recipe;
  const source = sources[task.source];
  const groups = groupsOf(sources);
  const hasNodeTable = sources.some(({ model }, at) => model.nodeTable && groups[at] === groups[task.source]);
  const nodes = source.model.nodes.map((rule) =>
    rule.byId && hasNodeTable ? { ...rule, type: REFERS + rule.type } : rule,
  );
  const model = { ...source.model, nodes };

  for await (const partial of tablesOf(job, task, lines)) {
    const table = partial.derive();
    // Trios get their weights after they are joined to their vectors. Until then, every word is assumed to have a vector.
    const words = model.trios ? unique(columnOf(table, model.trios.words).cells.flatMap(valuesOf)) : [];
    const vectors = { words, dimensions: 0, values: new Float32Array() };
    const fillers = [rowFiller(table, model, quietly)];
    if (model.trios) fillers.push((assembly) => trioJoiner(table, model.trios!, vectors, assembly));
    const { graph } = buildGraph([{ table, model, group: 0, fillers, notice: quietly }], { isPartial: true });
    const mentions = mentionsOf(job, task.source, graph, (row) => partial.orders[table.origins?.[row] ?? row]);
    const { starts } = graph.evidence.rowEdges;
    const used = indicesWhere(table.rowCount, (row) => model.nodeTable ?? starts[row + 1] > starts[row]);
    yield* talliesOf(partial, task, unique(table.origins ? pick(table.origins, used) : used).length);
    yield* mentions;
    yield* edgeSums(
      graph,
      mentions.map(({ ref }) => ref),
      table,
      model,
      job.plan.dates,
    );
  }
};
