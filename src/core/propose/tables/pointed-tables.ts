// The tables that others point to, and the nodes that each lists.
import { groupBy, share } from "../../util/arrays";
import type { NodeTableRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { UNTYPED } from "../../graph/merge/merge";
import { entitiesOf, type Entity, type Reference } from "../profile/entities";
import { mainColumn } from "../rank/column-features";
import { holdsPeople, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { hintsOf, wordsOf } from "../profile/lexicon";
import { ownKeysOf } from "../profile/own-keys";
import type { Link } from "./keys";
import type { TableProfile } from "../profile/table-profile";
import { rowNoun, tableType, typeOfHeader } from "../naming";
import { plainEdgeType, proposeNodeTable } from "../presets/edges";
import { NOTHING, type Part } from "../connect/part";
import { connectSeveral, starAround } from "../connect/star";
import { typeFor } from "../connect/type-names";

/** Namesakes do not make a column of names repeat this much. */
const NAMES_RECUR = 0.7;
/** Where fewer of a column's values are found in a table, the others may lie in another. */
const NEARLY_ALL = 0.9;

/** A table that others point to. */
export interface NodeTable {
  key: ColumnProfile;
  label?: Entity;
  /** Its rows are events, of which one name has many. So a key leads to that name, and the name is the node. */
  isByLabel?: boolean;
  /** For a table that lists nodes. One with no names of its own only leads on to others, as orders do to customers. */
  nodes?: { rule: NodeTableRule; refers: Reference };
}

/** Many rows to one name, in a table that does not say that its rows are people. */
const listsEvents = (table: TableProfile, key: ColumnProfile, label: Entity) =>
  label.uniqueness < NAMES_RECUR &&
  label.counts.size > 5 &&
  !label.madeBy &&
  !hintsOf([...wordsOf(table.name), ...key.words]).has("person");

const FACTS = ["place", "coordinate", "kind", "lifeFact", "group"] as const;

function labelOf(table: TableProfile, key: ColumnProfile, links: readonly Link[]): Entity | undefined {
  const isPointer = ({ name }: ColumnProfile) => links.some((link) => link.from === table && link.column.name === name);
  const own = entitiesOf(table).filter((column) => column.listShare < 0.3 && !isPointer(column));
  const names = own.filter(({ holds, filled, uniqueness }) => holds === "text" && filled > 0.5 && uniqueness > 0.25);
  // A key that reads as a name is what the owner calls the thing.
  const isName = key.holds === "text" && share(key.examples, (value) => /[\d_]/.test(value)) < 0.3;
  const label = (isName ? names.find(({ name }) => name === key.name) : undefined) ?? mainColumn(table, names);
  // So is an id such as "Ada", beside her town or its latitude.
  const isFact =
    label && !label.hints.has("name") && !label.hints.has("title") && FACTS.some((hint) => label.hints.has(hint));
  return isFact && share(key.examples, (value) => /^\p{L}\p{Ll}[^\d_]+$/u.test(value)) > 0.8 ? key : label;
}

/** Whether two rows that share this name are namesakes, where two that share a town are of one town. */
export const standsForRows = (label: Entity): boolean =>
  label.uniqueness === 1 ||
  (label.uniqueness >= NAMES_RECUR && (holdsPeople(label) || label.hints.has("name") || label.hints.has("title")));

/** With `byRow`, each row of each table is a node, though it have no name or share one. */
export function nodeTablesOf(
  tables: readonly TableProfile[],
  links: readonly Link[],
  { byRow = false } = {},
): Map<TableProfile, NodeTable> {
  const found = new Map<TableProfile, NodeTable>();
  const byTable = groupBy(links, ({ to }) => to);
  const types: string[] = [];
  // Where an end may lie in any of several tables, or in none, those tables share their keys.
  const isPartial = (link: Link) => link.found < NEARLY_ALL && link.key.holds === "text";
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
    if (!byRow && !label && ends.length < 2 && links.some((link) => link.from === table)) {
      found.set(table, { key });
      continue;
    }
    // An edge table's node table has always had untyped nodes, or those of its column of types.
    const isPlain =
      ends.length === 2 && [ends, ends.toReversed()].some(([a, b]) => plainEdgeType(from.sample, a, b) !== undefined);
    const plain = isPlain ? proposeNodeTable(table.sample, /node|vert/i.test(table.name))?.model.nodeTable : undefined;
    // A column called Label that hardly varies is a record label, or a class.
    const plainLabel = table
      .columns()
      .find(({ name, uniqueness }) => name === plain?.labelColumn && (uniqueness > NAMES_RECUR || !label))?.name;
    const isByLabel = !byRow && ends.length === 1 && label !== undefined && listsEvents(table, key, label);
    const headed =
      subjectWords(key).length > 0 && key.hints.has("id")
        ? typeOfHeader(key.name)
        : ends.length === 1 && into[0].column.hints.has("id") && !rowNoun(table.name)
          ? typeOfHeader(ends[0])
          : undefined;
    const wanted = plain
      ? UNTYPED
      : isByLabel
        ? typeFor([label], table)
        : (headed ?? (label && holdsPeople(label) && ends.length > 1 ? "Person" : tableType(table.name)) ?? UNTYPED);
    const type = unusedName(wanted, (name) => types.includes(name));
    types.push(type);
    const needsSpace =
      tables.length > 2 ||
      byTable.size > 1 ||
      [key, ...into.map(({ column }) => column)].some(({ examples }) => /^\d+\.0+$/.test(examples[0]));
    const refers = mixed.has(table) ? anyKind : { type, ...(needsSpace && { idSpace: table.name }) };
    const own = isByLabel ? label : key;
    const rule = {
      idColumn: own.name,
      labelColumn: plainLabel ?? (label?.name === plain?.typeColumn ? undefined : label?.name),
      ...refers,
      type,
      typeColumn: plain?.typeColumn,
    };
    found.set(table, { key: own, label, isByLabel, nodes: { rule, refers } });
  }
  return found;
}

/** The table's rows as nodes, each joined to the columns `around` it. */
export function nodeTablePart(
  table: TableProfile,
  { key, label, nodes }: NodeTable,
  around: readonly Entity[],
  hasOtherDates = true,
): Part {
  if (!nodes) return NOTHING;
  const { rule, refers } = nodes;
  const self = {
    ...table
      .columns()
      .find(({ name }) => name === key.name)!
      .unsplit(),
    refers,
    blanking: undefined,
  };
  const ownKeys = ownKeysOf(table);
  const pointers = ownKeys?.key.name === key.name ? ownKeys.pointers.map(({ name }) => name) : [];
  const others = around.map((column) => (pointers.includes(column.name) ? { ...column, refers } : column));
  const { steps, model } =
    others.length > 0 ? connectSeveral(table, starAround(self, others), { hasOtherDates }) : NOTHING;
  const naming = rule.labelColumn === label?.name ? label : undefined;
  const blanks =
    rule.type === UNTYPED
      ? []
      : [naming?.name === key.name ? undefined : naming, key].flatMap((column) => column?.blanking ?? []);
  return {
    preset: rule.type === UNTYPED ? "edges" : "tables",
    steps: [...(naming?.madeBy ?? []), ...blanks, ...steps],
    model: { ...model, nodeTable: rule },
  };
}
