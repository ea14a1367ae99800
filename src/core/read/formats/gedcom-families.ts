// Who belongs to each family of a GEDCOM file, and what kind of parent each partner is to each child.
import { groupBy } from "../../util/arrays";
import { partsOf, valueAt, valuesAt, type Item } from "./gedcom-records";

type Role = "HUSB" | "WIFE";

interface Partner {
  id: string;
  role: Role;
}

interface Parentage {
  parent: string;
  child: string;
  relation: string;
  status?: "challenged" | "disproven";
  /** The event by which this parent adopted the child. */
  adoption?: Item;
}

interface Family {
  record: Item;
  partners: Partner[];
  parentages: Parentage[];
}

/** One line that puts a child in a family. It may stand in the family, in the child, or in an event of the child's. */
interface Link {
  family?: string;
  child: string;
  item: Item;
  event?: Item;
}

/** Version 7 points here for someone who is not known. */
const NOBODY = "@VOID@";

const [BIRTH, ADOPTIVE, STEP] = ["parent of", "adoptive parent of", "step-parent of"];
const OTHER = "other parent of";

/** The specification's words for a pedigree, and those of Gramps, Ancestry, Family Tree Maker and others. */
const RELATIONS: [RegExp, string][] = [
  [/step/i, STEP],
  [/adopt/i, ADOPTIVE],
  [/foster/i, "foster parent of"],
  [/guardian|\bward\b/i, "guardian of"],
  [/sponsor|^god/i, "godparent of"],
  [/^seal/i, "sealed parent of"],
  [/^(birth|natural|biolog)/i, BIRTH],
  [/^(other|related|none)/i, OTHER],
];

const relationIn = (words: readonly string[]) =>
  words.flatMap((word) => RELATIONS.find(([pattern]) => pattern.test(word))?.[1] ?? []).at(0);

/** Programs add these tags to speak of one parent alone. */
const OWN_TAGS = { HUSB: { relation: "_FREL", proof: "_FPROOF" }, WIFE: { relation: "_MREL", proof: "_MPROOF" } };

const said = (links: readonly Link[], ...paths: string[][]) =>
  paths.flatMap((path) => links.flatMap(({ item }) => valuesAt(item, path)));

/** `isAssumed` marks the partner of someone who adopted alone, of whom the file says nothing. */
function parentageOf(links: readonly Link[], { id, role }: Partner): Parentage & { role: Role; isAssumed: boolean } {
  const otherRole = role === "HUSB" ? "WIFE" : "HUSB";
  const adoptions = links.filter(({ event }) => event?.tag === "ADOP");
  const adoption = adoptions.find(({ item }) => valueAt(item, "ADOP")?.toUpperCase() !== otherRole)?.event;
  const own = relationIn(said(links, [OWN_TAGS[role].relation])) ?? (adoption && ADOPTIVE);
  const pedigree = relationIn(said(links, ["PEDI", "PHRASE"], ["PEDI"], ["_PEDI"]));
  const isAssumed = !own && adoptions.length > 0 && (pedigree ?? ADOPTIVE) === ADOPTIVE;
  const proof = said(links, [OWN_TAGS[role].proof], [OWN_TAGS[role].relation], ["STAT"], ["_STAT"]).join();
  return {
    parent: id,
    child: links[0].child,
    relation: own ?? (isAssumed ? BIRTH : (pedigree ?? BIRTH)),
    status: /disprove/i.test(proof) ? "disproven" : /challenged|disputed/i.test(proof) ? "challenged" : undefined,
    adoption,
    role,
    isAssumed,
  };
}

const pointerOf = ({ value }: Item) => value.trim();

function linksOf(person: Item): Link[] {
  const link = (item: Item, event?: Item) => ({ family: pointerOf(item), child: person.id!, item, event });
  return [
    ...partsOf(person, "FAMC").map((item) => link(item)),
    ...partsOf(person, "BIRT", "ADOP").flatMap((event) => partsOf(event, "FAMC").map((item) => link(item, event))),
  ];
}

/** A family may name its members, or they may name it, or both. */
export function familiesOf(records: readonly Item[], people: readonly Item[]): Family[] {
  const links = groupBy(people.flatMap(linksOf), ({ family }) => family);
  const claims = groupBy(
    people.flatMap((person) => valuesAt(person, ["FAMS"]).map((family) => ({ family, person }))),
    ({ family }): string | undefined => family,
  );
  const families = records.map((record) => {
    const partners = partsOf(record, "HUSB", "WIFE")
      .map((item) => ({ id: pointerOf(item), role: item.tag as Role }))
      .filter(({ id }) => id !== NOBODY && id !== "");
    for (const { person } of claims.get(record.id) ?? []) {
      if (partners.length > 1 || partners.some(({ id }) => id === person.id)) continue;
      const isWife = partners.length > 0 ? partners[0].role === "HUSB" : valueAt(person, "SEX") === "F";
      partners.push({ id: person.id!, role: isWife ? "WIFE" : "HUSB" });
    }
    const listed = partsOf(record, "CHIL").map((item): Link => ({ child: pointerOf(item), item }));
    const children = groupBy([...(links.get(record.id) ?? []), ...listed], ({ child }) => child);
    children.delete(NOBODY);
    const parentages = [...children.values()].flatMap((own) => partners.map((partner) => parentageOf(own, partner)));
    return { record, partners, parentages };
  });

  // Whoever adopts alone has usually married the child's own parent, unless the file names another.
  const all = families.flatMap(({ parentages }) => parentages);
  const stated = groupBy(
    all.filter(({ relation, status, isAssumed }) => relation === BIRTH && status !== "disproven" && !isAssumed),
    ({ child }) => child,
  );
  for (const each of all)
    if (
      each.isAssumed &&
      stated.get(each.child)?.some(({ role, parent }) => role === each.role && parent !== each.parent)
    )
      each.relation = STEP;
  return families;
}
