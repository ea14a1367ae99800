// The names in a TEI letter, and which of them are one person.
import { best, groupBy, unique } from "../../util/arrays";
import { asLabel, fold } from "../../util/strings";
import { namesNobody } from "../../text/placeholders";
import { childrenOf, type XmlElement } from "./xml-tree";

const NAME_PART = /^(\w*[nN]ame|nameLink|settlement|district|region|country)$/;
/** An editor's remarks and deletions are no part of a name. */
const ASIDE = /^(note|del|idno|certainty)$/;

function wordsOf(element: XmlElement): string {
  const { name, attributes, content } = element;
  if (ASIDE.test(name)) return "";
  if (name === "lb") return attributes.break === "no" ? "" : " ";
  const readings = name === "choice" ? childrenOf(element) : [];
  if (readings.length > 0) return wordsOf(readings.find((each) => /^(reg|expan|corr)$/.test(each.name)) ?? readings[0]);
  const isPart = (child: XmlElement | string | undefined) => typeof child === "object" && NAME_PART.test(child.name);
  return content.reduce<string>((text, child, at) => {
    const isApart = isPart(child) && isPart(content[at - 1]) && !/['’-]$/.test(text);
    return text + (isApart ? " " : "") + (typeof child === "string" ? child : wordsOf(child));
  }, "");
}

/** A name's text. Its parts are separate words, even where no space stands between their tags. */
export const nameOf = (element: XmlElement): string => asLabel(wordsOf(element));

const UNKNOWN = /^(unknown|unidentified|unnamed|unbekannt\w*|unidentifiziert\w*|onbekende|non identifiee?)$/;
const ANYONE =
  /\b(an?|eine?|une?|to|persons?|persona|personne|recipient|addressee|sender|correspond[ae]nte?|author|writer|man|woman|lady|empfanger(in)?|absender(in)?|adressat(in)?|destinataire|expediteur|destinatario|mittente|remitente)\b/g;

function isNobody(name: string): boolean {
  const rest = asLabel(
    fold(name)
      .replace(ANYONE, "")
      .replace(/[[\](),?]/g, ""),
  );
  return (
    namesNobody(name) || !/[\p{L}\p{N}]/u.test(name) || UNKNOWN.test(rest) || (rest.length > 3 && namesNobody(rest))
  );
}

/** The same record of an authority is written with and without https, www and a last slash. */
const idsIn = (pointers: readonly string[]) =>
  unique(pointers.map((id) => id.replace(/^https?:\/\/(www\.)?|\/$/g, ""))).filter((id) => id && !/unknown$/i.test(id));

interface Mention {
  name: string;
  ids: string[];
  key?: string;
  isPhrase: boolean;
}

/** `ref` is a list. `key` is one text that may have spaces, except on a phrase that says it stands for several people. */
function mentionOf(element: XmlElement): Mention {
  const { ref = "", key = "", type = "" } = element.attributes;
  const isPhrase = element.name === "rs";
  const refs = idsIn(ref.split(/\s+/));
  const keys = idsIn(isPhrase && type.endsWith("s") ? key.split(/\s+/) : [asLabel(key)]);
  return {
    name: nameOf(element),
    ids: ref.trim() ? refs : keys,
    key: keys.length === 1 ? keys[0] : undefined,
    isPhrase,
  };
}

const authorityOf = (id: string) => id.replace(/[^/#:]*$/, "");

/** Ids of several authorities are one person's. Those of one authority are several people's, if the file knows them apart. */
function peopleIn(mention: Mention, knownAlone: ReadonlySet<string>): Mention[] {
  const [first = []] = groupBy(mention.ids, authorityOf).values();
  const known = first.filter((id) => knownAlone.has(id));
  if (first.length < 2 || known.length < (mention.isPhrase ? 1 : 2)) return [mention];
  return first.map((id) => ({ ...mention, ids: [id], name: knownAlone.has(id) ? "" : mention.name }));
}

/** Gives for each id the earliest of those that are the same person's. */
function joinIds(mentions: readonly Mention[]): (id: string) => string {
  const groups = new Map<string, { order: number; ids: string[] }>();
  for (const { ids } of mentions) {
    for (const id of ids) if (!groups.has(id)) groups.set(id, { order: groups.size, ids: [id] });
    const [kept, ...others] = unique(ids.map((id) => groups.get(id)!)).sort((a, b) => a.order - b.order);
    for (const id of others.flatMap((other) => other.ids)) {
      kept.ids.push(id);
      groups.set(id, kept);
    }
  }
  return (id) => groups.get(id)!.ids[0];
}

interface Person {
  name: string;
  id: string;
}

/** The people whom each element names. Someone unknown is none, since all such would otherwise be one person. */
export function identify(elements: readonly XmlElement[]): Map<XmlElement, Person[]> {
  const written = elements.map(mentionOf);
  const isSingle = ({ ids }: Mention) => unique(ids.map(authorityOf)).length === ids.length;
  const knownAlone = new Set(written.filter(isSingle).flatMap(({ ids }) => ids));
  const parted = written.map((mention) => peopleIn(mention, knownAlone));
  const mentions = parted.flat();
  const joined = joinIds(mentions);
  const ownId = ({ ids }: Mention) => (ids.length > 0 ? joined(ids[0]) : undefined);

  /** The id that goes with a name or a key, if only one does. */
  const soleIds = (some: Mention[], textOf: (mention: Mention) => string | undefined) =>
    new Map(
      [...groupBy(some, textOf)].map(([text, own]) => {
        const ids = unique(own.flatMap((mention) => ownId(mention) ?? []));
        return [text, text && ids.length === 1 ? ids[0] : undefined];
      }),
    );
  const hasOnlyKey = ({ ids, key }: Mention) => ids.length === 1 && ids[0] === key;
  const byKey = soleIds(
    mentions.filter((mention) => !hasOnlyKey(mention)),
    ({ key }) => key,
  );
  const byName = soleIds(mentions, ({ name }) => name);
  const nobodies = new Set([...byName.keys()].filter((name) => isNobody(name!)));
  const idOf = (mention: Mention) =>
    (hasOnlyKey(mention) ? byKey.get(mention.key) : undefined) ??
    ownId(mention) ??
    (nobodies.has(mention.name) ? undefined : byName.get(mention.name));

  const names = new Map<string, string>();
  for (const [id, own] of groupBy(mentions, idOf)) {
    const spellings = groupBy(own, ({ name }) => name);
    // A phrase such as "his brother" labels someone only for want of a name.
    const scoreOf = ([name, uses]: [string, Mention[]]) =>
      nobodies.has(name) ? name.length / 1e6 : uses.filter(({ isPhrase }) => !isPhrase).length + 0.5;
    if (id) names.set(id, best(spellings, scoreOf)![0]);
  }
  // An edition may give each unknown person an id. If it has only one such id, that stands for them all.
  const unknownIds = [...names].filter(([, name]) => name && nobodies.has(name));
  const catchAll = unknownIds.length === 1 ? unknownIds[0][0] : undefined;

  function personOf(mention: Mention): Person[] {
    const [{ name }, id] = [mention, idOf(mention)];
    if (id) return id === catchAll ? [] : [{ name: names.get(id) || id, id }];
    return nobodies.has(name) ? [] : [{ name, id: name }];
  }
  return new Map(elements.map((element, at) => [element, parted[at].flatMap(personOf)]));
}
