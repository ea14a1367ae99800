import { best } from "../../../util/arrays";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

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

/** The end of an address. A bare number keeps the word before it. */
export function localName(id: string): string {
  const name = /[^#/:]+\/\d+$|[^#/:]*$/.exec(id.replace(/[#/]+$/, "").slice(-300))![0] || id;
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

/** The label in the wanted language, or else with no language, or else in English. */
export function labelIn(statements: readonly Statement[], wanted: string): Statement | undefined {
  const literals = statements.filter(({ isLiteral, object }) => isLiteral && object.trim() !== "");
  const parts = NAME_PARTS.flatMap((pattern) => literals.find(({ predicate }) => pattern.test(predicate)) ?? []);
  const whole =
    parts.length > 0 ? [{ ...parts[0], predicate: ":name", object: parts.map(({ object }) => object).join(" ") }] : [];
  const rankOf = ({ predicate }: Statement) => LABELS.findIndex((pattern) => pattern.test(predicate));
  const tongueOf = ({ language }: Statement) =>
    language?.split("-")[0] === wanted ? 3 : !language ? 2 : Number(language.startsWith("en"));
  return best(
    [...literals, ...whole].filter((each) => rankOf(each) >= 0),
    (each) => tongueOf(each) - (rankOf(each) < 4 ? rankOf(each) / 10 : 10),
  );
}

/** Parsers keep counting blank nodes from one read to the next, but the sheets of edges and nodes must use the same ids. */
export function withSteadyBlanks(statements: readonly Statement[]): Statement[] {
  const numbers = new Map<string, string>();
  const steady = (id: string) =>
    isBlank(id) ? (numbers.get(id) ?? numbers.set(id, `_:${numbers.size}`).get(id)!) : id;
  return statements.map((each) => ({
    ...each,
    subject: steady(each.subject),
    object: each.isLiteral ? each.object : steady(each.object),
  }));
}
