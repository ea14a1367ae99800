// Gives one column another role, and keeps every other guess and edit.
import { yearOptions } from "../step-options";
import { best, share } from "../../util/arrays";
import type { EdgeRule, Model, NodeRule, Source, Step } from "../../model/recipe";
import { outputOf, withoutColumns, withWeight } from "../../model/edit-source";
import type { Role } from "../../model/role";
import { unusedName } from "../../util/strings";
import { missingColumn } from "../../model/table";
import { outputsOf } from "../../table/apply";
import type { ColumnProfile } from "../profile/column-profile";
import { timesetOf } from "../connect/dating";
import { areSameKind } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { relationOfHeader } from "../naming";
import { cleaningSteps } from "../connect/cleaning";
import { withAmountsShared } from "../connect/share-amounts";
import { typeFor } from "../connect/type-names";
import { comesFrom, partsCells, pruned } from "./lineage";
import { lineageOf } from "../../table/lineage";
import { centreOf } from "./read-roles";

const withModel = (source: Source, changes: Partial<Model>): Source => ({
  ...source,
  model: { ...source.model, ...changes },
});

const ruleOf = (source: Source, header: string) =>
  source.model.nodes.find(({ column }) => comesFrom(source, column, header));

/** The source with no use for a header. */
const released = (source: Source, header: string): Source =>
  pruned(source, { ...source, model: withoutColumns(source.model, (column) => comesFrom(source, column, header)) });

/** A new column of nodes, of the type of any other that holds the same kind of thing. It has no edges yet. */
function withNodes(source: Source, column: ColumnProfile, table: TableProfile, sharesType: boolean): Source {
  const { steps, model } = source;
  const isAlike = (rule: NodeRule) =>
    table.columns().some((other) => comesFrom(source, rule.column, other.name) && areSameKind(other, column));
  const like = sharesType ? model.nodes.find(isAlike) : undefined;
  const type =
    like?.type ?? unusedName(typeFor([column], table), (name) => model.nodes.some((rule) => rule.type === name));
  const rule = { column: column.name, type, byId: like?.byId, idSpace: like?.idSpace };
  // A kind of cleaning that the column has already stays as it was set.
  const cleaning = cleaningSteps(column).filter(
    (step) => !steps.some((own) => own.step === step.step && outputOf(own) === outputOf(step)),
  );
  return { ...withModel(source, { nodes: [...model.nodes, rule] }), steps: [...steps, ...cleaning] };
}

/** Joins the newest column of nodes to the main one, with the weight that the other edges have. */
function joined(source: Source): Source {
  const { nodeTable, edges } = source.model;
  let { nodes } = source.model;
  const { column } = nodes.at(-1)!;
  if (nodeTable && !nodes.some((rule) => rule.column === nodeTable.idColumn))
    nodes = [{ column: nodeTable.idColumn, type: nodeTable.type, byId: true, idSpace: nodeTable.idSpace }, ...nodes];
  const [first] = edges;
  if (edges.length === 1 && first.from === first.to) return withModel(source, { edges: [{ ...first, to: column }] });
  const from = nodeTable?.idColumn ?? centreOf(source.model) ?? nodes[0].column;
  const edge: EdgeRule = {
    from,
    to: column,
    relation: relationOfHeader(column),
    directed: false,
    weightColumn: edges.at(0)?.weightColumn,
    shares: edges.at(0)?.shares,
  };
  return withModel(source, { nodes, edges: [...edges, edge] });
}

const asNodes = (source: Source, column: ColumnProfile, table: TableProfile, sharesType: boolean) =>
  ruleOf(source, column.name) && !comesFrom(source, source.model.yearColumn, column.name)
    ? source
    : joined(withNodes(released(source, column.name), column, table, sharesType));

function asEnd(source: Source, column: ColumnProfile, table: TableProfile, end: "from" | "to"): Source {
  const [edge] = source.model.edges;
  const other = end === "from" ? edge.to : edge.from;
  if (comesFrom(source, other, column.name) && edge.from !== edge.to)
    return withModel(source, { edges: [{ ...edge, from: edge.to, to: edge.from }] });
  const free = released(source, column.name);
  const rest = withModel(free, { nodes: free.model.nodes.filter((rule) => rule.column === other) });
  const added = withNodes(rest, column, table, true);
  return pruned(source, withModel(added, { edges: [{ ...(free.model.edges.at(0) ?? edge), [end]: column.name }] }));
}

