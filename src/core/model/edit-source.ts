// Changes to a source that keep its steps and its model in agreement.
import type { EdgeRule, Model, Source, Step } from "./recipe";

export const outputOf = (step: Step): string => step.as ?? step.from;

/** Points whatever reads the column `from`, after the first `stepCount` steps, at the column `to`. */
function redirect(source: Source, stepCount: number, from: string, to: string): Source {
  const swap = <Name extends string | undefined>(name: Name) => (name === from ? to : name);
  const { nodes, edges, yearColumn, nodeTable, trios } = source.model;
  const model: Model = {
    ...source.model,
    trios: trios && { ...trios, words: swap(trios.words) },
    nodes: nodes.map((rule) => ({
      ...rule,
      column: swap(rule.column),
      idColumn: swap(rule.idColumn),
      typeColumn: swap(rule.typeColumn),
    })),
    edges: edges.map((rule) => ({
      ...rule,
      from: swap(rule.from),
      to: swap(rule.to),
      relationColumn: swap(rule.relationColumn),
      directedColumn: swap(rule.directedColumn),
      weightColumn: swap(rule.weightColumn),
    })),
    yearColumn: swap(yearColumn),
    untilColumn: swap(source.model.untilColumn),
    nodeTable: nodeTable && {
      ...nodeTable,
      idColumn: swap(nodeTable.idColumn),
      labelColumn: swap(nodeTable.labelColumn),
      typeColumn: swap(nodeTable.typeColumn),
    },
  };
  return {
    ...source,
    model,
    steps: source.steps.map((step, at) => (at < stepCount ? step : { ...step, from: swap(step.from) })),
  };
}

/** A step that changes a column in place goes before the first step that makes something else of that column. */
export function placeForStep({ steps }: Source, step: Step): number {
  const reader = steps.findIndex((other) => other.from === step.from && outputOf(other) !== other.from);
  return outputOf(step) === step.from && reader >= 0 ? reader : steps.length;
}

export const addStep = (source: Source, step: Step): Source => ({
  ...source,
  steps: source.steps.toSpliced(placeForStep(source, step), 0, step),
});

/** What read the step's result goes on reading it, under its new name. */
export function replaceStep(source: Source, at: number, step: Step): Source {
  const before = source.steps[at];
  const changed = { ...source, steps: source.steps.with(at, step) };
  const keepsItsColumn = outputOf(before) === before.from && step.from !== before.from && outputOf(step) === step.from;
  return keepsItsColumn ? changed : redirect(changed, at + 1, outputOf(before), outputOf(step));
}

/** What read the step's result reads its input instead. */
export function removeStep(source: Source, at: number): Source {
  const step = source.steps[at];
  const undated = ["year", "spans"].includes(step.step) && source.model.yearColumn === outputOf(step);
  const model = undated ? { ...source.model, yearColumn: undefined } : source.model;
  return redirect({ ...source, model, steps: source.steps.toSpliced(at, 1) }, at, outputOf(step), step.from);
}

export const joinColumns = (model: Model, from: string, to: string, relation: string): Model => ({
  ...model,
  edges: [...model.edges, { from, to, relation, directed: false } satisfies EdgeRule],
});

/** A node needs an edge to appear, so a new type is at once joined to the first. */
export function addType(model: Model, column: string): Model {
  const widened = { ...model, nodes: [...model.nodes, { column, type: column }] };
  return model.nodes.length === 0 ? widened : joinColumns(widened, model.nodes[0].column, column, column.toLowerCase());
}

export const removeColumn = (model: Model, column: string): Model => ({
  ...model,
  nodes: model.nodes.filter((rule) => rule.column !== column),
  edges: model.edges.filter(({ from, to }) => from !== column && to !== column),
});

export function renameType(source: Source, from: string, to: string): Source {
  const rename = <Rule extends { type: string }>(rule: Rule) => (rule.type === from ? { ...rule, type: to } : rule);
  const { nodes, nodeTable, trios, keywords } = source.model;
  // A type that a node table spells out in its cells is renamed there.
  const isInCells = nodeTable?.typeColumn !== undefined && nodeTable.type !== from;
  return {
    ...source,
    steps: isInCells
      ? [...source.steps, { step: "lookup", from: nodeTable.typeColumn!, table: [[from, to]] }]
      : source.steps,
    model: {
      ...source.model,
      nodes: nodes.map(rename),
      nodeTable: nodeTable && rename(nodeTable),
      trios: trios && rename(trios),
      keywords: keywords && rename(keywords),
    },
  };
}
