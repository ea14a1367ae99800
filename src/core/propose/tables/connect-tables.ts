// The sources that connect the columns which the user named, in whichever tables they are.
import { groupBy, unique } from "../../util/arrays";
import { InputError } from "../../util/errors";
import type { Source } from "../../model/recipe";
import { listed } from "../../util/wording";
import { chosenColumns } from "../connect/chosen-columns";
import { connect } from "../connect/connect";
import { NOTHING, SURE, type Part } from "../connect/part";
import { withAmountsShared } from "../connect/share-amounts";
import { entitiesOf, type Entity } from "../profile/entities";
import { ownKeysOf } from "../profile/own-keys";
import { overlap } from "../profile/pairs";
import { headersOf, profileTable, type TableProfile, type TableSample } from "../profile/table-profile";
import { matrix } from "../shapes/matrix";
import { raggedRows } from "../shapes/ragged-rows";
import { linksFollowed } from "./followed-links";
import { hasRows, planJoins, type Route, type Target } from "./join-plan";
import { allLinks, isLinked, type Link } from "./keys";
import { tickedHeaders, type ColumnRef } from "./named-columns";
import { withNodeTables } from "./node-tables";
import { nodeTablePart, nodeTablesOf, standsForRows, type NodeTable } from "./pointed-tables";
import { asOtherEnd, keyEntity, widened, withBorrowedDate } from "./through-keys";

export type { ColumnRef };

type Ticks = Map<TableProfile, string[]>;
type NodeTables = Map<TableProfile, NodeTable>;

/** Two tables are joined by a column that both have if it shares this much of its values. */
const LEAST_SHARED = 0.5;

function targetsIn(
  table: TableProfile,
  headers: readonly string[],
  tickedKeys: readonly Link[],
  own?: NodeTable,
): Target[] {
  const isPointer = (header: string) => tickedKeys.some(({ from, column }) => from === table && column.name === header);
  const isKey = (header: string) => header === own?.key.name;
  const columns = chosenColumns(
    table,
    headers.filter((header) => !isPointer(header) && !isKey(header)),
  );
  const isLabel = (column: Entity) => own?.label !== undefined && headersOf(column).includes(headersOf(own.label)[0]);
  const areRowsNodes =
    tickedKeys.some(({ to }) => to === table) ||
    headers.some(isKey) ||
    (columns.some(isLabel) && standsForRows(own!.label!));
  const rest = areRowsNodes ? columns.filter((column) => !isLabel(column)) : columns;
  return [...(areRowsNodes ? [{ table }] : []), ...rest.map((column) => ({ table, column }))];
}

/** The edges of one table's rows, among its own columns and those that its keys lead to. */
function partFor(table: TableProfile, routes: readonly Route[], nodeTables: NodeTables, links: readonly Link[]): Part {
  const wanted = routes.flatMap(({ target: { column }, path }) =>
    column
      ? { path, headers: headersOf(column), key: undefined }
      : path.length > 0
        ? { path: path.slice(0, -1), headers: [path.at(-1)!.column.name], key: path.at(-1) }
        : [],
  );
  const { wide, steps, names } = widened(table, wanted);
  const found = wanted.flatMap(({ key }, at) => {
    if (!key) return [];
    const seen = wide.columns().find(({ name }) => name === names[at][0])!;
    return keyEntity(key.from === table ? key.column : { ...seen, list: key.column.list }, nodeTables.get(key.to)!);
  });
  // A column that points into several tables is one end.
  const keys = [...groupBy(found, ({ name }) => name).values()].map(([first]) => first);
  const own = routes.flatMap(({ target: { column }, path }) => (column && path.length === 0 ? column : []));
  const headers = names.filter((_, at) => !wanted[at].key).flat();
  const columns = [
    ...keys,
    ...(wide === table ? own : chosenColumns(wide, headers)).map((column) => asOtherEnd(column, keys)),
  ];
  const part = routes.some(({ target, path }) => !target.column && path.length === 0)
    ? nodeTablePart(wide, nodeTables.get(table)!, columns)
    : withBorrowedDate(
        connect(wide, columns),
        wide,
        links.filter(({ from }) => from === table),
      );
  return { ...part, steps: [...steps, ...part.steps] };
}

