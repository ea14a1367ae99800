// Several tables that point to each other by keys. A table that is pointed to lists nodes, and the pointers are edges.
import { best, unique } from "../../util/arrays";
import { UNTYPED } from "../../graph/merge/merge";
import type { Entity } from "../profile/entities";
import { holdsAgents, isList } from "../profile/column-profile";
import type { Link } from "./keys";
import { likelyNodes } from "../rank/column-features";
import { ownKeysOf } from "../profile/own-keys";
import type { TableProfile } from "../profile/table-profile";
import { inSentence } from "../naming";
import { NOTHING, POSSIBLE, SURE, type Part, type Candidate } from "../connect/part";
import { chosenCandidates } from "../candidates";
import { registersOf, type Register } from "./registers";
import { connectSeveral, starAround } from "../connect/star";
import { entitiesWithKeys, withBorrowedDate } from "./through-keys";

/** Beside its keys, a table of things adds at most this many kinds of its own: people, bodies, works or lists. */
const OWN_CATEGORIES = 2;

function registerPart(
  table: TableProfile,
  { key, label, nodes }: Register,
  entities: readonly Entity[],
  { isNetwork, hasOtherDates }: { isNetwork: boolean; hasOtherDates: boolean },
): Part {
  if (!nodes) return NOTHING;
  const self: Entity = {
    ...table
      .columns()
      .find(({ name }) => name === key.name)!
      .unsplit(),
    refers: nodes.refers,
    blanking: undefined,
  };
  const pointers = isNetwork ? undefined : ownKeysOf(table);
  const own = (pointers?.key.name === key.name ? pointers.pointers : []).map((column) => ({
    ...column,
    refers: nodes.refers,
  }));
  const others = entities.filter(({ name }) => ![key, label, ...own].some((column) => column?.name === name));
  // Where the nodes have ties among themselves, their categories would only hide those.
  const isThing = (column: Entity) =>
    holdsAgents(column) || (isList(column) && column.holds === "text") || column.hints.has("work");
  const things = likelyNodes(table, entities).filter((column) => others.includes(column) && !column.refers && isThing(column));
  const around = isNetwork ? [] : [...own, ...others.filter(({ refers }) => refers), ...things.slice(0, OWN_CATEGORIES)];
  const { steps, model } = around.length > 0 ? connectSeveral(table, starAround(self, around), { hasOtherDates }) : NOTHING;
  const naming =
    nodes.rule.labelColumn === label?.name
      ? [
          ...(label?.madeBy ?? []),
          ...(label?.blanking && label.name !== key.name && nodes.rule.type !== UNTYPED ? [label.blanking] : []),
        ]
      : [];
  return {
    preset: nodes.rule.type === UNTYPED ? "edges" : "tables",
    steps: [...naming, ...(key.blanking && nodes.rule.type !== UNTYPED ? [key.blanking] : []), ...steps],
    model: { ...model, nodeTable: nodes.rule },
  };
}

const keyedTypesOf = (candidate?: Candidate) => (candidate?.model.nodes ?? []).flatMap(({ byId, type }) => (byId ? type : []));

/** A workbook's tallies, extracts and drafts point to the same lists as its main sheet, and would only say it all again. */
function isSideSheet(table: TableProfile, main: TableProfile, candidates: Map<TableProfile, Candidate[]>): boolean {
  if (table === main || table.keys || table.draft.files[0] !== main.draft.files[0]) return false;
  const [own, mains] = [table, main].map((each) => keyedTypesOf(candidates.get(each)![0]));
  return own.length === 2 ? own.sort().join() === mains.sort().join() : own.every((type) => mains.includes(type));
}

/** The ways to read some linked tables, best first: a part for each table. They differ in the table with most keys. */
export function relatedTables(
  tables: readonly TableProfile[],
  links: readonly Link[],
): { parts: Part[]; score: number; why: string }[] {
  const registers = registersOf(tables, links);
  const entities = new Map(tables.map((table) => [table, entitiesWithKeys(table, links, registers)]));
  // A key that was followed gives nodes, however few rows have one.
  const withKeys = (table: TableProfile) => {
    const all = entities.get(table)!;
    const keys = all.filter(({ refers }) => refers);
    if (keys.length === 0) return [];
    const ranked = chosenCandidates(table, all, keys);
    const onlyKeys = keys.length > 1 ? ranked.filter(({ model }) => model.nodes.length === keys.length) : [];
    const first = keys.length > 1 ? (onlyKeys.at(0) ?? chosenCandidates(table, keys, keys).at(0)) : undefined;
    return unique([...(first ? [first] : []), ...ranked]).map((each) => withBorrowedDate(each, table, links));
  };
  const candidates = new Map(tables.filter((table) => !registers.has(table)).map((table) => [table, withKeys(table)]));
  const main = best(
    candidates.keys(),
    (table) =>
      Math.min(2, links.filter(({ from }) => from === table).length) +
      Number(candidates.get(table)!.length > 0) +
      Math.log10(table.rowCount) / 4,
  );
  for (const table of candidates.keys()) if (main && isSideSheet(table, main, candidates)) candidates.set(table, []);
  const keys = unique(links.map(({ column, to }) => `${inSentence(column.name)} into ${to.name}`));
  const why = `Keys lead from ${keys.slice(0, 3).join(", from ")}${keys.length > 3 ? ", and so on" : ""}.`;
  const count = Math.max(1, Math.min(3, main ? candidates.get(main)!.length : 1));
  return Array.from({ length: count }, (_, rank) => {
    const chosen = new Map([...candidates].map(([table, own]) => [table, own.at(table === main ? rank : 0)]));
    const tied = [...chosen.values()].flatMap((candidate) =>
      candidate?.model.edges.length === 1 && candidate.model.nodes[0].type === candidate.model.nodes[1]?.type
        ? candidate.model.nodes[0].type
        : [],
    );
    const parts = tables.map((table) => {
      const register = registers.get(table);
      if (register)
        return registerPart(table, register, entities.get(table)!, {
          isNetwork: tied.includes(register.nodes?.refers.type ?? ""),
          hasOtherDates: [...chosen.values()].some((candidate) => candidate?.model.yearColumn),
        });
      return chosen.get(table) ?? NOTHING;
    });
    return { parts, score: rank === 0 ? SURE : POSSIBLE, why };
  });
}
