// Things that share a name stay apart where the table has their ids.
import { share } from "../../util/arrays";
import { holdsPeople, isList, subjectWords, type ColumnProfile } from "./column-profile";
import { hintsOf, isNameWord, isWordFor } from "./lexicon";
import { determination, determines } from "./pairs";

/** An id that does not say whose it is may outnumber the names by this much. */
const FEW_NAMESAKES = 1.1;

/** What a header is about, besides a name or a title. */
const ownerOf = (column: ColumnProfile) => subjectWords(column).filter((word) => !isNameWord(word));

/** Whether the headers say that this is the id of those things: Object ID beside Title, or author_id beside author. */
function isIdOf(id: ColumnProfile, label: ColumnProfile, columns: readonly ColumnProfile[]): boolean {
  const [own, other] = [ownerOf(id).join(), ownerOf(label).join()];
  if (own === "" || own === other) return own !== "";
  if (other !== "" && !isWordFor("object", other)) return false;
  const hints = hintsOf(ownerOf(id));
  const isOfAnother = columns.some((column) => column.holds === "text" && ownerOf(column).join() === own);
  const isOfPerson = hints.has("person") || isWordFor("member", own);
  const isOfThing = hints.has("work") || ownerOf(id).some((word) => isWordFor("object", word));
  return !isOfAnother && (isOfPerson ? other === "" && !label.hints.has("title") : isOfThing && !holdsPeople(label));
}

/** Whether each row is another thing: most names come once, and the rows of one name have no fact in common. */
const listsEachOnce = (label: ColumnProfile, columns: readonly ColumnProfile[]) =>
  share([...label.counts.values()], (rows) => rows === 1) > 0.7 &&
  !columns.some((fact) => fact.name !== label.name && fact.commonest < 0.3 && determines(label, fact));

/** The addresses of the things that `label` names, as a query of linked data gives them: `item` beside `itemLabel`. */
export function addressOf(label: ColumnProfile, columns: readonly ColumnProfile[]): ColumnProfile | undefined {
  const [, owner, suffix] = /^(.*?)[ _]?(label|name|title)$/i.exec(label.name) ?? [];
  if (!suffix) return undefined;
  const before = columns[columns.findIndex(({ name }) => name === label.name) - 1] as ColumnProfile | undefined;
  const address = owner ? columns.find(({ name }) => name === owner) : before;
  if (address?.holds !== "web address" || isList(address) || address.filled < 0.9 * label.filled) return undefined;
  // Under a bare "name", only the address itself can say that it is a thing's, and not a page's or a picture's.
  const isOfOneThing = (value: string) =>
    !/[\s|;,]https?:/.test(value) && (owner !== "" || /\/(entity|resource|id)\//.test(value));
  return address.examples.every(isOfOneThing) && (owner || (determination(address, label) ?? 1) > 0.98)
    ? address
    : undefined;
}

/** An id of the very things that `label` names, of which some share a name. */
export function idOf(label: ColumnProfile, columns: readonly ColumnProfile[]): ColumnProfile | undefined {
  if (isList(label)) return undefined;
  // Its namesakes may be in another column, so an address is used even if this column has none.
  const address = addressOf(label, columns);
  if (address) return address;
  const ids = columns.filter(
    (id) =>
      (id.holds === "code" || id.holds === "web address") &&
      id.hints.has("id") &&
      !isList(id) &&
      id.filled >= 0.9 * label.filled &&
      id.counts.size > label.counts.size,
  );
  const isNamed = label.words.some(isNameWord);
  const namesRows = isNamed && ownerOf(label).length === 0;
  const isWithin = (id: ColumnProfile, times: number) => id.counts.size < times * label.counts.size + 1;
  const own = ids.find(
    (id) =>
      isIdOf(id, label, columns) &&
      (determination(id, label) ?? 1) > 0.98 &&
      // A team may have a new id each season.
      (label.hints.has("title") || (id.uniqueness < 0.5 ? isWithin(id, 2) : isNamed || isWithin(id, FEW_NAMESAKES))),
  );
  return (
    own ??
    ids.find((id) => {
      const kept = determination(id, label);
      if (kept !== undefined) return kept > 0.98 && isWithin(id, FEW_NAMESAKES);
      // An id that never repeats may only number the rows, of which one person has several.
      if (label.hints.has("title") && isWithin(id, FEW_NAMESAKES)) return true;
      return namesRows && ownerOf(id).length === 0 && id.words.includes("id") && listsEachOnce(label, columns);
    })
  );
}
