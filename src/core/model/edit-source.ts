// Changes to a source that keep its steps and its model in agreement.
import { withKindRenamed } from "./name-types";
import type { EdgeRule, Model, Source, Step } from "./recipe";

export const outputOf = (step: Step): string => step.as ?? step.from;

/** `at` is the step's index in its source. A step without an index is a new one. */
export type StepEdit = { do: "put"; step: Step; at?: number } | { do: "remove" | "move up"; at: number };

export function withColumnRenamed(model: Model, from: string, to: string): Model {
  const swap = <Name extends string | undefined>(name: Name) => (name === from ? to : name);
  const { nodes, edges, yearColumn, nodeTable, trios } = model;
  return {
    ...model,
    prose: model.prose && { ...model.prose, text: swap(model.prose.text) },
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
      inferredColumn: swap(rule.inferredColumn),
      weightColumn: swap(rule.weightColumn),
    })),
    yearColumn: swap(yearColumn),
    untilColumn: swap(model.untilColumn),
    nodeTable: nodeTable && {
      ...nodeTable,
      idColumn: swap(nodeTable.idColumn),
      labelColumn: swap(nodeTable.labelColumn),
      typeColumn: swap(nodeTable.typeColumn),
    },
  };
}

/** Removes a node column. If the others were joined to it, they join the next. A last edge keeps its weight as a loop. */
function withoutNode(model: Model, gone: string): Model {
  const nodes = model.nodes.filter(({ column }) => column !== gone);
  const heir = nodes.at(0)?.column;
  const others = model.edges.filter(({ from, to }) => from !== gone && to !== gone);
  if (heir === undefined || others.length > 0 || model.nodeTable) return { ...model, nodes, edges: others };
  const moved = model.edges.map((edge) => ({ ...edge, from: heir, to: edge.to === gone ? edge.from : edge.to }));
  const edges = moved.filter(({ to }) => to !== heir && to !== gone);
  return {
    ...model,
    nodes,
    edges: edges.length > 0 ? edges : moved.slice(0, 1).map((edge) => ({ ...edge, to: heir })),
  };
}

/** Removes every optional use of these columns. */
export function withoutColumns(whole: Model, isGone: (column: string) => boolean): Model {
  const kept = (column: string | undefined) => (column !== undefined && isGone(column) ? undefined : column);
  const gone = whole.nodes.filter(({ column }) => isGone(column));
  const model = gone.reduce((rest, { column }) => withoutNode(rest, column), whole);
  const yearColumn = kept(model.yearColumn);
  return {
    ...model,
    nodes: model.nodes.map((rule) => ({ ...rule, idColumn: kept(rule.idColumn), typeColumn: kept(rule.typeColumn) })),
    edges: model.edges.map((rule) => ({
      ...rule,
      weightColumn: kept(rule.weightColumn),
      relationColumn: kept(rule.relationColumn),
      directedColumn: kept(rule.directedColumn),
      inferredColumn: kept(rule.inferredColumn),
    })),
    nodeTable: model.nodeTable && {
      ...model.nodeTable,
      labelColumn: kept(model.nodeTable.labelColumn),
      typeColumn: kept(model.nodeTable.typeColumn),
    },
    yearColumn: yearColumn ?? kept(model.untilColumn),
    untilColumn: yearColumn && kept(model.untilColumn),
  };
}

/** Whether a weight is shared was decided for its column, and does not carry over to another. */
export const withWeight = (rule: EdgeRule, weightColumn: string | undefined): EdgeRule =>
  weightColumn === rule.weightColumn ? rule : { ...rule, weightColumn, shares: undefined };

/** Shares the weights, or counts them in full. With a column, only the weights from that column. */
export const withShares = (model: Model, shares: boolean, column?: string): Model => ({
  ...model,
  edges: model.edges.map((rule) =>
    rule.weightColumn !== undefined && rule.weightColumn === (column ?? rule.weightColumn) ? { ...rule, shares } : rule,
  ),
});

export const joinColumns = (model: Model, from: string, to: string, relation: string): Model => ({
  ...model,
  edges: [...model.edges, { from, to, relation, directed: false } satisfies EdgeRule],
});

/** A node needs an edge to appear, so a new type is at once joined to the first. */
export function addType(model: Model, column: string, type = column): Model {
  const widened = { ...model, nodes: [...model.nodes, { column, type }] };
  return model.nodes.length === 0 ? widened : joinColumns(widened, model.nodes[0].column, column, type.toLowerCase());
}

/** Where a format's tag has just become a type, that type and its relation take the tag's name. */
export function withTagsNamed(model: Model, before: Model, titles: ReadonlyMap<string, string>): Model {
  const titleFor = (column: string, name: string) =>
    name.toLowerCase() === column.toLowerCase() &&
    !before.nodes.some((rule) => rule.column === column && rule.type === name)
      ? titles.get(column)
      : undefined;
  return {
    ...model,
    nodes: model.nodes.map((rule) => ({ ...rule, type: titleFor(rule.column, rule.type) ?? rule.type })),
    edges: model.edges.map((rule) => ({
      ...rule,
      relation: titleFor(rule.to, rule.relation)?.toLowerCase() ?? rule.relation,
    })),
  };
}

export const removeColumn = (model: Model, column: string): Model => ({
  ...model,
  nodes: model.nodes.filter((rule) => rule.column !== column),
  edges: model.edges.filter(({ from, to }) => from !== column && to !== column),
});

export function renameType(source: Source, from: string, to: string): Source {
  const rename = <Rule extends { type: string }>(rule: Rule) => (rule.type === from ? { ...rule, type: to } : rule);
  const { nodes, nodeTable, trios, keywords, prose } = source.model;
  // A type that a node table spells out in its cells is renamed there.
  const isInCells = nodeTable?.typeColumn !== undefined && nodeTable.type !== from;
  const rows = source.rows?.map((row) => ({
    ...row,
    ...(row.fromType === from && { fromType: to }),
    ...(row.toType === from && { toType: to }),
  }));
  return {
    ...source,
    ...(rows && { rows }),
    steps: isInCells
      ? [...source.steps, { step: "lookup", from: nodeTable.typeColumn!, table: [[from, to]] }]
      : source.steps,
    model: {
      ...source.model,
      nodes: nodes.map(rename),
      nodeTable: nodeTable && rename(nodeTable),
      prose:
        prose && "type" in prose ? rename(prose) : prose?.for === "names" ? withKindRenamed(prose, from, to) : prose,
      trios: trios && rename(trios),
      keywords: keywords && rename(keywords),
    },
  };
}
