// From RDF's statements to nodes and edges: classes are types, labels are labels, and literals are attributes.
import { best, firstSorted, groupBy, share, unique } from "../../../util/arrays";
import { MOST_LINKED_TYPES } from "../../../model/formats";
import type { ReadOptions } from "../../../model/recipe";
import { listed } from "../../../util/wording";
import { graphTable } from "../../graph-table";
import type { Fields } from "../../objects";
import type { OpenTable } from "../../types";
import { fieldName, isBlank, labelIn, localName, RDF, withSteadyBlanks, type Statement } from "./terms";

/** Classes that nearly anything has. */
const VAGUE = /[#/](NamedIndividual|Thing|Resource|Item)$/;
/** Predicates that give an address of their subject, however many others have it too. */
const ADDRESSES =
  /[#/](\w*[pP]age|url|seeAlso|sameAs|(exact|close)Match|depiction|image|license|isDefinedBy|identifier)$/;
const SCHEMA = /[#/](Class|\w*Property|Ontology)$/;

/** Replaces each RDF list with its members. */
function withoutLists(statements: readonly Statement[]): Statement[] {
  const linksOf = (name: string) =>
    new Map(statements.filter(({ predicate }) => predicate === RDF + name).map((each) => [each.subject, each]));
  const [firsts, rests] = [linksOf("first"), linksOf("rest")];
  return statements.flatMap((statement) => {
    if (firsts.has(statement.subject) || statement.object === `${RDF}nil`) return [];
    const members = new Set<Statement>();
    for (
      let at = statement.object;
      !statement.isLiteral && firsts.has(at) && !members.has(firsts.get(at)!);
      at = rests.get(at)?.object ?? ""
    )
      members.add(firsts.get(at)!);
    return members.size === 0
      ? statement
      : Array.from(members, (member) => ({ ...member, subject: statement.subject, predicate: statement.predicate }));
  });
}

/** Types a resource by its commonest class that is not vague, so that there are few types. */
function typer(statements: readonly Statement[], nameOf: (id: string) => string) {
  const typings = statements.filter(({ predicate }) => predicate === `${RDF}type`);
  const [classesOf, members] = [groupBy(typings, ({ subject }) => subject), groupBy(typings, ({ object }) => object)];
  const everyone = classesOf.size;
  const rank = (id: string) =>
    VAGUE.test(id) ? 0 : members.get(id)!.length === everyone ? 1 : 1 + members.get(id)!.length;
  const chosen = new Map(
    Array.from(classesOf, ([subject, own]) => [
      subject,
      best(
        own.map(({ object }) => object),
        rank,
      )!,
    ]),
  );
  const kept = new Set(
    firstSorted(
      groupBy(chosen.values(), (id) => id),
      (a, b) => b[1].length - a[1].length,
      MOST_LINKED_TYPES,
    ).map(([id]) => id),
  );
  return (id: string) => {
    const classes = unique(classesOf.get(id)?.map(({ object }) => nameOf(object)) ?? []);
    const type = kept.has(chosen.get(id)!) ? nameOf(chosen.get(id)!) : "Resource";
    return {
      type,
      classes: classes.some((name) => name !== type) ? classes : undefined,
      isSchema: SCHEMA.test(chosen.get(id) ?? ""),
    };
  };
}

export function linkedTable(
  file: string,
  given: readonly Statement[],
  options: ReadOptions,
  notices: string[] = [],
): OpenTable {
  const language = options.language ?? "en";
  const statements = withoutLists([
    ...new Map(withSteadyBlanks(given).map((each) => [JSON.stringify(each), each])).values(),
  ]);
  const about = groupBy(statements, ({ subject }) => subject);
  const labels = new Map(Array.from(about, ([id, own]) => [id, labelIn(own, language)]));
  const nameOf = (id: string) => labels.get(id)?.object ?? localName(id);
  const typeOf = typer(statements, nameOf);
  const links = statements.filter(({ isLiteral, predicate }) => !isLiteral && predicate !== `${RDF}type`);
  const [into, outOf] = [groupBy(links, ({ object }) => object), groupBy(links, ({ subject }) => subject)];

  // A home page or a same-as is an address of its subject, and a blank node that holds only a date or an amount is that value.
  const isMereValue = ({ object, predicate }: Statement) =>
    (into.get(object)!.length === 1 || ADDRESSES.test(predicate)) &&
    (isBlank(object)
      ? !outOf.has(object) && !/name|title/i.test(labels.get(object)?.predicate ?? "")
      : !about.has(object));
  const describing = [...groupBy(links, ({ predicate }) => predicate).values()]
    .filter((own) => share(own, isMereValue) > 0.9)
    .flat();
  const asValues = new Set(describing.length < 0.9 * links.length ? describing.filter(isMereValue) : []);
  const joins = links.filter((link) => !asValues.has(link));

  function fieldsOf(id: string): Fields {
    const facts = (about.get(id) ?? []).flatMap((each) => {
      if (each.isLiteral) return each === labels.get(id) ? [] : { ...each, name: nameOf(each.predicate) };
      if (!asValues.has(each)) return [];
      const inner = about.get(each.object)?.filter(({ isLiteral }) => isLiteral);
      return (
        inner?.map((own) => ({ ...own, name: `${nameOf(each.predicate)} ${nameOf(own.predicate)}` })) ?? {
          ...each,
          name: nameOf(each.predicate),
        }
      );
    });
    const columns = Array.from(
      groupBy(facts, ({ name }) => fieldName(name)),
      ([name, own]) => {
        const inLanguage = own.filter((each) => each.language?.startsWith(language));
        const values = unique((inLanguage.length > 0 ? inLanguage : own).map(({ object }) => object));
        return [name, values.length > 1 ? values : values[0]];
      },
    );
    return Object.fromEntries(columns) as Fields;
  }

  const [joined, folded] = [
    new Set(joins.flatMap(({ subject, object }) => [subject, object])),
    new Set(Array.from(asValues, ({ object }) => object)),
  ];
  const nodes = unique([...about.keys(), ...joined]).flatMap((id) => {
    const { type, classes, isSchema } = typeOf(id);
    if (!joined.has(id) && (isSchema || folded.has(id) || !labels.get(id) || about.get(id)!.length === 1)) return [];
    return {
      id,
      label: isBlank(id) && !labels.get(id) ? `Unnamed ${type}` : nameOf(id),
      type,
      ...(classes && { classes }),
      ...fieldsOf(id),
    };
  });
  const edges = joins.map(({ subject, predicate, object }) => ({
    source: subject,
    target: object,
    relation: nameOf(predicate),
    directed: true,
  }));
  const imports = statements.filter(({ predicate }) => predicate.endsWith("/owl#imports")).map(({ object }) => object);
  if (imports.length > 0)
    notices.push(`Nothing is fetched, so what it imports is missing: ${listed(imports, { most: 3 })}.`);
  return graphTable(file, { nodes, edges, notices }, { ...options, language });
}
