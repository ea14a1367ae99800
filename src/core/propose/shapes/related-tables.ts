// Several tables that point to each other by keys. A table that is pointed to lists nodes, and the pointers are edges.
import { best, groupBy, unique } from "../../util/arrays";
import type { NodeTableRule, Step } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { UNTYPED } from "../../graph/merge/merge";
import { candidatesOf, labelWorth, type Candidate, type Reference } from "../evidence/candidates";
import { isList, holdsPeople, subjectWords, type Evidence } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { pairedHeaders } from "../evidence/end-headers";
import { hintsOf } from "../evidence/hints";
import type { Link } from "../evidence/keys";
import { ownKeysOf } from "../evidence/own-keys";
import { areTwins, determination } from "../evidence/pairs";
import { freeName, madeColumn, type TableEvidence } from "../evidence/table";
import { isTableNoun, rowNoun, tableType, typeOfHeader } from "../naming";
import { plainEdgeType, proposeNodeTable } from "../presets/edges";
import type { Sketch } from "../sketch";
import { KEYED_SHAPES, sketchesOf } from "./index";
import { drawUpStar, kindsAround } from "./thing";

/** Beside its keys, a table of things adds at most this many categories of its own. */
const OWN_CATEGORIES = 2;

type Part = Pick<Sketch, "preset" | "steps" | "model">;

/** A table that others point to. */
interface Register {
  key: Evidence;
  label?: Candidate;
  /** For a table that lists nodes. One with no names of its own only leads on to others, as orders do to customers. */
  nodes?: { rule: NodeTableRule; refers: Reference };
}

function labelOf(table: TableEvidence, key: Evidence, links: readonly Link[]): Candidate | undefined {
  const isPointer = ({ name }: Evidence) => links.some((link) => link.from === table && link.column.name === name);
  const own = candidatesOf(table).filter((column) => column.several < 0.3 && !isPointer(column));
  // A key that reads as a name is what the owner calls the thing.
  const worthOf = (column: Candidate) =>
    labelWorth(column, table) + 0.2 * Number(column.name === key.name && key.holds === "text");
  const label = best(own, worthOf);
  return label && labelWorth(label, table) > 0.55 ? label : undefined;
}

function registersOf(tables: readonly TableEvidence[], links: readonly Link[]): Map<TableEvidence, Register> {
  const registers = new Map<TableEvidence, Register>();
  const byTable = groupBy(links, ({ to }) => to);
  const types: string[] = [];
  // Where an end may lie in any of several tables, or in none, those tables share their keys.
  const isPartial = (link: Link) => link.found < 0.9 && link.key.holds === "text";
  const mixed = new Set(
    links
      .filter(
        (link) =>
          links.some((other) => other !== link && other.from === link.from && other.column.name === link.column.name) ||
          (isPartial(link) && byTable.size > 1),
      )
      .map(({ to }) => to),
  );
  if (mixed.size > 0) for (const { to, key } of links) if (key.holds === "text") mixed.add(to);
  const anyKind: Reference = { type: UNTYPED, idSpace: "names" };
  for (const table of tables.filter((each) => byTable.has(each))) {
    const into = byTable.get(table)!;
    const [{ key, from }] = into;
    const label = labelOf(table, key, links);
    const ends = into.filter((link) => link.from === from).map(({ column }) => column.name);
    if (!label && ends.length < 2 && links.some((link) => link.from === table)) {
      registers.set(table, { key });
      continue;
    }
    // An edge table's node table has always had untyped nodes, or those of its column of types.
    const isPlain =
      ends.length === 2 && [ends, ends.toReversed()].some(([a, b]) => plainEdgeType(from.sample, a, b) !== undefined);
    const plain = isPlain ? proposeNodeTable(table.sample, /node|vert/i.test(table.name))?.model.nodeTable : undefined;
    // A column called Label that hardly varies is a record label, or a class.
    const plainLabel = table
      .columns()
      .find(({ name, variety }) => name === plain?.labelColumn && (variety > 0.7 || !label))?.name;
    const headed =
      subjectWords(key).length > 0 && key.hints.has("id")
        ? typeOfHeader(key.name)
        : ends.length === 1 && into[0].column.hints.has("id") && !rowNoun(table.name)
          ? typeOfHeader(ends[0])
          : undefined;
    const wanted = plain
      ? UNTYPED
      : (headed ?? (label && holdsPeople(label) && ends.length > 1 ? "Person" : tableType(table.name)) ?? UNTYPED);
    const type = unusedName(wanted, (name) => types.includes(name));
    types.push(type);
    const needsSpace =
      tables.length > 2 || byTable.size > 1 || into.some(({ column }) => /^\d+\.0+$/.test(column.some[0]));
    const refers = mixed.has(table) ? anyKind : { type, ...(needsSpace && { idSpace: table.name }) };
    const rule = {
      idColumn: key.name,
      labelColumn: plainLabel ?? (label?.name === plain?.typeColumn ? undefined : label?.name),
      ...refers,
      type,
      typeColumn: plain?.typeColumn,
    };
    registers.set(table, { key, label, nodes: { rule, refers } });
  }
  return registers;
}

