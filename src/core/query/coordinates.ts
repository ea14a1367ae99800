// Where on earth nodes are: by their coordinates, by being countries, or by their towns.
import { groupBy, indices, share } from "../util/arrays";
import type { Attribute, AttributeValue } from "../model/attribute";
import type { Graph } from "../model/graph";
import { middleOfCode, middleOfCountry, type Position } from "../text/country-places";
import { headed } from "../text/header-words";
import type { Attributes } from "./attributes/attributes";
import { townsOfType, type NamedTown } from "./towns";

type Coordinates = (Position | undefined)[];

export interface Locations {
  coordinates: Coordinates;
  /** Only those that the files give. */
  given: Coordinates;
  /** The nodes whose towns were looked up, whether or not they were found. */
  towns: Map<number, NamedTown>;
  /** The attributes that named those towns. */
  townsBy: string[];
}

const LATITUDE = /^(lat|latitud[eo]?|latitudine|breite|breitengrad)$/;
const LONGITUDE = /^(lon|lng|long|longitud[eo]?|longitudine|lange|langengrad)$/;
const POINT = /^(coord\w*|location|point|geo\w*|position|latlon\w*|wkt|koordinaten)$/;
const UNNAMED = /^Column \d+$/;
/** The share of a type that must be countries. Many short codes are a country's by chance. */
const LEAST_COUNTRIES = { names: 0.6, codes: 0.85 };
const SAMPLED = 300;

/** 0°, 0° is open sea, and what programs write for a place that they do not know. */
const checked = (longitude: number, latitude: number): Position | undefined =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && (latitude !== 0 || longitude !== 0)
    ? [((longitude + 540) % 360) - 180, latitude]
    : undefined;

/** Parses a decimal number, or degrees, minutes and seconds with a compass direction. */
function degreesIn(value: AttributeValue | undefined): number {
  if (typeof value !== "string") return value ?? NaN;
  const [degrees = NaN, minutes = 0, seconds = 0] = (value.match(/\d+([.,]\d+)?/g) ?? []).map((number) =>
    Number(number.replace(",", ".")),
  );
  return (/^[-−]|\b[SW]\b|\d[SW]$/.test(value) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** Well-known text has the longitude first, and people write the latitude first. */
function pointIn(value: AttributeValue | undefined): Position | undefined {
  const [, isWkt, first, second] =
    /^\W*?(POINT)?[\s([]*(-?\d+\.?\d*)[,; ]+(-?\d+\.?\d*)[\s)\]]*$/i.exec(String(value)) ?? [];
  return isWkt ? checked(Number(first), Number(second)) : checked(Number(second), Number(first));
}

const byPair = (latitude: Attribute, longitude: Attribute) => (node: number) =>
  checked(degreesIn(longitude.valuesAt(node).at(0)), degreesIn(latitude.valuesAt(node).at(0)));

/** Without headers, two adjacent columns are coordinates if both are in range and have enough decimals. */
function looksLikePair(latitude: Attribute, longitude: Attribute, nodes: readonly number[]): boolean {
  const given = nodes.filter((node) => latitude.valuesAt(node).length > 0).slice(0, SAMPLED);
  const isFine = (node: number) =>
    [latitude, longitude].every((each) => /^-?\d+\.\d{3,}$/.test(String(each.valuesAt(node)[0])));
  return share(given, isFine) > 0.7 && share(given, byPair(latitude, longitude)) > 0.97;
}

async function byCoordinates(attributes: Attributes, nodes: readonly number[]) {
  const loaded = async (isWanted: (name: string) => boolean) => {
    const found = [];
    for (const name of attributes.names("node").filter(isWanted)) found.push(await attributes.named("node", name));
    return found.filter((attribute) => attribute !== undefined);
  };
  const [latitudes, longitudes] = [await loaded(headed(LATITUDE)), await loaded(headed(LONGITUDE))];
  const [points, unnamed] = [await loaded(headed(POINT)), await loaded((name) => UNNAMED.test(name))];
  return [
    ...latitudes.slice(0, longitudes.length).map((latitude, at) => byPair(latitude, longitudes[at])),
    ...points
      .filter(({ kind }) => kind === "coordinates")
      .map((point) => (node: number) => pointIn(point.valuesAt(node).at(0))),
    ...unnamed
      .slice(1)
      .flatMap((longitude, at) => (looksLikePair(unnamed[at], longitude, nodes) ? byPair(unnamed[at], longitude) : [])),
  ];
}

/** Undefined where fewer than two nodes have a place. */
export async function findCoordinates(graph: Graph, attributes: Attributes): Promise<Locations | undefined> {
  const { labels, nodeTypes, types } = graph;
  const nodes = [...indices(labels.length)];
  const finders = await byCoordinates(attributes, nodes);
  const given: Coordinates = nodes.map((node) =>
    finders.reduce<Position | undefined>((known, find) => known ?? find(node), undefined),
  );
  const [found, towns, townsBy] = [[...given], new Map<number, NamedTown>(), new Set<string>()];
  for (const [type, own] of groupBy(nodes, (node) => nodeTypes[node])) {
    const sample = own.slice(0, SAMPLED).map((node) => labels[node]);
    const areCodes = own.length > 4 && share(sample, middleOfCode) >= LEAST_COUNTRIES.codes;
    if (types[type].kind !== "words" && (areCodes || share(sample, middleOfCountry) >= LEAST_COUNTRIES.names))
      for (const node of own) found[node] ??= (areCodes ? middleOfCode : middleOfCountry)(labels[node]);
    if ((types[type].kind ?? "names") !== "names" || own.some((node) => found[node])) continue;
    const named = await townsOfType(types[type].name, own, labels, attributes);
    if (named?.by) townsBy.add(named.by);
    named?.towns.forEach((town, at) => {
      if (town) towns.set(own[at], town);
      found[own[at]] = town?.position;
    });
  }
  return found.filter(Boolean).length > 1 ? { coordinates: found, given, towns, townsBy: [...townsBy] } : undefined;
}
