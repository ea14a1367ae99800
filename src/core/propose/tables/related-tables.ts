// Several tables that point to each other by keys. A table that is pointed to lists nodes, and the pointers are edges.
import { unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import type { Entity } from "../profile/entities";
import { holdsAgents, isList } from "../profile/column-profile";
import type { Link } from "./keys";
import { likelyNodes } from "../rank/column-features";
import { ownKeysOf } from "../profile/own-keys";
import type { TableProfile } from "../profile/table-profile";
import { inSentence } from "../naming";
import { NOTHING, POSSIBLE, SURE, type Part } from "../connect/part";
import { chosenCandidates } from "../candidates";
import { connect } from "../connect/connect";
import { nodeTablePart, nodeTablesOf, type NodeTable } from "./pointed-tables";
import { entitiesWithKeys, withBorrowedDate } from "./through-keys";

/** Beside its keys, a table of things adds at most this many kinds of its own: people, bodies, works or lists. */
const OWN_CATEGORIES = 2;
const MOST_READINGS = 3;
const KEYS_TOLD = 3;

/** What a node table's rows are joined to: other rows, other tables, and a few things of their own. */
function columnsAround(table: TableProfile, { key, label }: NodeTable, entities: readonly Entity[]): Entity[] {
  const ownKeys = ownKeysOf(table);
  const pointers = ownKeys?.key.name === key.name ? ownKeys.pointers : [];
  const others = entities.filter(({ name }) => ![key, label, ...pointers].some((column) => column?.name === name));
  const isThing = (column: Entity) =>
    holdsAgents(column) || (isList(column) && column.holds === "text") || column.hints.has("work");
  const things = likelyNodes(table, entities).filter(
    (column) => others.includes(column) && !column.refers && isThing(column),
  );
  return [...pointers, ...others.filter(({ refers }) => refers), ...things.slice(0, OWN_CATEGORIES)];
}

const keyedTypesOf = (part?: Part) => (part?.model.nodes ?? []).flatMap(({ byId, type }) => (byId ? type : []));

/** A workbook's tallies, extracts and drafts point to the same lists as its main sheet, and would only say it all again. */
function isSideSheet(table: TableProfile, main: TableProfile, candidates: Map<TableProfile, Part[]>): boolean {
  if (table === main || table.keys || table.draft.files[0] !== main.draft.files[0]) return false;
  const [own, mains] = [table, main].map((each) => keyedTypesOf(candidates.get(each)![0]));
  return own.length === 2 ? own.sort().join() === mains.sort().join() : own.every((type) => mains.includes(type));
}

/** A key that was followed gives nodes, however few rows have one. */
function candidatesWithKeys(table: TableProfile, entities: readonly Entity[], links: readonly Link[]): Part[] {
  const keys = entities.filter(({ refers }) => refers);
  if (keys.length === 0) return [];
  // Beside two keys, a code is only the number of the order or the loan.
  const offered = entities.filter(({ refers, holds }) => keys.length === 1 || refers || holds === "text");
  const ranked = chosenCandidates(table, offered, keys, MOST_READINGS);
  const byKeys = keys.length > 1 ? [connect(table, keys)] : [];
  // An album stands between its genre and its studio, but a letter is only an edge between two people.
  const areOneKind = unique(keys.map(({ refers }) => refers)).length < keys.length;
  const ordered = areOneKind ? [...byKeys, ...ranked] : [...ranked, ...byKeys];
  const own = links.filter(({ from }) => from === table);
  return ordered.map((each) => withBorrowedDate(each, table, own));
}

/** The ways to read some linked tables, best first: a part for each table. They differ in the table with most keys. */
export function relatedTables(
  tables: readonly TableProfile[],
  links: readonly Link[],
): { parts: Part[]; score: number; why: string }[] {
  const nodeTables = nodeTablesOf(tables, links);
  const entitiesIn = memoised((table: TableProfile) => entitiesWithKeys(table, links, nodeTables));
  const edgeTables = tables.filter((table) => !nodeTables.has(table));
  const candidates = new Map(edgeTables.map((table) => [table, candidatesWithKeys(table, entitiesIn(table), links)]));
  const hasTwoKeys = (table: TableProfile) => Number(links.filter(({ from }) => from === table).length > 1);
  const [main] = edgeTables
    .filter((table) => candidates.get(table)!.length > 0)
    .sort((a, b) => hasTwoKeys(b) - hasTwoKeys(a) || b.rowCount - a.rowCount) as (TableProfile | undefined)[];
  for (const table of edgeTables) if (main && isSideSheet(table, main, candidates)) candidates.set(table, []);
  const keys = unique(links.map(({ column, to }) => `${inSentence(column.name)} into ${to.name}`));
  const why = `Keys lead from ${keys.slice(0, KEYS_TOLD).join(", from ")}${keys.length > KEYS_TOLD ? ", and so on" : ""}.`;
  return Array.from({ length: main ? candidates.get(main)!.length : 1 }, (_, rank) => {
    const chosen = new Map(
      [...candidates].map(([table, own]) => [table, own.at(table === main ? rank : 0) ?? NOTHING]),
    );
    const models = [...chosen.values()].map(({ model }) => model);
    const parts = tables.map((table) => {
      const own = nodeTables.get(table);
      if (!own) return chosen.get(table)!;
      // Where the nodes have edges among themselves, their categories would only hide those.
      const isNetwork = models.some(
        ({ edges, nodes }) =>
          edges.length === 1 && nodes.length === 2 && nodes.every(({ type }) => type === own.nodes?.refers.type),
      );
      const around = isNetwork ? [] : columnsAround(table, own, entitiesIn(table));
      return nodeTablePart(
        table,
        own,
        around,
        models.some(({ yearColumn }) => yearColumn),
      );
    });
    return { parts, score: rank === 0 ? SURE : POSSIBLE, why };
  });
}
