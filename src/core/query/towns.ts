// Places nodes that are towns, or that have a town as an attribute.
import largest from "virtual:largest-towns";
import { share, unique } from "../util/arrays";
import { lazy } from "../util/memo";
import type { Attribute } from "../model/attribute";
import { middleOfCountry, placeKey } from "../text/country-places";
import type { TownMatch } from "../text/gazetteer";
import { headed } from "../text/header-words";
import type { Attributes } from "./attributes/attributes";

/** What a node's town is called in the file, and where it is if it was found. */
export type NamedTown = Partial<TownMatch> & { name: string };

const isTownHeader = headed(
  /^(city|cities|towns?|hometown|(birth|death)?places?|location|locality|residence|ports?|(geburts|sterbe|wohn)?ort|stadt|ville|lieu|ciudad|lugar|citta|luogo|cidade|stad|plaats)$/,
);
const isPersonHeader = headed(
  /^(persons?|people|(sur|fore)name|authors?|artists?|actors?|characters?|senders?|players?|members?|friends?|parents?|child|father|mother|spouse|employees?|managers?|students?|teachers?|users?)$/,
);
/** Towns that are as likely to be people, and so are no sign that a type is one of towns. */
const ALSO_PEOPLE = new Set(
  `ada adelaide alexandria allen ana anna augusta aurora austin carolina charlotte chester cleveland columbus constantine
  dallas david davis denver douglas elizabeth eugene florence george gilbert hamilton henderson houston irving jackson
  kingston lincoln lorraine madison marina mary mercedes milan montgomery nancy nelson olympia orlando paris phoenix preston
  regina salvador santiago santos savannah sofia sophia sydney tyler valencia victoria vienna warren washington wellington
  york`.split(/\s+/),
);
/** The share of the names that must be towns, with a header that says so and without one. */
const LEAST_FOUND = { headed: 0.3, unheaded: 0.7 };
/** Without a header, this share of the names must be among the very largest towns before the others are loaded. */
const LEAST_LARGEST = 0.05;
const SAMPLED = 300;

const largestKeys = lazy(() => new Set(largest.split("\n").map(placeKey)));
const townKey = (name: string) => placeKey(name.split(/[,(]/)[0].trim());

function mayBeTowns(names: readonly string[]): boolean {
  const sample = names.slice(0, SAMPLED);
  const unlikePeople = sample.filter((name) => !ALSO_PEOPLE.has(placeKey(name))).map(townKey);
  const large = unlikePeople.filter((key) => largestKeys().has(key));
  return unlikePeople.length >= Math.max(2, sample.length / 2) && large.length >= LEAST_LARGEST * sample.length;
}

/** Undefined unless enough of the names are towns. A country among them stands at its middle. */
async function lookUp(names: (string | undefined)[], least: number): Promise<(NamedTown | undefined)[] | undefined> {
  const distinct = unique(names).filter((name) => name !== undefined);
  if (distinct.length === 0) return undefined;
  const { findTowns } = await import("../text/gazetteer");
  const towns = findTowns(distinct.filter((name) => !middleOfCountry(name)));
  const given = names.filter((name) => name !== undefined);
  if (towns.size === 0 || share(given, (name) => towns.has(name) || middleOfCountry(name)) < least) return undefined;
  return names.map((name) =>
    name === undefined ? undefined : { name, ...(towns.get(name) ?? { position: middleOfCountry(name) }) },
  );
}

/** The attributes whose headers say that they hold a town. */
export async function townAttributes(attributes: Attributes): Promise<Attribute[]> {
  const found = [];
  for (const name of attributes.names("node").filter(isTownHeader)) found.push(await attributes.named("node", name));
  return found.filter((attribute) => attribute !== undefined).filter(({ kind }) => kind !== "coordinates");
}

export const textAt = (attribute: Attribute, node: number): string | undefined => {
  const value = attribute.valuesAt(node).at(0);
  return typeof value === "string" && /\p{L}/u.test(value) ? value : undefined;
};

/** The town of each of one type's nodes, and the attribute that gave it, if their labels did not. */
export async function townsOfType(type: string, nodes: number[], labels: readonly string[], attributes: Attributes) {
  const names = nodes.map((node) => labels[node]);
  const isHeaded = isTownHeader(type);
  if (isHeaded || (!isPersonHeader(type) && mayBeTowns(names))) {
    const towns = await lookUp(names, LEAST_FOUND[isHeaded ? "headed" : "unheaded"]);
    if (towns) return { towns, by: undefined };
  }
  for (const attribute of await townAttributes(attributes)) {
    const texts = nodes.map((node) => textAt(attribute, node));
    const towns = await lookUp(texts, LEAST_FOUND.headed);
    if (towns) return { towns, by: attribute.title };
  }
  return undefined;
}
