import { InputError } from "../../util/errors";
import type { EdgeRule, NodeRule, Step } from "../../model/recipe";
import { LIFE_HEADERS as HEADERS, NAME_HEADER } from "../profile/preset-lexicon";
import { chosenColumn, derivation, type Preset, type Subject } from "./preset";
import { presetColumns } from "./profile";
import { bracketColumn, isText, likelyMaker, namedMaker, namedTitle, peopleType } from "./roles";

// "born Russia (now Latvia)", "born in Beirut, Lebanon 1950" and "born the Netherlands. 1904", but not "born 1936".
const BIRTHPLACE = String.raw`[Bb]orn (?:in )?(?:[^\d(,.]+, (?=\p{Lu}))?((?:the )?\p{Lu}[^\d(,]*?)(?:\.?\s*[(,;\d]|\. | of \S+ parents|\.?$)`;
const NATIONALITY = String.raw`^(\p{Lu}[^\d,.(]*?)\s*(?:[,.(]|$)`;
const DIED = String.raw`†|\b(?:gest\.|gestorben|morte? en|morto|fallecid[oa]|overleden)`;
const YEAR_OF_BIRTH = String.raw`^(?!.*\b(?:active|est|founded|died)\b\D*\d)(?!\D*(?:${DIED}))\D*(\d{4})|born\D*(\d{4})`;
const YEAR_OF_DEATH = String.raw`^(?!.*\b(?:active|est|founded)\b)\D*\d{4}\s*[–-]\D*(\d{4})|(?:died|${DIED})\D*(\d{4})`;
const GENDERS = [
  ["male", "Male"],
  ["m", "Male"],
  ["female", "Female"],
  ["f", "Female"],
  ["unknown", ""],
];
const NO_NATIONALITY = [
  ["Nationality unknown", ""],
  ["Unknown", ""],
  ["Various", ""],
];

export function biographyRoles(subject: Subject) {
  const columns = presetColumns(subject.sample);
  const find = (pattern: RegExp) => columns.find(({ header }) => pattern.test(header));
  const facts = {
    biography: find(HEADERS.biography),
    nationality: find(HEADERS.nationality),
    gender: find(HEADERS.gender),
    born: find(HEADERS.born),
    died: find(HEADERS.died),
    birthplace: find(HEADERS.birthplace),
  };
  const rest = columns.filter((column) => isText(column) && !Object.values(facts).includes(column));
  const named = rest.find(({ header }) => NAME_HEADER.test(header));
  const person = chosenColumn(subject, "artist") ?? namedMaker(rest) ?? named ?? likelyMaker(rest);
  const isOfWorks = namedTitle(columns) !== undefined && namedMaker(rest) !== undefined;
  const id = find(/^(constituent|artist|person|author) ?id$/) ?? (isOfWorks ? undefined : find(/^id$/));
  return { columns, facts, person, id, isOfWorks };
}

export const biographies: Preset = {
  name: "biographies",
  title: "People and the facts of their lives",
  settings: { artist: { title: "People", takes: "column" } },

  fit(subject) {
    const { facts, person, isOfWorks } = biographyRoles(subject);
    const found = Object.values(facts).filter(Boolean).length;
    // Begin and end dates alone may as well be an exhibition's.
    const isOfLives =
      [facts.biography, facts.nationality, facts.gender, facts.birthplace].some(Boolean) ||
      facts.born?.header !== "begin date";
    if (!person || !isOfLives || (found < 2 && !facts.biography?.header.includes("bio"))) return 0;
    return isOfWorks ? 0.7 : 4.5;
  },

  propose(subject) {
    const { sample } = subject;
    const { columns, facts, person, id, isOfWorks } = biographyRoles(subject);
    const given = Object.values(facts).filter((column) => column !== undefined);
    if (!person || given.length === 0) {
      throw new InputError(
        `${sample.name} needs a column of people and one of life facts, such as a biography or a year of birth, for the preset "biographies".`,
      );
    }

    const steps: Step[] = [];
    /** Adds a step if its column exists, and returns the name of its result. */
    const derive = (step: string, from: string | undefined, wanted: string, options: object = {}) => {
      if (from === undefined) return undefined;
      const added = derivation(sample, step, from, wanted, options);
      steps.push(added);
      return added.as;
    };
    const type = peopleType(person, columns);
    const countFrom = bracketColumn(columns)?.name;
    // In a table of people with ids, a row is one person or firm, whatever commas its name holds.
    const isOneEach = id !== undefined && !isOfWorks && countFrom === undefined;
    const shared = [...given, ...(id ? [id] : [])].map(({ name }) => name);
    const who = isOneEach
      ? derive("names", person.name, type, { commas: "belong to the name" })!
      : derive("people", person.name, type, { columns: shared, ...(countFrom && { countFrom }) })!;

    const biography = facts.biography?.name;
    const fromBiography = (wanted: string, pattern: string) =>
      derive("extract", biography, wanted, { pattern, ignoreCase: false });
    const born = derive("year", facts.born?.name ?? fromBiography("Born", YEAR_OF_BIRTH), "Born", { pick: "earliest" });
    const died = derive("year", facts.died?.name ?? fromBiography("Died", YEAR_OF_DEATH), "Died", { pick: "latest" });
    const gender = derive("lookup", facts.gender?.name, "Gender", { table: GENDERS });
    const isWordy = facts.biography?.header.includes("bio");
    const nationality = derive(
      "lookup",
      facts.nationality?.name ?? (isWordy ? fromBiography("Nationality", NATIONALITY) : undefined),
      "Nationality",
      { table: NO_NATIONALITY },
    );

    const place = facts.birthplace
      ? derive("extract", facts.birthplace.name, "Country", { pattern: "[^,]+$" })
      : isWordy
        ? fromBiography("Country", BIRTHPLACE)
        : undefined;
    const stated = derive("lookup", place, place ?? "", { builtIn: "Names of countries" });
    const likely = derive("lookup", nationality, "Country by nationality", {
      builtIn: "Country of each nationality",
      others: "empty",
    });
    const today = stated && likely ? derive("fill", stated, stated, { fallback: likely }) : (stated ?? likely);
    const country = born ? derive("states", today, today ?? "", { historical: false, yearFrom: born }) : today;
    const atBirth = derive("lookup", country, "Nationality at birth", {
      builtIn: "Nationality of each country",
      others: "empty",
    });

    const ties: [column: string | undefined, type: string, relation: string, isInferred?: boolean][] = [
      [born, "Year", "born"],
      [died, "Year", "died"],
      [nationality, "Nationality", "nationality"],
      [atBirth, "Nationality", "nationality at birth", true],
      [country, "Country", "born in", !stated],
      [gender, "Gender", "gender"],
    ];
    const nodes: NodeRule[] = [{ column: who, type, idColumn: id?.name }];
    const edges: EdgeRule[] = [];
    for (const [column, own, relation, inferred] of ties) {
      if (column === undefined) continue;
      nodes.push({ column, type: own });
      edges.push({ from: who, to: column, relation, directed: true, ...(inferred && { inferred }) });
    }
    return { steps, model: { nodes, edges, yearColumn: born ?? died, untilColumn: born && (died ?? born) } };
  },
};
