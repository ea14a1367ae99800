import * as z from "zod";
import { best, groupBy, unique } from "../../util/arrays";
import { counted } from "../../util/wording";
import { valuesOf } from "../../model/table";
import { bare, nameParts } from "../../text/citations";
import { valuesByRow } from "../by-row";
import { bestSpelling, Groups } from "../spellings";
import { columnOption, defineStep } from "../step";

/** With more co-authors than this, sharing one is not evidence of being the same person. */
const MAX_AUTHORS = 50;

interface Author {
  key: string;
  family: string;
  /** Given names, or their initials. */
  given: string[];
  spellings: string[];
  /** Its works, and its co-authors' family names with an initial. */
  contacts: Set<string>;
}

function parsed(name: string) {
  const { family, given } = nameParts(name);
  // In "Richter, HJ" each capital is an initial.
  const names = given
    .split(/[\s.-]+/)
    .flatMap((part) => (/^\p{Lu}{2,3}$/u.test(part) && /\p{Ll}/u.test(family) ? [...part] : part))
    .map(bare)
    .filter(Boolean);
  return {
    key: `${bare(family) || name} ${names.join("")}`,
    family: `${bare(family) || name} ${names[0]?.[0] ?? ""}`,
    given: names,
  };
}

/** "M.", "Michael" and "Michael H." may be one person. */
const mayAgree = (a: Author, b: Author) =>
  a.given
    .slice(0, b.given.length)
    .every(
      (name, at) =>
        name === b.given[at] || (Math.min(name.length, b.given[at].length) === 1 && name[0] === b.given[at][0]),
    ) || a.given.join("") === b.given.join("");

export const authors = defineStep({
  name: "authors",
  title: "Join authors’ names",
  description:
    "Joins “Lind, A.” to “Ada Lind” where the two share a work or a co-author, and no other name could be meant.",
  makes: "names",
  options: z.object({ work: columnOption("The work’s key") }),
  needsAllRows: true,
  run({ table, column, notice }, { work }) {
    const [namesAt, workAt] = [column.name, work].map((name) => valuesByRow(table, name));
    const known = new Map<string, Author>();
    for (let row = 0; row < table.rowCount; row++) {
      const byline = namesAt(row).map((name) => {
        const own = parsed(name);
        const author =
          known.get(own.key) ?? known.set(own.key, { ...own, spellings: [], contacts: new Set() }).get(own.key)!;
        author.spellings.push(name);
        return author;
      });
      const contacts = [...workAt(row), ...(byline.length > MAX_AUTHORS ? [] : byline.map(({ family }) => family))];
      for (const author of byline) for (const each of contacts) if (each !== author.family) author.contacts.add(each);
    }

    const groups = new Groups();
    const fullness = ({ given }: Author) => given.join(" ").length;
    for (const namesakes of groupBy(known.values(), ({ family }) => family).values())
      for (const author of namesakes.length > 1 ? namesakes : []) {
        const fuller = namesakes.filter(
          (other) =>
            fullness(other) > fullness(author) &&
            mayAgree(author, other) &&
            [...author.contacts].some((each) => other.contacts.has(each)),
        );
        if (fuller.length > 0 && fuller.every((a) => fuller.every((b) => mayAgree(a, b))))
          groups.join(best(fuller, fullness)!.key, author.key);
      }
    const labels = new Map(
      [...known.keys()].map((key) => [key, bestSpelling(known.get(groups.leaderOf(key))!.spellings)]),
    );
    const shortened = [...known.values()].filter(({ key }) => groups.leaderOf(key) !== key);
    if (shortened.length > 0)
      notice(
        `${counted(shortened.length, "author’s name was", "authors’ names were")} joined to a fuller one, such as "${shortened[0].spellings[0]}" to "${labels.get(shortened[0].key)}".`,
      );
    return {
      codes: column.codes,
      cells: column.cells.map((cell) => unique(valuesOf(cell).map((name) => labels.get(parsed(name).key) ?? name))),
    };
  },
});
