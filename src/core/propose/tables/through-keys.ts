// What a table gains through its keys: the nodes that they lead to, and their dates.
import { best, groupBy, indices, unique } from "../../util/arrays";
import { atRows, columnNames, findColumn, type Table } from "../../model/table";
import { unusedName } from "../../util/strings";
import { resolveName } from "../../util/suggest";
import type { Step } from "../../model/recipe";
import { entitiesOf, type Entity } from "../profile/entities";
import { isList, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { datingOf } from "../connect/dating";
import { pairedHeaders } from "../profile/paired-headers";
import { hintsOf, wordsOf } from "../profile/lexicon";
import type { Link } from "./keys";
import { areTwins, determination } from "../profile/pairs";
import { afterSteps, freeName, madeColumn, type TableProfile } from "../profile/table-profile";
import { isTableNoun, singular } from "../naming";
import type { Part } from "../connect/part";
import type { NodeTable } from "./pointed-tables";

/** Another table as its lender. Of a large one only the keys are at hand, so its sampled rows stand in for the rest. */
function lender({ name, whole, judged, sample }: TableProfile): Table {
  if (judged === whole || whole.columns.length === 0) return { ...judged, name };
  const rows = indices(whole.rowCount).map((row) => row % sample.rowCount);
  return {
    ...whole,
    name,
    columns: sample.columns.map((column) => findColumn(whole, column.name) ?? atRows(column, rows)),
  };
}

/** The steps that follow keys from table to table, and take a column at the end. */
const joinSteps = (path: readonly Link[], header: string, as: string): Step[] =>
  path.flatMap(({ column, to, key }, at) => {
    const from = at === 0 ? column.name : as;
    const take = path.at(at + 1)?.column.name ?? header;
    const join = { step: "joinTable", from: column.list ? as : from, as, table: to.name, key: key.name, take };
    return column.list ? [{ ...column.list.step(from), as }, join] : join;
  });

/** A column of another table, brought to this one's rows through a key. */
function borrowed(link: Link, { name }: ColumnProfile): ColumnProfile {
  const { from, to, column } = link;
  return madeColumn(
    { ...from, judged: { ...from.judged, beside: [lender(to)] } },
    joinSteps([link], name, freeName(from, name)),
    column.place,
  );
}

/** A table with the columns that these keys lead to, and what each is called there. */
export function widened(table: TableProfile, wanted: readonly { path: readonly Link[]; headers: readonly string[] }[]) {
  const steps: Step[] = [];
  const taken = columnNames(table.sample);
  const names = wanted.map(({ path, headers }) =>
    headers.map((header) => {
      if (path.length === 0) return header;
      const isTwice = wanted.filter((other) => other.headers.includes(header)).length > 1;
      const isBare = headers.length === 1 && subjectWords({ words: wordsOf(header) }).length === 0;
      // The origin's city and the destination's, or a product's name.
      const owner = isTwice
        ? subjectWords(path[0].column).join(" ") || path[0].column.name
        : isBare
          ? singular(path.at(-1)!.to.name)
          : "";
      const as = unusedName(`${owner} ${header}`.trim(), (name) => resolveName(name, taken) !== undefined);
      taken.push(as);
      steps.push(...joinSteps(path, header, as));
      return as;
    }),
  );
  const lenders = unique(wanted.flatMap(({ path }) => path.map(({ to }) => to))).map(lender);
  return { wide: afterSteps(table, steps, lenders), steps, names };
}

export const keyEntity = (column: ColumnProfile, { key, nodes }: NodeTable): Entity => ({
  ...column,
  refers: nodes!.refers,
  blanking: key.blanking ? undefined : column.blanking,
});

/** The other end of an edge is of the same kind as a key, though no table lists it. */
export function asOtherEnd(column: Entity, keys: readonly Entity[]): Entity {
  const pairsWith = ({ words }: Entity) =>
    [pairedHeaders(words, column.words), pairedHeaders(column.words, words)].some(
      (paired) => paired?.isExact && paired.pairing !== "roles",
    );
  const partner = keys.find((key) => key.holds === "text" && pairsWith(key));
  return partner && column.holds === "text" ? { ...column, refers: partner.refers } : column;
}

/** A table's keys as candidates, and its own columns less those that only repeat what a key leads to. */
export function entitiesWithKeys(
  table: TableProfile,
  links: readonly Link[],
  nodeTables: Map<TableProfile, NodeTable>,
): Entity[] {
  const own = [
    ...groupBy(
      links.filter(({ from }) => from === table),
      ({ column }) => column.name,
    ).values(),
  ].map(([first]) => first);
  const keys = own.flatMap((link): Entity[] => {
    const target = nodeTables.get(link.to)!;
    if (target.isByLabel) return [{ ...borrowed(link, target.key), refers: target.nodes!.refers }];
    if (target.nodes) return [keyEntity(link.column, target)];
    return links.flatMap(({ from, to, column }) => {
      const refers = from === link.to ? nodeTables.get(to)!.nodes?.refers : undefined;
      return refers ? { ...borrowed(link, column), refers } : [];
    });
  });
  const follows = (column: ColumnProfile) =>
    own.some(
      (link) =>
        link.column.name === column.name ||
        (areTwins(link.column, column) && !column.hints.has("title")) ||
        (link.column.uniqueness < 0.9 && (determination(link.column, column) ?? 0) > 0.97),
    );
  const isOwnKey = (column: ColumnProfile) => column.name === nodeTables.get(table)?.key.name;
  return [
    ...keys,
    ...entitiesOf(table)
      .filter((column) => !follows(column) && (column.holds === "text" || !isOwnKey(column)))
      .map((column) => asOtherEnd(column, keys)),
  ].sort((a, b) => a.place - b.place);
}

/** The date of the thing itself, as against that of someone's birth or of a later check. */
const isOwnDate = (date: ColumnProfile, table: TableProfile) =>
  subjectWords(date).every(
    (word) =>
      isTableNoun(word, table.name) || (["year", "date", "start"] as const).some((hint) => hintsOf([word]).has(hint)),
  );

/** Rows that have no date of their own take that of the thing that they point to: a role, its film's. `links` are the table's own. */
export function withBorrowedDate<Own extends Part>(part: Own, table: TableProfile, links: readonly Link[]): Own {
  if (part.model.yearColumn || part.preset === "edges") return part;
  const dated = links.flatMap((link) => {
    const isTwice = links.some((other) => other !== link && other.to === link.to);
    // A row has one year, so it can take none from a list of things.
    const dating = isTwice || isList(link.column) ? undefined : datingOf(link.to, []);
    return dating && !dating.until && isOwnDate(dating.from, link.to) ? { link, date: dating.from } : [];
  });
  const found = best(dated, ({ date, link }) => date.filled + link.column.uniqueness);
  if (!found) return part;
  const as = freeName(table, "Year");
  const steps = [...joinSteps([found.link], found.date.name, as), { step: "year", from: as, pick: "latest" }];
  return { ...part, steps: [...part.steps, ...steps], model: { ...part.model, yearColumn: as } };
}
