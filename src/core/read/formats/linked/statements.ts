// From RDF's statements to nodes and edges: classes are types, labels are labels, and literals are attributes.
import { best, firstSorted, groupBy, share, unique } from "../../../util/arrays";
import { MOST_LINKED_TYPES } from "../../../model/formats";
import { listed } from "../../../util/wording";
import type { GraphRecords } from "../../graph-table";
import type { Fields } from "../../objects";
import { withoutCollections } from "./collections";
import {
  fieldName,
  isBlank,
  labelIn,
  localName,
  TYPE,
  withoutRepeats,
  withSteadyBlanks,
  type Statement,
} from "./terms";

/** Classes that nearly anything has. */
const VAGUE = /[#/](NamedIndividual|Thing|Resource|Item)$/;
/** Predicates that give an address of their subject, however many others have it too. Wikidata's ids are "normalized". */
const ADDRESSES =
  /[#/:](\w*([pP]age|URL|Url|[wW]eb[sS]ite)|url|weblog|seeAlso|sameAs|(exact|close)Match|isPrimaryTopicOf|depiction|image|img|thumbnail|logo|license|isDefinedBy|identifier)$|-normalized\/P\d+$/;
/** A mailbox, a telephone, a picture or a whole site. */
const MERE_ADDRESS = /^(mailto|tel|fax|sms|geo|data):|\.(jpe?g|png|gif|svg|tiff?|webp)(\?.*)?$|^https?:\/\/[^/#]+\/?$/i;
const AGENT = /[#/:_](Person|Agent|Organi[sz]ation|Group|Actor)$/;
const SCHEMA = /[#/](Class|\w*Property|Ontology)$/;

/** Whether a blank node with these statements stands for a date, an amount or the like, and not for someone or something. */
function holdsValue(own: readonly Statement[], label: Statement | undefined): boolean {
  const isAgent = own.some(({ predicate, object }) => predicate === TYPE && AGENT.test(object));
  const hasFacts = own.some(
    (each) => each.isLiteral && (each.predicate !== label?.predicate || /^\d/.test(each.object)),
  );
  return hasFacts && !isAgent && !/name|title/i.test(label?.predicate ?? "");
}

/** Types a resource by its commonest class that is not vague, so that there are few types. */
function typer(statements: readonly Statement[], nameOf: (id: string) => string) {
  const typings = statements.filter(({ predicate }) => predicate === TYPE);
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

export function linkedGraph(given: readonly Statement[], language: string, notices: string[] = []): GraphRecords {
  const statements = withoutCollections(withoutRepeats(withSteadyBlanks(given)));
  const about = groupBy(statements, ({ subject }) => subject);
  const labels = new Map(Array.from(about, ([id, own]) => [id, labelIn(own, language)]));
  const names = new Map<string, string>();
  const nameOf = (id: string) => labels.get(id)?.object ?? names.get(id) ?? names.set(id, localName(id)).get(id)!;
  const typeOf = typer(statements, nameOf);
  const links = statements.filter(({ isLiteral, predicate }) => !isLiteral && predicate !== TYPE);
  const [into, outOf] = [groupBy(links, ({ object }) => object), groupBy(links, ({ subject }) => subject)];

  // A home page or a same-as is an address of its subject, and a blank node that holds only a date or an amount is that value.
  const isMereValue = ({ object, predicate }: Statement) => {
    const isOwn = into.get(object)!.length === 1;
    return isBlank(object)
      ? (isOwn || ADDRESSES.test(predicate)) &&
          !outOf.has(object) &&
          holdsValue(about.get(object) ?? [], labels.get(object))
      : !about.has(object) && (ADDRESSES.test(predicate) || (isOwn && MERE_ADDRESS.test(object)));
  };
  const describing = [...groupBy(links, ({ predicate }) => predicate).values()]
    .filter((own) => share(own, isMereValue) > 0.9)
    .flat();
  const asValues = new Set(describing.length < 0.9 * links.length ? describing.filter(isMereValue) : []);
  const joins = links.filter((link) => !asValues.has(link));

  function fieldsOf(id: string): Fields {
    const label = labels.get(id);
    const facts = (about.get(id) ?? []).flatMap((each) => {
      if (each.isLiteral ? each === label : !asValues.has(each)) return [];
      const name = nameOf(each.predicate);
      const inner = each.isLiteral ? undefined : about.get(each.object)?.filter(({ isLiteral }) => isLiteral);
      return inner?.map((fact) => ({ fact, name: `${name} ${nameOf(fact.predicate)}` })) ?? { fact: each, name };
    });
    const fields: Fields = {};
    for (const [name, own] of groupBy(facts, ({ name }) => fieldName(name))) {
      const inLanguage = own.filter(({ fact }) => fact.language?.split("-")[0] === language);
      const values = unique((inLanguage.length > 0 ? inLanguage : own).map(({ fact }) => fact.object));
      fields[name] = values.length > 1 ? values : values[0];
    }
    return fields;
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
  const described = unique(Array.from(asValues, ({ predicate }) => nameOf(predicate)));
  if (described.length > 0)
    notices.push(
      `Links that give only an address or a value are read as attributes: ${listed(described, { most: 4 })}.`,
    );
  const imports = statements.filter(({ predicate }) => predicate.endsWith("/owl#imports")).map(({ object }) => object);
  if (imports.length > 0)
    notices.push(`Nothing is fetched, so what it imports is missing: ${listed(imports, { most: 3 })}.`);
  return { nodes, edges, notices };
}
