import * as z from "zod";
import { best, groupBy, indices, unique } from "../../util/arrays";
import { counted } from "../../util/wording";
import { valuesOf } from "../../model/table";
import { nameAndIds } from "../../text/bylines";
import { readNames, type AuthorName } from "../author-names";
import { columnByRow, valuesByRow } from "../by-row";
import { bestSpelling, Groups } from "../spellings";
import { columnOption, defineStep } from "../step";

/** With more co-authors than this, sharing one is not evidence of being the same person. */
const MAX_AUTHORS = 50;

/** The mentions of a name that are surely of one person. */
interface Author {
  key: string;
  name: AuthorName;
  ids: readonly string[];
  spellings: string[];
  rows: Set<number>;
  works: Set<string>;
  /** Its co-authors' family names, with an initial. */
  colleagues: Set<string>;
}

const schemeOf = (id: string) => id.slice(0, id.indexOf(" "));
const meet = <T>(a: Set<T>, b: Set<T>): boolean => (a.size > b.size ? meet(b, a) : [...a].some((each) => b.has(each)));
const areInTouch = (a: Author, b: Author) => meet(a.works, b.works) || meet(a.colleagues, b.colleagues);

/** "M.", "Michael" and "Michael H." may be one person. */
const mayAgree = ({ name: a }: Author, { name: b }: Author) =>
  (!a.suffix || !b.suffix || a.suffix === b.suffix) &&
  (a.given
    .slice(0, b.given.length)
    .every(
      (name, at) =>
        name === b.given[at] || (Math.min(name.length, b.given[at].length) === 1 && name[0] === b.given[at][0]),
    ) ||
    a.given.join("") === b.given.join(""));

/** Groups of authors, each with all the ids of its members. */
class People {
  private groups = new Groups();
  private ids = new Map<string, readonly string[]>();

  of = ({ key }: Author) => this.groups.leaderOf(key);
  idsOf = (author: Author) => this.ids.get(this.of(author)) ?? author.ids;

  join(leader: Author, other: Author): void {
    const ids = unique([...this.idsOf(leader), ...this.idsOf(other)]);
    this.groups.join(leader.key, other.key);
    this.ids.set(this.of(leader), ids);
  }

  /** Only ids of one scheme can be compared. */
  differ = (a: Author, b: Author) =>
    this.of(a) !== this.of(b) &&
    this.idsOf(a).some((id) => this.idsOf(b).some((other) => schemeOf(id) === schemeOf(other)));

  areOne = (authors: readonly Author[]) => authors.every((a) => authors.every((b) => !this.differ(a, b)));
}

/** Where one name has several ids, a mention with none goes to the only one that shares its work or a co-author. */
function joinNamesakes(people: People, namesakes: readonly Author[]): void {
  const known = namesakes.filter(({ ids }) => ids.length > 0);
  const left = people.areOne(known)
    ? namesakes
    : namesakes.filter((author) => {
        const others = known.filter((other) => people.of(other) !== people.of(author) && !people.differ(author, other));
        const onWork = others.filter((other) => meet(author.works, other.works));
        const near = onWork.length > 0 ? onWork : others.filter((other) => areInTouch(author, other));
        if (near.length === 0 || !people.areOne(near)) return author.ids.length === 0;
        people.join(near[0], author);
        return false;
      });
  for (const author of left.slice(1)) if (!people.differ(left[0], author)) people.join(left[0], author);
}

const fullness = ({ name }: Author) => name.fullness;

/** Ids of one scheme, if all have them, leave nothing to guess. */
const areIdentified = (family: readonly Author[]) =>
  family[0].ids.some((id) => family.every(({ ids }) => ids.some((own) => schemeOf(own) === schemeOf(id))));

/** Returns the authors that were joined to a fuller name. */
const joinToFuller = (people: People, family: readonly Author[]) =>
  family.filter((author) => {
    const fuller = family.filter(
      (other) =>
        fullness(other) > fullness(author) &&
        (other.name.given[0]?.length ?? 0) >= Math.min(2, author.name.given[0]?.length ?? 0) &&
        mayAgree(author, other) &&
        areInTouch(author, other) &&
        // Nobody signs one record twice.
        !meet(author.rows, other.rows) &&
        !people.differ(author, other),
    );
    const isClear =
      fuller.length > 0 && people.areOne(fuller) && fuller.every((a) => fuller.every((b) => mayAgree(a, b)));
    if (isClear) people.join(best(fuller, fullness)!, author);
    return isClear;
  });

