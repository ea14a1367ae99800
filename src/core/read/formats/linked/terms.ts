import { best, groupBy } from "../../../util/arrays";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const TYPE = `${RDF}type`;

/** Relative addresses are resolved against this placeholder. */
export const BASE = "file:///";

export interface Statement {
  subject: string;
  predicate: string;
  object: string;
  isLiteral: boolean;
  language?: string;
}

interface Term {
  termType: string;
  value: string;
  language?: string;
}

const idOf = ({ termType, value }: Term) => (termType === "BlankNode" ? `_:${value}` : value);

/** Converts a quad from the RDF/JS libraries. */
export const statementOf = ({
  subject,
  predicate,
  object,
}: Record<"subject" | "predicate" | "object", Term>): Statement => ({
  subject: idOf(subject),
  predicate: predicate.value,
  object: idOf(object),
  isLiteral: object.termType === "Literal",
  language: object.language || undefined,
});

export const isBlank = (id: string): boolean => id.startsWith("_:");

/** An encyclopaedia's titles may have slashes, as AC/DC has. */
const ARTICLE = /^https?:\/\/[^/]*(?:dbpedia\.org\/resource|wikipedia\.org\/wiki)\/([^#]+)$/;

/** The end of an address. A bare number keeps the word before it, and a colon parts only an address that has no path. */
export function localName(id: string): string {
  const address = id.replace(/#(this|me)$|[#/]+$/, "").slice(-300);
  const end = address.includes("/") ? /[^#/:]+\/\d+$|[^#/]*$/ : /[^#:]*$/;
  const name = ARTICLE.exec(address)?.[1] ?? (end.exec(address)![0] || id);
  try {
    return decodeURIComponent(name).replaceAll("_", " ").trim() || id;
  } catch {
    return name;
  }
}

/** Renames a literal that would clash with one of the columns that identify a node. */
export const fieldName = (name: string): string =>
  /^(id|label|type|classes|__proto__)$/i.test(name) ? `other ${name}` : name;

/** The predicates that give a label, best first. */
const LABELS = [
  /prefLabel$/,
  /[#/:]label$/,
  /[#/:](name|fn|preferredName\w*|authoritativeLabel)$/,
  /[#/:](title|headline)$/,
  /(name|title|label)$/i,
];
const NAME_PARTS = [/(givenName|firstName|forename)$/i, /(familyName|lastName|surname)$/i];

const TITLE_RANK = 3;
/** In FOAF and vCard a title is a form of address or a post, and these others are so anywhere. */
const NO_NAME = /(vcard\S*[#/:]title|(job|honorific|academic|noble|nobility|courtesy)_?title)$/i;
const HONORIFIC = /^((mr|mrs|ms|mx|miss|dr|prof|professor|sir|dame|rev|herr|frau|mme|mlle)\b\.? ?)+$/i;

export const isNaming = (predicate: string): boolean => LABELS.some((pattern) => pattern.test(predicate));

/** The label in the wanted language, or else with no language, or else in English. A name comes before a title. */
export function labelIn(statements: readonly Statement[], wanted: string): Statement | undefined {
  const literals = statements.filter(({ isLiteral, object }) => isLiteral && object.trim() !== "");
  const parts = NAME_PARTS.flatMap((pattern) => literals.find(({ predicate }) => pattern.test(predicate)) ?? []);
  const whole =
    parts.length > 0 ? [{ ...parts[0], predicate: ":name", object: parts.map(({ object }) => object).join(" ") }] : [];
  const isPerson =
    parts.length > 0 || statements.some(({ predicate, object }) => predicate === TYPE && /Person$/.test(object));
  const isHonorific = ({ predicate, object }: Statement) =>
    /title$/i.test(predicate) && (isPerson || NO_NAME.test(predicate) || HONORIFIC.test(object));
  // Wikidata tags a label that serves for all languages as "mul".
  const tongueOf = ({ language = "mul" }: Statement) =>
    language.split("-")[0] === wanted ? 3 : language === "mul" ? 2 : Number(language.split("-")[0] === "en");
  function fitness(each: Statement): number {
    const [rank, tongue] = [LABELS.findIndex((pattern) => pattern.test(each.predicate)), tongueOf(each)];
    return tongue - (rank > TITLE_RANK ? 10 : rank === TITLE_RANK && tongue < 3 ? 5 : rank / 10);
  }
  return best(
    [...literals, ...whole].filter((each) => isNaming(each.predicate) && !isHonorific(each)),
    fitness,
  );
}

/** Parsers keep counting blank nodes from one read to the next, but the sheets of edges and nodes must use the same ids. */
export function withSteadyBlanks(statements: readonly Statement[]): Statement[] {
  const numbers = new Map<string, string>();
  const steady = (id: string) =>
    isBlank(id) ? (numbers.get(id) ?? numbers.set(id, `_:${numbers.size}`).get(id)!) : id;
  return statements.map(({ subject, predicate, object, isLiteral, language }) => ({
    subject: steady(subject),
    predicate,
    object: isLiteral ? object : steady(object),
    isLiteral,
    language,
  }));
}

/** A graph is a set of statements, but a file may repeat one. */
export function withoutRepeats(statements: readonly Statement[]): Statement[] {
  const repeats = new Set<Statement>();
  for (const own of groupBy(statements, ({ subject }) => subject).values())
    for (const alike of groupBy(own, ({ object }) => object).values())
      if (alike.length > 1)
        for (const same of groupBy(alike, ({ predicate, isLiteral, language }) =>
          [predicate, isLiteral, language].join(),
        ).values())
          for (const each of same.slice(1)) repeats.add(each);
  return statements.filter((each) => !repeats.has(each));
}
