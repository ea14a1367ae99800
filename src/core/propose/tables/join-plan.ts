// Which tables give edges, so that the ticked columns hang together with the least that was not ticked.
import { best, unique } from "../../util/arrays";
import { isList } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";
import type { Link } from "./keys";

/** Something that gives nodes: a ticked column, or with no `column` the rows of a node table. */
export interface Target {
  table: TableProfile;
  column?: Entity;
}

/** A target, and the keys that lead to it from a table's rows. */
export interface Route {
  target: Target;
  path: Link[];
}

interface Schema {
  tables: readonly TableProfile[];
  links: readonly Link[];
  /** The tables that have a ticked key. They give edges even where others join the same targets. */
  ticked: readonly TableProfile[];
}

interface Plan {
  targets: readonly Target[];
  /** The tables that give edges, each with what its rows join. */
  drawn: Map<TableProfile, Route[]>;
  /** The targets that no edge reaches, and the number of groups that the others fall into. */
  lone: Target[];
  groups: number;
}

export const hasRows = (targets: readonly Target[], table: TableProfile): boolean =>
  targets.some((target) => target.table === table && !target.column);

/** Keys are followed as far as the first node table. */
function routesFrom(
  table: TableProfile,
  targets: readonly Target[],
  links: readonly Link[],
  path: Link[] = [],
): Route[] {
  const own = targets.filter((target) => target.table === table).map((target) => ({ target, path }));
  const rows = own.find(({ target }) => !target.column);
  if (rows && path.length > 0) return [rows];
  const onward = links.filter(({ from, to }) => from === table && !path.some((link) => link.from === to));
  const all = [...own, ...onward.flatMap((link) => routesFrom(link.to, targets, links, [...path, link]))];
  return all.filter(
    (route) => !all.some((other) => other.target === route.target && other.path.length < route.path.length),
  );
}

const givesEdges = (routes: readonly Route[]) =>
  routes.length > 1 ||
  routes.some(({ target: { column }, path }) => (column && isList(column)) || path.some((link) => isList(link.column)));

/** With `joinsToItself`, a target that meets no other is joined to itself, if a list or a table of edges allows it. */
function planFor({ tables, links, ticked }: Schema, targets: readonly Target[], joinsToItself = false): Plan {
  const open = tables
    .map((table) => ({ table, routes: routesFrom(table, targets, links) }))
    .filter(({ routes }) => givesEdges(routes));
  type Open = (typeof open)[number];
  const drawn: Plan["drawn"] = new Map();
  const groupOf = new Map<Target, Target>();
  const groupsIn = ({ routes }: Open) => unique(routes.map(({ target }) => groupOf.get(target) ?? target));
  const draw = (next: Open) => {
    const joined = groupsIn(next);
    for (const [target, group] of groupOf) if (joined.includes(group)) groupOf.set(target, joined[0]);
    for (const { target } of next.routes) groupOf.set(target, joined[0]);
    drawn.set(next.table, next.routes);
  };
  open.filter(({ table }) => ticked.includes(table) || hasRows(targets, table)).forEach(draw);
  // Of tables that join as much, the nearest is taken, and then the longest.
  const reach = ({ routes }: Open) => Math.max(...routes.map(({ path }) => path.length));
  open.sort((a, b) => reach(a) - reach(b) || b.table.rowCount - a.table.rowCount);
  for (let next; (next = best(open, (each) => groupsIn(each).length - 1 || -Infinity));) draw(next);
  if (joinsToItself) for (const each of open) if (!groupOf.has(each.routes[0].target)) draw(each);
  return {
    targets,
    drawn,
    lone: targets.filter((target) => !groupOf.has(target)),
    groups: new Set(groupOf.values()).size,
  };
}

/** Where keys do not lead from one table to all the targets, the rows of tables that others point to stand between. */
export function planJoins(schema: Schema, targets: readonly Target[]): Plan {
  const piecesWith = (between: readonly Target[]) => {
    const { lone, groups } = planFor(schema, [...targets, ...between]);
    return groups + lone.filter((target) => targets.includes(target)).length;
  };
  const isShared = (table: TableProfile) =>
    unique(schema.links.flatMap(({ from, to }) => (to === table ? from : []))).length > 1;
  const mayStandBetween = planFor(schema, targets).lone.length > 0 ? schema.tables.filter(isShared) : [];
  let between = mayStandBetween.filter((table) => !hasRows(targets, table)).map((table): Target => ({ table }));
  for (const target of between) {
    const fewer = between.filter((other) => other !== target);
    if (piecesWith(fewer) <= piecesWith(between)) between = fewer;
  }
  return planFor(schema, [...targets, ...between], true);
}
