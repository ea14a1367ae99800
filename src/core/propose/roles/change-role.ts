// Gives a column its role. Whether it gives nodes is settled first, by `reconnect`.
import { best, share } from "../../util/arrays";
import type { Model, NodeRule, Source } from "../../model/recipe";
import { withoutColumns, withWeight } from "../../model/edit-source";
import type { Role } from "../../model/role";
import { unusedName } from "../../util/strings";
import { outputsOf } from "../../table/apply";
import { lineageOf } from "../../table/lineage";
import { datingParts, timesetOf } from "../connect/dating";
import { withAmountsShared } from "../connect/share-amounts";
import { typeFor } from "../connect/type-names";
import { relationOfHeader } from "../naming";
import type { ColumnProfile } from "../profile/column-profile";
import { freeName, type TableProfile } from "../profile/table-profile";
import { comesFrom, partsCells, pruned } from "./lineage";

const withModel = (source: Source, changes: Partial<Model>): Source =>
  pruned(source, { ...source, model: { ...source.model, ...changes } });

function datedBy(source: Source, table: TableProfile, from: ColumnProfile): Source {
  const { yearColumn, nodes } = source.model;
  const [step] = datingParts(table, { from, isTimeset: timesetOf(table) === from }).steps.slice(-1);
  const undated = withModel(source, { yearColumn: undefined, untilColumn: undefined });
  const isTaken = (name: string) =>
    freeName(table, name) !== name || undated.steps.some((other) => outputsOf(other).includes(name));
  // Where the years are nodes, they stay so, unless that would overwrite a column of the file.
  const areNodes = nodes.some(({ column }) => column === yearColumn && freeName(table, column) === column);
  const as = areNodes ? yearColumn : unusedName("Year", isTaken);
  const steps = [...undated.steps, { ...step, as }];
  return pruned(undated, { ...undated, steps, model: { ...undated.model, yearColumn: as } });
}

function asList(source: Source, from: string, { list, examples }: ColumnProfile): Source {
  if (lineageOf(source.steps, from).steps.some(partsCells)) return source;
  const separator = best([",", ";", "|", "/"], (mark) => share(examples, (value) => value.includes(mark)))!;
  const step = list?.step(from) ?? { step: "split", from, separator, keepsBrackets: true };
  return { ...source, steps: [...source.steps, step] };
}

function around(source: Source, from: string): Source {
  const { nodes, edges } = source.model;
  const { weightColumn, shares } = edges.at(0) ?? {};
  const edgeTo = (to: string) =>
    edges.find((edge) => edge.to === to) ?? { relation: relationOfHeader(to), directed: false, weightColumn, shares };
  return withModel(source, {
    edges: nodes.flatMap(({ column: to }) => (to === from ? [] : { ...edgeTo(to), from, to })),
  });
}

function givenRole(source: Source, table: TableProfile, column: ColumnProfile, role: Role): Source {
  const { nodes, edges, nodeTable } = source.model;
  const ruleOf = (header: string) => nodes.find((each) => comesFrom(source, each.column, header));
  const rule = ruleOf(column.name);
  // An id that only one of two columns has would keep equal names apart.
  const typed = ({ type, byId, idSpace }: Omit<NodeRule, "column">) =>
    withModel(source, {
      nodes: nodes.map((each) => (each === rule ? { column: each.column, type, byId, idSpace } : each)),
    });
  switch (role.is) {
    case "list":
      return rule ? asList(source, rule.column, column) : source;
    case "main":
      return rule ? around(source, rule.column) : source;
    case "same":
      return rule && ruleOf(role.as) ? typed(ruleOf(role.as)!) : source;
    case "own":
      return typed({ type: unusedName(typeFor([column], table), (name) => nodes.some(({ type }) => type === name)) });
    case "date":
      return datedBy(source, table, column);
    case "weight":
      return withModel(source, { edges: edges.map((edge) => withWeight(edge, column.name)) });
    case "relation":
      return withModel(source, { edges: edges.map((edge) => ({ ...edge, relationColumn: column.name })) });
    case "label":
      return withModel(source, { nodeTable: nodeTable && { ...nodeTable, labelColumn: column.name } });
    default:
      return source;
  }
}

export const givesNodes = ({ is }: Role): boolean => ["node", "list", "main", "same", "own"].includes(is);

/** With no column, the rows lose their date or the edges their weight. */
export function withRole(source: Source, table: TableProfile, column: ColumnProfile | undefined, role: Role): Source {
  if (!column)
    return role.is === "date"
      ? withModel(source, { yearColumn: undefined, untilColumn: undefined })
      : withModel(source, { edges: source.model.edges.map((edge) => withWeight(edge, undefined)) });
  const isOwn = (name: string) => comesFrom(source, name, column.name);
  const free = givesNodes(role) ? source : withModel(source, withoutColumns(source.model, isOwn));
  const given = givenRole(free, table, column, role);
  return role.is === "list" || role.is === "weight" ? withAmountsShared(given, table.sample) : given;
}
