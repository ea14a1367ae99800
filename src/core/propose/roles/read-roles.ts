import { textColumnOf } from "../../model/text-column";
import { unique } from "../../util/arrays";
import type { Model, Source, Step } from "../../model/recipe";
import { roleTitle, type Connected, type Role } from "../../model/role";
import { tableName } from "../../model/source-name";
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
  const { nodes, edges, nodeTable, yearColumn, untilColumn } = source.model;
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
      ["text", uses(textColumnOf(source.model))],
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
  const isOfText = textColumnOf(model) !== undefined;
  const kinds = unique(model.nodes.map(({ type }) => type)).map((type) => ({
    type,
    as: lineageOf(steps, model.nodes.find((rule) => rule.type === type)!.column).headers.at(0),
  }));
  const places: Role[] = model.nodeTable
    ? [{ is: "label" }]
    : model.nodes.length > 1 && !isTie(source)
      ? [{ is: "main" }]
      : [];
  return headers.map((header) => {
    const { role, isList } = roleOf(source, header, unused.has(header));
    const rule = model.nodes.find(({ column }) => comesFrom(source, column, header));
    const sharesType = model.nodes.some((other) => other !== rule && other.type === rule?.type);
    const same = kinds.flatMap(({ type, as }): Role[] => (as && type !== rule?.type ? [{ is: "same", as }] : []));
    const kindRoles: Role[] = !rule ? [{ is: "node" }] : sharesType ? [{ is: "own" }] : [];
    const nodeRoles: Role[] = [...kindRoles, { is: "list" }, ...(rule && model.nodeTable ? [] : places), ...same];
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

/** The headers that a column stands for, as its file spells them. Row numbers and another table's values stand for none. */
export function headersBehind({ steps }: Source, column: string | undefined, headers: readonly string[]): string[] {
  const lineage = column === undefined ? undefined : lineageOf(steps, column);
  if (!lineage || lineage.steps.some(({ step }) => step === "number" || step === "joinTable")) return [];
  return lineage.headers.flatMap((name) => resolveName(name, headers) ?? []);
}

/** What a recipe connects. It reads the recipe alone, so it stays true after any edit. */
export function connectedIn(sources: readonly Source[], headers: readonly (readonly string[])[]): Connected[] {
  const placesOf = (table: number, name: string | undefined) =>
    headersBehind(sources[table], name, headers[table]).map((column) => ({ table, column }));
  const borrowedBy = (table: number, steps: readonly Step[]) => {
    const joins = steps.filter(({ step }) => step === "joinTable");
    const last = joins.filter((join) => !joins.some((other) => other !== join && other.from === join.as));
    return last.flatMap(({ from, table: name, take }) => {
      const at = sources.findIndex((source) => resolveName(String(name), [tableName(source)]));
      // A step that only turns a name into its row's key leaves the column what it was.
      return at < 0 || take === sources[at].model.nodeTable?.idColumn
        ? placesOf(table, from)
        : placesOf(at, String(take));
    });
  };
  return sources.flatMap(({ steps, model }, table) =>
    model.nodes.flatMap(({ column, type, byId, idSpace }) => {
      const labels = sources.flatMap(({ model: { nodeTable } }, at) =>
        byId && nodeTable?.type === type && nodeTable.idSpace === idSpace ? placesOf(at, nodeTable.labelColumn) : [],
      );
      const making = lineageOf(steps, column).steps;
      const columns = [...placesOf(table, column), ...borrowedBy(table, making)];
      // Each column of a series can go by itself, as half of a name cannot.
      const isSeries = making.some(({ into }) => into === "a list");
      const things = isSeries ? columns.map((place) => [place]) : [columns];
      return things.flatMap((own) => (own.length > 0 ? { columns: own, labels } : []));
    }),
  );
}