function asMain(source: Source, column: ColumnProfile, table: TableProfile): Source {
  const { model, ...rest } = asNodes(source, column, table, true);
  const from = ruleOf({ ...rest, model }, column.name)!.column;
  const edges = model.nodes.flatMap(({ column: to }): EdgeRule[] => {
    const known = model.edges.find((edge) => edge.to === to) ?? {
      relation: relationOfHeader(to),
      directed: false,
      weightColumn: model.edges.at(0)?.weightColumn,
      shares: model.edges.at(0)?.shares,
    };
    return to === from ? [] : [{ ...known, from, to }];
  });
  return { ...rest, model: { ...model, edges } };
}

function asList(source: Source, column: ColumnProfile, table: TableProfile): Source {
  const changed = asNodes(source, column, table, true);
  const from = ruleOf(changed, column.name)!.column;
  if (lineageOf(changed.steps, from).steps.some(partsCells)) return changed;
  const separator = best([",", ";", "|", "/"], (mark) => share(column.examples, (value) => value.includes(mark)))!;
  return {
    ...changed,
    steps: [...changed.steps, column.list?.step(from) ?? { step: "split", from, separator, keepsBrackets: true }],
  };
}

/** Whole cells, as a type of their own. */
function asOwnNodes(source: Source, column: ColumnProfile, table: TableProfile): Source {
  const { steps, model, ...rest } = asNodes(source, column.unsplit(), table, false);
  const rule = ruleOf({ ...rest, steps, model }, column.name)!;
  const parting = lineageOf(steps, rule.column).steps.filter((step) => partsCells(step) && step.as === undefined);
  const isTaken = (name: string) => model.nodes.some((other) => other !== rule && other.type === name);
  const own = isTaken(rule.type) ? { column: rule.column, type: unusedName(typeFor([column], table), isTaken) } : rule;
  const whole = steps.flatMap((step) =>
    !parting.includes(step)
      ? step
      : step.step === "names"
        ? { ...step, commas: "belong to the name", partAtAnd: undefined }
        : [],
  );
  return { ...rest, steps: whole, model: { ...model, nodes: model.nodes.with(model.nodes.indexOf(rule), own) } };
}

function asSameKind(source: Source, column: ColumnProfile, table: TableProfile, header: string): Source {
  const changed = asNodes(source, column, table, false);
  const [rule, { type, byId, idSpace }] = [column.name, header].map((name) => ruleOf(changed, name)!);
  // An id that only one of the two columns has would keep equal names apart.
  const nodes = changed.model.nodes.map((other) =>
    other === rule ? { column: rule.column, type, byId, idSpace } : other,
  );
  return withModel(changed, { nodes });
}

function asDate(source: Source, column: ColumnProfile, table: TableProfile): Source {
  const free = released(source, column.name);
  const { steps, model } = free;
  const dating = steps.findLast(
    (step) => step.as !== undefined && step.as === model.yearColumn && step.step === "year",
  );
  const isTaken = (name: string) =>
    table.columns().some((other) => other.name === name) || steps.some((step) => outputsOf(step).includes(name));
  // Where the years are nodes, they stay so.
  const as = dating && model.nodes.some((rule) => rule.column === dating.as) ? dating.as! : unusedName("Year", isTaken);
  const step: Step =
    timesetOf(table) === column
      ? { step: "spans", from: column.name, as }
      : { step: "year", from: column.name, as, pick: "latest", ...yearOptions(column.words, column.examples) };
  return pruned(free, { ...withModel(free, { yearColumn: as, untilColumn: undefined }), steps: [...steps, step] });
}

export function withRole(source: Source, table: TableProfile, header: string, role: Role): Source {
  const column = table.columns().find(({ name }) => name === header);
  if (!column)
    throw missingColumn(
      table.name,
      header,
      table.columns().map(({ name }) => name),
    );
  const onEdges = (change: (edge: EdgeRule) => EdgeRule) => {
    const free = released(source, header);
    return pruned(free, withModel(free, { edges: free.model.edges.map(change) }));
  };
  switch (role.is) {
    case "from":
    case "to":
      return asEnd(source, column, table, role.is);
    case "main":
      return asMain(source, column, table);
    case "node":
      return asOwnNodes(source, column, table);
    case "list":
      return withAmountsShared(asList(source, column, table), table.sample);
    case "same":
      return asSameKind(source, column, table, role.as);
    case "date":
      return asDate(source, column, table);
    case "weight":
      return withAmountsShared(
        onEdges((edge) => withWeight(edge, header)),
        table.sample,
      );
    case "relation":
      return onEdges((edge) => ({ ...edge, relationColumn: header }));
    case "label": {
      const free = released(source, header);
      return pruned(free, withModel(free, { nodeTable: { ...free.model.nodeTable!, labelColumn: header } }));
    }
    default:
      return released(source, header);
  }
}
