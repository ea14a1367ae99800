// Several tables that point to each other by keys. A table that is pointed to lists nodes, and the pointers are edges.
import { best, groupBy, unique } from "../../util/arrays";
import { UNTYPED } from "../../graph/merge/merge";
import type { Candidate } from "../evidence/candidates";
import { holdsAgents, isList } from "../evidence/column";
import type { Link } from "../evidence/keys";
import { kindsAround } from "../evidence/neighbours";
import { ownKeysOf } from "../evidence/own-keys";
import type { TableEvidence } from "../evidence/table";
import { inSentence } from "../naming";
import { NOTHING, type Part, type Sketch } from "../sketch";
import { KEYED_SHAPES, sketchesOf } from "./index";
import { registersOf, type Register } from "./registers";
import { drawUpStar } from "./thing";
import { candidatesWithKeys, withBorrowedDate } from "./through-keys";

/** Beside its keys, a table of things adds at most this many kinds of its own: people, bodies, works or lists. */
const OWN_CATEGORIES = 2;

function registerPart(
  table: TableEvidence,
  { key, label, nodes }: Register,
  candidates: readonly Candidate[],
  { isNetwork, hasOtherDates }: { isNetwork: boolean; hasOtherDates: boolean },
): Part {
  if (!nodes) return NOTHING;
  const self: Candidate = {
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
  const others = candidates.filter(({ name }) => ![key, label, ...own].some((column) => column?.name === name));
  // Where the nodes have ties among themselves, their categories would only hide those.
  const kinds = [
    ...groupBy(
      others.filter(({ refers }) => refers && !isNetwork),
      ({ refers }) => refers,
    ).values(),
    ...(isNetwork
      ? []
      : kindsAround(
          self,
          others.filter(
            (column) =>
              !column.refers &&
              (holdsAgents(column) || (isList(column) && column.holds === "text") || column.hints.has("work")),
          ),
          OWN_CATEGORIES,
        ).slice(1)),
  ];
  const { steps, model } =
    kinds.length + own.length > 0 ? drawUpStar(table, [[self, ...own], ...kinds], { hasOtherDates }) : NOTHING;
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

const keyedTypesOf = (sketch?: Sketch) => (sketch?.model.nodes ?? []).flatMap(({ byId, type }) => (byId ? type : []));

/** A workbook's tallies, extracts and drafts point to the same lists as its main sheet, and would only say it all again. */
function isSideSheet(table: TableEvidence, main: TableEvidence, sketches: Map<TableEvidence, Sketch[]>): boolean {
  if (table === main || table.keys || table.draft.files[0] !== main.draft.files[0]) return false;
  const [own, mains] = [table, main].map((each) => keyedTypesOf(sketches.get(each)![0]));
  return own.length === 2 ? own.sort().join() === mains.sort().join() : own.every((type) => mains.includes(type));
}

/** The ways to read some linked tables, best first: a part for each table. They differ in the table with most keys. */
export function relatedTables(
  tables: readonly TableEvidence[],
  links: readonly Link[],
): { parts: Part[]; score: number; why: string }[] {
  const registers = registersOf(tables, links);
  const candidates = new Map(tables.map((table) => [table, candidatesWithKeys(table, links, registers)]));
  const usesKeys = ({ model }: Sketch) =>
    model.nodes.filter(
      ({ column }, at) =>
        model.nodes[at].byId && [...candidates.values()].flat().some(({ name, refers }) => refers && name === column),
    ).length;
  const sketches = new Map(
    tables
      .filter((table) => !registers.has(table))
      .map((table) => {
        const keyCount = candidates.get(table)!.filter(({ refers }) => refers).length;
        const found = sketchesOf(table, KEYED_SHAPES, candidates.get(table)).filter((sketch) => usesKeys(sketch) > 0);
        const scored = found.map((sketch) => ({
          ...withBorrowedDate(sketch, table, links),
          score: sketch.score + (0.1 * usesKeys(sketch)) / keyCount,
        }));
        return [table, scored.sort((a, b) => b.score - a.score)];
      }),
  );
  const main = best(
    sketches.keys(),
    (table) =>
      Math.min(2, links.filter(({ from }) => from === table).length) +
      (sketches.get(table)!.at(0)?.score ?? 0) +
      Math.log10(table.rowCount) / 4,
  );
  for (const table of sketches.keys()) if (main && isSideSheet(table, main, sketches)) sketches.set(table, []);
  const keys = unique(links.map(({ column, to }) => `${inSentence(column.name)} into ${to.name}`));
  const why = `Keys lead from ${keys.slice(0, 3).join(", from ")}${keys.length > 3 ? ", and so on" : ""}.`;
  const count = Math.max(1, Math.min(3, main ? sketches.get(main)!.length : 1));
  return Array.from({ length: count }, (_, rank) => {
    const chosen = new Map([...sketches].map(([table, own]) => [table, own.at(table === main ? rank : 0)]));
    const tied = [...chosen.values()].flatMap((sketch) =>
      sketch?.model.edges.length === 1 && sketch.model.nodes[0].type === sketch.model.nodes[1]?.type
        ? sketch.model.nodes[0].type
        : [],
    );
    const parts = tables.map((table) => {
      const register = registers.get(table);
      if (register)
        return registerPart(table, register, candidates.get(table)!, {
          isNetwork: tied.includes(register.nodes?.refers.type ?? ""),
          hasOtherDates: [...chosen.values()].some((sketch) => sketch?.model.yearColumn),
        });
      return chosen.get(table) ?? NOTHING;
    });
    return { parts, score: 0.9 - 0.2 * rank, why };
  });
}
