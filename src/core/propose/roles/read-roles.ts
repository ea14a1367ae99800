import { unique } from "../../util/arrays";
import type { Model, Source } from "../../model/recipe";
import { roleTitle, type Role } from "../../model/role";
import { resolveName } from "../../util/suggest";
import { columnsLent, columnsRead, takesWholeRows } from "../../table/derive";
import { comesFrom, partsCells } from "./lineage";
import { lineageOf } from "../../table/lineage";

export const isOfThings = ({ preset }: Source): boolean => preset === "things" || preset === "star";

/** Its one edge rule joins two ends. */
const isTie = (source: Source) => source.model.edges.length === 1 && !source.model.nodeTable && !isOfThings(source);

/** The column that every edge starts from, if there is one. */
export const centreOf = ({ edges }: Model): string | undefined =>
  edges.every(({ from }) => from === edges[0].from) ? edges.at(0)?.from : undefined;

function nodeRole(source: Source, header: string): { role: Role; isList: boolean } | undefined {
  const { steps, model } = source;
  const rule = model.nodes.find(({ column }) => comesFrom(source, column, header));
  if (!rule) return undefined;
  const isList = lineageOf(steps, rule.column).steps.some(partsCells);
  const [{ from, to } = { from: "", to: "" }] = model.edges;
  if (isTie(source) && from !== to && [from, to].includes(rule.column))
    return { role: { is: rule.column === from ? "from" : "to" }, isList };
  if (centreOf(model) === rule.column && from !== to) return { role: { is: "main" }, isList };
  const first = model.nodes.find(({ type }) => type === rule.type)!;
  const as = first === rule ? undefined : lineageOf(steps, first.column).headers.at(0);
  return as ? { role: { is: "same", as }, isList } : { role: { is: isList ? "list" : "node" }, isList: false };
}

/** The headers of which the graph makes no use. */
export function unusedHeaders(source: Source, all: readonly Source[], headers: readonly string[]): string[] {
  const named = [...columnsRead(source), ...columnsLent(source, all), source.model.keywords?.text ?? ""];
  const used = new Set(named.map((name) => resolveName(name, headers)));
  if (!takesWholeRows(source)) return headers.filter((header) => !used.has(header));
  const beside = source.steps.flatMap(({ except }) => (except as string[] | undefined) ?? []);
  const kept = { ...source, steps: source.steps.map((step) => (step.except ? { ...step, except: [] } : step)) };
  return beside.filter((header) => !columnsRead(kept).includes(header));
}

function roleOf(source: Source, header: string, isUnused: boolean): { role: Role; isList?: boolean } {
  if (isUnused) return { role: { is: "unused" } };
  const { nodes, edges, nodeTable, yearColumn, untilColumn, trios, keywords } = source.model;
  const uses = (...columns: (string | undefined)[]) => columns.some((column) => comesFrom(source, column, header));
  const found = (
    [
      ["date", uses(yearColumn, untilColumn)],
      ["label", uses(nodeTable?.labelColumn)],
      ["key", uses(nodeTable?.idColumn, ...nodes.map(({ idColumn }) => idColumn))],
      ["weight", uses(...edges.map(({ weightColumn }) => weightColumn))],
      ["relation", uses(...edges.map(({ relationColumn }) => relationColumn))],
      ["direction", uses(...edges.map(({ directedColumn }) => directedColumn))],
      ["inferred", uses(...edges.map(({ inferredColumn }) => inferredColumn))],
      ["type", uses(nodeTable?.typeColumn, ...nodes.map(({ typeColumn }) => typeColumn))],
      ["text", uses(trios?.text, keywords?.text)],
    ] as const
  ).find(([, holds]) => holds)?.[0];
  const asNode = nodeRole(source, header);
  // A key that also leads to a date is a node first.
  if (asNode && (!found || nodes.some(({ column }) => column === header && column !== yearColumn && !nodeTable)))
    return asNode;
  return { role: { is: found ?? (takesWholeRows(source) ? "matrix" : "step") } };
}

/** Each header's role, and the roles that it could be given. */
export function rolesOf(source: Source, all: readonly Source[], headers: readonly string[]) {
  const { steps, model } = source;
  const unused = new Set(unusedHeaders(source, all, headers));
  const isOfText = Boolean(model.trios ?? model.keywords);
  const kinds = unique(model.nodes.map(({ type }) => model.nodes.find((rule) => rule.type === type)!.column));
  const kindHeaders = kinds.flatMap((column) => lineageOf(steps, column).headers.slice(0, 1));
  const places: Role[] = model.nodeTable
    ? [{ is: "label" }]
    : isTie(source)
      ? [{ is: "from" }, { is: "to" }]
      : [{ is: "main" }];
  return headers.map((header) => {
    const { role, isList } = roleOf(source, header, unused.has(header));
    const same = kindHeaders.filter((as) => as !== header).map((as): Role => ({ is: "same", as }));
    const nodeRoles: Role[] = [...places, { is: "node" }, { is: "list" }, ...same];
    const isOwn = (column: string) => comesFrom(source, column, header);
    const keepsAnEdge = model.edges.some(({ from, to }) => (model.nodeTable ? !isOwn(to) : !isOwn(from) || !isOwn(to)));
    const edgeRoles: Role[] = keepsAnEdge ? [{ is: "weight" }, { is: "relation" }] : [];
    const isFixed = role.is === "text" || role.is === "matrix" || comesFrom(source, model.nodeTable?.idColumn, header);
    // A column that only steps read is freed by removing those.
    const freeing: Role[] = role.is === "step" ? [] : [{ is: "unused" }];
    const choices: Role[] = isFixed ? [] : [...(isOfText ? [] : nodeRoles), { is: "date" }, ...edgeRoles, ...freeing];
    return {
      title: roleTitle(role) + (isList ? ", a list" : ""),
      isUsed: role.is !== "unused",
      choices: choices.filter((other) => roleTitle(other) !== roleTitle(role) && !(isList && other.is === "list")),
    };
  });
}
