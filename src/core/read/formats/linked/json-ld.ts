// The browser's build, since Node's brings a client for fetching contexts.
import jsonld from "jsonld/dist/jsonld.esm.min.js";
import { groupBy, share } from "../../../util/arrays";
import { InputError, reasonOf } from "../../../util/errors";
import { listed } from "../../../util/wording";
import { isFields, scalarText, type Fields } from "../../objects";
import { parseDocuments, withoutFrame } from "../json-syntax";
import { linkedReader } from "./reader";
import { BASE, isNaming, TYPE, type Statement } from "./terms";

/** Without this, a term that no context defines would be dropped. */
const OWN_TERMS = { "@vocab": `${BASE}terms#` };
/** Replaces a remote context with the definitions that nearly all contexts have. */
const STAND_IN = { "@context": { ...OWN_TERMS, id: "@id", type: "@type" } };

const listOf = (value: unknown): Fields[] =>
  Array.isArray(value)
    ? value.flatMap(listOf)
    : !isFields(value)
      ? []
      : "@list" in value
        ? listOf(value["@list"])
        : [value];

/** A number, a truth value, and a text with a language or a datatype are never addresses. */
const isPlainText = ({ "@value": value, "@type": type, "@language": language }: Fields) =>
  typeof value === "string" &&
  !language &&
  (!type || /anyURI$|URL$/.test(scalarText(type))) &&
  !/^[-+\d.,]*$/.test(value);

/**
 * Only a context says that a text is an address, so one that is some node's id is taken for a link. A mere word may be
 * an id by chance, unless most of its predicate's texts are ids.
 */
function linksAmong(texts: readonly Statement[], ids: ReadonlySet<string>): Statement[] {
  const isId = ({ subject, object }: Statement) => object !== subject && ids.has(object);
  return [...groupBy(texts, ({ predicate }) => predicate)].flatMap(([predicate, own]) => {
    const areIds = share(own, isId) > 0.5;
    return isNaming(predicate) ? [] : own.filter((each) => isId(each) && (areIds || /[:/#]/.test(each.object)));
  });
}

/** Reads the expanded form, because the library's own conversion drops every address that is not quite valid. */
function statementsIn(expanded: unknown): Statement[] {
  const statements: Statement[] = [];
  const texts: Statement[] = [];
  let blanks = 0;
  function visit(node: Fields): string {
    const subject = typeof node["@id"] === "string" ? node["@id"] : `_:unnamed ${blanks++}`;
    for (const type of [node["@type"] ?? []].flat())
      statements.push({ subject, predicate: TYPE, object: scalarText(type), isLiteral: false });
    for (const [predicate, values] of Object.entries(isFields(node["@reverse"]) ? node["@reverse"] : {}))
      for (const other of listOf(values))
        statements.push({ subject: visit(other), predicate, object: subject, isLiteral: false });
    for (const inner of listOf([node["@graph"], node["@included"]].flat())) visit(inner);
    for (const [predicate, values] of Object.entries(node))
      for (const value of predicate.startsWith("@") ? [] : listOf(values)) {
        statements.push(
          "@value" in value
            ? {
                subject,
                predicate,
                object: scalarText(value["@value"]),
                isLiteral: true,
                language: value["@language"] as string | undefined,
              }
            : { subject, predicate, object: visit(value), isLiteral: false },
        );
        if (isPlainText(value)) texts.push(statements.at(-1)!);
      }
    return subject;
  }
  listOf(expanded).forEach(visit);
  const links = new Set(linksAmong(texts, new Set(statements.map(({ subject }) => subject))));
  return statements.map((each) => (links.has(each) ? { ...each, isLiteral: false } : each));
}

export const readJsonLd = linkedReader(async (name, text) => {
  const documents = parseDocuments(name, withoutFrame(text)).flat();
  const missing = new Set<string>();
  const documentLoader = (url: string) => (missing.add(url), Promise.resolve({ documentUrl: url, document: STAND_IN }));
  const expanded = await jsonld
    .expand(documents, { documentLoader, expandContext: OWN_TERMS, base: null })
    .catch((error: unknown) => {
      throw new InputError(
        `${name} is not valid JSON-LD (${reasonOf(error).replace(/\.$/, "")}). Set format to json to read it as plain JSON.`,
      );
    });
  const notices =
    missing.size > 0
      ? [
          `Nothing is fetched, so the context at ${listed([...missing], { most: 2 })} is missing. Its terms are read as they are written.`,
        ]
      : [];
  return { statements: statementsIn(expanded), notices };
});