/** A column of another table, brought to this one's rows through a key. */
function borrowed(link: Link, column: Evidence): Evidence {
  const { from, to, key } = link;
  const step: Step = {
    step: "joinTable",
    from: link.column.name,
    as: freeName(from, column.name),
    table: to.name,
    key: key.name,
    take: column.name,
  };
  const beside = [
    { ...(to.whole.columns.some(({ name }) => name === column.name) ? to.whole : to.judged), name: to.name },
  ];
  return madeColumn({ ...from, judged: { ...from.judged, beside } }, [step], link.column.place);
}

/** A table's keys as candidates, and its own columns less those that only repeat what a key leads to. */
function candidatesWithKeys(
  table: TableEvidence,
  links: readonly Link[],
  registers: Map<TableEvidence, Register>,
): Candidate[] {
  const own = [
    ...groupBy(
      links.filter(({ from }) => from === table),
      ({ column }) => column.name,
    ).values(),
  ].map(([first]) => first);
  const keys = own.flatMap((link): Candidate[] => {
    const { nodes, key } = registers.get(link.to)!;
    if (nodes)
      return [
        {
          ...link.column,
          refers: nodes.refers,
          blanking: link.column.blanking && !key.blanking ? link.column.blanking : undefined,
        },
      ];
    return links.flatMap(({ from, to, column }) => {
      const refers = from === link.to ? registers.get(to)!.nodes?.refers : undefined;
      return refers ? { ...borrowed(link, column), refers } : [];
    });
  });
  const follows = (column: Evidence) =>
    own.some(
      (link) =>
        link.column.name === column.name ||
        (areTwins(link.column, column) && !column.hints.has("title")) ||
        (link.column.variety < 0.9 && (determination(link.column, column) ?? 0) > 0.97),
    );
  // The other end of a tie is of the same kind, though no table lists it.
  const asOtherEnd = (column: Candidate): Candidate => {
    const partner = keys.find(
      (key) =>
        key.holds === "text" &&
        [pairedHeaders(key.words, column.words), pairedHeaders(column.words, key.words)].some(
          (paired) => paired?.isExact && paired.pairing !== "roles",
        ),
    );
    return partner && column.holds === "text" ? { ...column, refers: partner.refers } : column;
  };
  const isOwnKey = (column: Evidence) => column.name === registers.get(table)?.key.name;
  return [
    ...keys,
    ...candidatesOf(table)
      .filter((column) => !follows(column) && (column.holds === "text" || !isOwnKey(column)))
      .map(asOtherEnd),
  ].sort((a, b) => a.place - b.place);
}

/** The date of the thing itself, as against that of someone's birth or of a later check. */
const isOwnDate = (date: Evidence, table: TableEvidence) =>
  subjectWords(date).every(
    (word) =>
      isTableNoun(word, table.name) || (["year", "date", "start"] as const).some((hint) => hintsOf([word]).has(hint)),
  );

/** Rows that have no date of their own take that of the thing that they point to: a role, its film's. */
function withBorrowedDate(sketch: Sketch, table: TableEvidence, links: readonly Link[]): Sketch {
  if (sketch.model.yearColumn || sketch.preset === "edges") return sketch;
  const dated = links.flatMap((link) => {
    const isTwice = links.some((other) => other !== link && other.from === table && other.to === link.to);
    // A row has one year, so it can take none from a list of things.
    const dating = link.from === table && !isTwice && !isList(link.column) ? datingOf(link.to, []) : undefined;
    return dating && !dating.until && isOwnDate(dating.from, link.to) ? { link, date: dating.from } : [];
  });
  const found = best(dated, ({ date, link }) => date.filled + link.column.variety);
  if (!found) return sketch;
  const { link, date } = found;
  const as = freeName(table, "Year");
  const steps: Step[] = [
    { step: "joinTable", from: link.column.name, as, table: link.to.name, key: link.key.name, take: date.name },
    { step: "year", from: as, pick: "latest" },
  ];
  return { ...sketch, steps: [...sketch.steps, ...steps], model: { ...sketch.model, yearColumn: as } };
}

function registerPart(
  table: TableEvidence,
  { key, label, nodes }: Register,
  candidates: readonly Candidate[],
  isNetwork: boolean,
): Part {
  if (!nodes) return { preset: "tables", steps: [], model: { nodes: [], edges: [] } };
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
          others.filter(({ refers }) => !refers),
          OWN_CATEGORIES,
        ).slice(1)),
  ];
  const { steps, model } =
    kinds.length + own.length > 0
      ? drawUpStar(table, [[self, ...own], ...kinds])
      : { steps: [], model: { nodes: [], edges: [] } };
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
    (table) => links.filter(({ from }) => from === table).length + table.rowCount / 1e9,
  );
  const keys = unique(links.map(({ column, to }) => `${column.name} into ${to.name}`));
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
        return registerPart(table, register, candidates.get(table)!, tied.includes(register.nodes?.refers.type ?? ""));
      const { preset = "tables", steps = [], model = { nodes: [], edges: [] } } = chosen.get(table) ?? {};
      return { preset, steps, model };
    });
    return { parts, score: 0.9 - 0.2 * rank, why };
  });
}