/** A part for each table, and the ticks that these keys leave with no edge. */
function connectBy(tables: readonly TableProfile[], ticks: Ticks, found: readonly Link[]) {
  const tickedKeys = found.filter(({ from, column }) => ticks.get(from)!.includes(column.name));
  // Of a letter's sender and recipient, only the one that was ticked is followed.
  const links = found.filter(
    (link) => tickedKeys.includes(link) || !tickedKeys.some(({ from, to }) => from === link.from && to === link.to),
  );
  const nodeTables = nodeTablesOf(tables, found, { byRow: true });
  const targets = tables.flatMap((table) => targetsIn(table, ticks.get(table)!, tickedKeys, nodeTables.get(table)));
  const plan = planJoins({ tables, links, ticked: tickedKeys.map(({ from }) => from) }, targets);
  const pointsToOwnRows = ({ table, column }: Target) =>
    ownKeysOf(table)?.pointers.some(({ name }) => name === column?.name);
  for (const target of plan.lone.filter(pointsToOwnRows)) plan.drawn.set(target.table, [{ target, path: [] }]);
  const partOf = (table: TableProfile) => {
    const routes = plan.drawn.get(table);
    if (routes) return partFor(table, routes, nodeTables, found);
    return hasRows(plan.targets, table) ? nodeTablePart(table, nodeTables.get(table)!, []) : NOTHING;
  };
  return { lone: plan.lone.filter((target) => !pointsToOwnRows(target)), parts: () => tables.map(partOf) };
}

/** Two lists of a film's actors and of its genres meet in the film, though no table lists the films. */
function withSharedColumn(ticks: Ticks, lone: readonly Target[]): Ticks {
  const more = new Map(ticks);
  for (const { table } of lone)
    for (const [other, headers] of ticks) {
      const isShared = (column: Entity) =>
        ["code", "text"].includes(column.holds) &&
        other
          .columns()
          .some(
            (each) => each.name === column.name && overlap(other.inFull(each), table.inFull(column)) > LEAST_SHARED,
          );
      const [shared] = table
        .columns()
        .filter(isShared)
        .sort((a, b) => b.counts.size - a.counts.size);
      if (other === table || headers.length === 0 || !shared) continue;
      for (const each of [table, other]) more.set(each, unique([...more.get(each)!, shared.name]));
    }
  return more;
}

function loneError(ticks: Ticks, [{ table }]: readonly Target[]): InputError {
  const others = [...ticks].flatMap(([other, headers]) => (other !== table && headers.length > 0 ? other.name : []));
  const own = listed(ticks.get(table)!.length > 0 ? ticks.get(table)! : [...ticks.values()].flat());
  return new InputError(
    others.length > 0 && ticks.get(table)!.length > 0
      ? `No key leads between ${table.name} and ${listed(others, { word: "or" })}, so nothing connects to ${own}. Choose another column of ${table.name} too.`
      : `${own} names one thing in each row. Choose another column to connect it with.`,
  );
}

export function connectedSources(samples: readonly TableSample[], wanted: readonly ColumnRef[]): Source[] {
  const tables = samples.map(profileTable);
  const links = allLinks(tables);
  const ticks: Ticks = new Map(tickedHeaders(tables, wanted, links).map((headers, at) => [tables[at], headers]));
  for (const [table, headers] of ticks) {
    // A sample of a large table may miss a sparse column's values.
    const empty =
      table.judged.rowCount === table.rowCount &&
      chosenColumns(table, headers).find(({ holds }) => holds === "nothing");
    if (empty) throw new InputError(`${empty.name} is empty, so it cannot be connected.`);
  }
  // Tables that are better merged by name are joined by their keys only where a tick needs it.
  const needsKeys = links.some(
    ({ from, column }) => ticks.get(from)!.includes(column.name) && (from.isGraph || column.holds !== "text"),
  );
  let joined = connectBy(tables, ticks, needsKeys || links.length === 0 ? links : linksFollowed(tables));
  if (joined.lone.length > 0) joined = connectBy(tables, ticks, links);
  if (joined.lone.length > 0) joined = connectBy(tables, withSharedColumn(ticks, joined.lone), links);
  if (joined.lone.length > 0) {
    // The names of a matrix's rows, or any one column of a basket's, stand for the whole table.
    const [only] = tables;
    const whole =
      tables.length === 1
        ? [...matrix(only, entitiesOf(only)), ...raggedRows(only)].find(({ score }) => score === SURE)
        : undefined;
    if (!whole) throw loneError(ticks, joined.lone);
    return [{ ...only.draft, preset: whole.preset, steps: whole.steps, model: whole.model }];
  }
  const parts = joined.parts();
  const described = parts.some(({ model }) => model.nodeTable) ? parts : withNodeTables(tables, parts);
  return tables.map((table, at) => {
    const isSpare = parts[at] === NOTHING && !isLinked(table, links);
    return withAmountsShared({ ...table.draft, ...(isSpare ? described : parts)[at] }, table.sample);
  });
}
