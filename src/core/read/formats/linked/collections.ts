// RDF's lists and containers only hold several objects together, so their members stand in their place.
import { groupBy } from "../../../util/arrays";
import { isBlank, RDF, TYPE, type Statement } from "./terms";

const MEMBER = "http://www.w3.org/2000/01/rdf-schema#member";
const FIRST = `${RDF}first`;
const CONTAINERS = ["Seq", "Bag", "Alt"].map((name) => RDF + name);

/** The 2 of `rdf:_2`. Some files write `rdf:li` outside RDF/XML too, and so give no order. */
function placeOf({ predicate }: Statement): number | undefined {
  const place = predicate.startsWith(RDF) ? /^(?:_(\d+)|li)$/.exec(predicate.slice(RDF.length)) : null;
  return place ? Number(place[1] ?? 0) : predicate === MEMBER ? 0 : undefined;
}

const declaresContainer = ({ predicate, object }: Statement) => predicate === TYPE && CONTAINERS.includes(object);

/** What each list or container holds, in order. The rest of a list is a list within it. */
function contentsOf(statements: readonly Statement[]): Map<string, Statement[]> {
  const holds = (each: Statement) => each.predicate === FIRST || placeOf(each) !== undefined || declaresContainer(each);
  const holders = new Set(statements.filter(holds).map(({ subject }) => subject));
  const objects = new Set(
    statements.filter(({ object, isLiteral }) => !isLiteral && holders.has(object)).map(({ object }) => object),
  );
  const contents = new Map<string, Statement[]>([[`${RDF}nil`, []]]);
  const ofHolders = statements.filter(({ subject }) => holders.has(subject));
  for (const [id, own] of groupBy(ofHolders, ({ subject }) => subject)) {
    const said = (name: string) => own.filter(({ predicate }) => predicate === RDF + name);
    const members = own.filter((each) => placeOf(each) !== undefined);
    // A container that has a name or other facts, or that nothing points to, is a thing in its own right.
    const isMere = objects.has(id) && own.every((each) => placeOf(each) !== undefined || declaresContainer(each));
    if (said("first").length > 0) contents.set(id, [...said("first"), ...said("rest")]);
    else if (isMere && (isBlank(id) || own.some(({ predicate }) => predicate !== MEMBER)))
      contents.set(
        id,
        members.sort((a, b) => placeOf(a)! - placeOf(b)!),
      );
  }
  return contents;
}

export function withoutCollections(statements: readonly Statement[]): Statement[] {
  const contents = contentsOf(statements);
  return statements.flatMap((statement) => {
    const { subject } = statement;
    if (contents.has(subject)) return [];
    const predicate = placeOf(statement) === undefined ? statement.predicate : MEMBER;
    if (predicate === statement.predicate && !contents.has(statement.object)) return statement;
    const [members, waiting, opened] = [[] as Statement[], [statement], new Set<string>()];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const inner = next.isLiteral ? undefined : contents.get(next.object);
      if (!inner) members.push({ ...next, subject, predicate });
      else if (!opened.has(next.object)) {
        opened.add(next.object);
        for (let at = inner.length - 1; at >= 0; at--) waiting.push(inner[at]);
      }
    }
    return members;
  });
}