/** Each person's label is its fullest name, with its id if another person has that name too. */
function labelsOf(people: People, all: readonly Author[]): Map<string, string> {
  const named = Array.from(groupBy(all, people.of), ([person, own]) => {
    const { key } = best(own, fullness)!.name;
    const label = bestSpelling(own.flatMap(({ name, spellings }) => (name.key === key ? spellings : [])));
    return { person, key, label, id: people.idsOf(own[0]).at(0) };
  });
  const namesakes = groupBy(named, ({ key }) => key);
  return new Map(
    named.map(({ person, key, label, id }) => [
      person,
      id && namesakes.get(key)!.length > 1 ? `${label} (${id.slice(id.indexOf(" ") + 1)})` : label,
    ]),
  );
}

export const authors = defineStep({
  name: "authors",
  title: "Join authors’ names",
  description:
    "Joins “Lind, A.” to “Ada Lind” where the two share a work or a co-author, and no other name could be meant. Ids join names and tell namesakes apart.",
  makes: "names",
  options: z.object({ work: columnOption("The work’s key"), ids: columnOption("Names with their ids") }),
  needsAllRows: true,
  run({ table, column, notice }, options) {
    const [namesAt, workAt, idsAt] = [column.name, options.work, options.ids].map((name) => valuesByRow(table, name));
    const names = readNames(column.cells.flatMap(valuesOf));
    const mentions = Array.from(indices(table.rowCount), (row) => {
      const identified = groupBy(idsAt(row).map(nameAndIds), ({ name }) => name);
      return namesAt(row).flatMap((name) => identified.get(name) ?? { name, ids: [] });
    });
    const withIds = new Set(mentions.flat().flatMap(({ name, ids }) => (ids.length > 0 ? names.get(name)!.key : [])));

    const known = new Map<string, Author>();
    const bylines = mentions.map((own, row) => {
      const byline = own.map(({ name: spelling, ids }) => {
        const name = names.get(spelling)!;
        const key = withIds.has(name.key) ? `${name.key} ${ids.join() || row}` : name.key;
        if (!known.has(key))
          known.set(key, { key, name, ids, spellings: [], rows: new Set(), works: new Set(), colleagues: new Set() });
        const author = known.get(key)!;
        author.spellings.push(spelling);
        author.rows.add(row);
        for (const work of workAt(row)) author.works.add(work);
        return author;
      });
      for (const { name, colleagues } of byline.length > MAX_AUTHORS ? [] : byline)
        for (const other of byline) if (other.name.family !== name.family) colleagues.add(other.name.family);
      return byline;
    });

    const [people, all, holders] = [new People(), [...known.values()], new Map<string, Author>()];
    for (const author of all)
      for (const id of author.ids) people.join(holders.get(id) ?? holders.set(id, author).get(id)!, author);
    const sharing = (part: "key" | "family") =>
      [...groupBy(all, ({ name }) => name[part]).values()].filter(({ length }) => length > 1);
    for (const namesakes of sharing("key")) joinNamesakes(people, namesakes);
    const shortened = sharing("family").flatMap((family) =>
      areIdentified(family) ? [] : joinToFuller(people, family),
    );
    const labels = labelsOf(people, all);
    const labelOf = (author: Author) => labels.get(people.of(author))!;

    if (shortened.length > 0)
      notice(
        `${counted(unique(shortened.map(({ name }) => name.key)).length, "author’s name was", "authors’ names were")} joined to a fuller one, such as "${shortened[0].spellings[0]}" to "${labelOf(shortened[0])}".`,
      );
    const parted = sharing("key").filter((own) => unique(own.map(people.of)).length > 1);
    if (parted.length > 0)
      notice(
        `${counted(parted.length, "name belongs", "names belong")} to several authors, who are told apart by their ids, such as "${labelOf(parted[0].find(({ ids }) => ids.length > 0) ?? parted[0][0])}".`,
      );
    return columnByRow(bylines.map((byline) => unique(byline.map(labelOf))));
  },
});
