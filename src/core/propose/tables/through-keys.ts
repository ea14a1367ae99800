// What a table gains through its keys: the nodes that they lead to, and their dates.
import { best, groupBy } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { entitiesOf, type Entity } from "../profile/entities";
import { isList, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { datingOf } from "../connect/dating";
import { pairedHeaders } from "../profile/paired-headers";
import { hintsOf } from "../profile/lexicon";
import type { Link } from "./keys";
import { areTwins, determination } from "../profile/pairs";
import { freeName, madeColumn, type TableProfile } from "../profile/table-profile";
import { isTableNoun } from "../naming";
import type { Candidate } from "../connect/part";
import type { Register } from "./registers";

/** A column of another table, brought to this one's rows through a key. */
function borrowed(link: Link, column: ColumnProfile): ColumnProfile {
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
export function entitiesWithKeys(
  table: TableProfile,
  links: readonly Link[],
  registers: Map<TableProfile, Register>,
): Entity[] {
  const own = [
    ...groupBy(
      links.filter(({ from }) => from === table),
      ({ column }) => column.name,
    ).values(),
  ].map(([first]) => first);
  const keys = own.flatMap((link): Entity[] => {
    const { nodes, key, isByLabel } = registers.get(link.to)!;
    if (isByLabel) return [{ ...borrowed(link, key), refers: nodes!.refers }];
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
  const follows = (column: ColumnProfile) =>
    own.some(
      (link) =>
        link.column.name === column.name ||
        (areTwins(link.column, column) && !column.hints.has("title")) ||
        (link.column.uniqueness < 0.9 && (determination(link.column, column) ?? 0) > 0.97),
    );
  // The other end of a tie is of the same kind, though no table lists it.
  const asOtherEnd = (column: Entity): Entity => {
    const partner = keys.find(
      (key) =>
        key.holds === "text" &&
        [pairedHeaders(key.words, column.words), pairedHeaders(column.words, key.words)].some(
          (paired) => paired?.isExact && paired.pairing !== "roles",
        ),
    );
    return partner && column.holds === "text" ? { ...column, refers: partner.refers } : column;
  };
  const isOwnKey = (column: ColumnProfile) => column.name === registers.get(table)?.key.name;
  return [
    ...keys,
    ...entitiesOf(table)
      .filter((column) => !follows(column) && (column.holds === "text" || !isOwnKey(column)))
      .map(asOtherEnd),
  ].sort((a, b) => a.place - b.place);
}

/** The date of the thing itself, as against that of someone's birth or of a later check. */
const isOwnDate = (date: ColumnProfile, table: TableProfile) =>
  subjectWords(date).every(
    (word) =>
      isTableNoun(word, table.name) || (["year", "date", "start"] as const).some((hint) => hintsOf([word]).has(hint)),
  );

/** Rows that have no date of their own take that of the thing that they point to: a role, its film's. */
export function withBorrowedDate(candidate: Candidate, table: TableProfile, links: readonly Link[]): Candidate {
  if (candidate.model.yearColumn || candidate.preset === "edges") return candidate;
  const dated = links.flatMap((link) => {
    const isTwice = links.some((other) => other !== link && other.from === table && other.to === link.to);
    // A row has one year, so it can take none from a list of things.
    const dating = link.from === table && !isTwice && !isList(link.column) ? datingOf(link.to, []) : undefined;
    return dating && !dating.until && isOwnDate(dating.from, link.to) ? { link, date: dating.from } : [];
  });
  const found = best(dated, ({ date, link }) => date.filled + link.column.uniqueness);
  if (!found) return candidate;
  const { link, date } = found;
  const as = freeName(table, "Year");
  const steps: Step[] = [
    { step: "joinTable", from: link.column.name, as, table: link.to.name, key: link.key.name, take: date.name },
    { step: "year", from: as, pick: "latest" },
  ];
  return { ...candidate, steps: [...candidate.steps, ...steps], model: { ...candidate.model, yearColumn: as } };
}
