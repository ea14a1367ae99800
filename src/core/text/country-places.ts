import countries from "virtual:countries";
import { lazy } from "../util/memo";
import { fold } from "../util/strings";
import { MORE_NAMES } from "./country-tables";

export type Position = [longitude: number, latitude: number];

/** Former states, and parts of states, that tables list among countries. */
const OTHER_LANDS: Record<string, Position> = {
  "Soviet Union": [50, 56],
  "Russian Empire": [44, 58],
  Yugoslavia: [19, 44],
  Czechoslovakia: [17.5, 49.3],
  "Austria-Hungary": [17, 47.3],
  "Ottoman Empire": [32, 40],
  Prussia: [16, 53],
  Bohemia: [14.4, 50],
  "East Germany": [12.5, 52],
  "West Germany": [8.5, 50.5],
  England: [-1.3, 52.5],
  Scotland: [-4.2, 56.8],
  Wales: [-3.7, 52.3],
  "Northern Ireland": [-6.7, 54.6],
  Korea: [127.5, 37.5],
  "North Vietnam": [105.5, 21],
  "South Vietnam": [107, 11.5],
  "North Yemen": [44, 15.4],
  "South Yemen": [48, 15],
};

export const placeKey = (name: string) =>
  fold(name)
    .replace(/^the |\./g, "")
    .replace(/ (&|and) |-/g, " ")
    .replace(/^saint /, "st ");

const byName = lazy(() => {
  const known = new Map<string, Position>();
  const add = (name: string, position: Position | undefined) =>
    position && !known.has(placeKey(name)) && known.set(placeKey(name), position);
  for (const [name, position] of Object.entries(OTHER_LANDS)) add(name, position);
  for (const { name, middle } of countries) add(name, [middle[1], middle[0]]);
  for (const [other, name] of MORE_NAMES) add(other, known.get(placeKey(name)));
  for (const { name, otherNames } of countries) for (const other of otherNames) add(other, known.get(placeKey(name)));
  return known;
});

const byCode = lazy(
  () =>
    new Map(
      countries.flatMap(({ codes, middle }) => codes.map((code): [string, Position] => [code, [middle[1], middle[0]]])),
    ),
);

export const middleOfCountry = (name: string): Position | undefined => byName().get(placeKey(name));

/** Looks a country up by its ISO 3166 code of two or three letters. */
export const middleOfCode = (code: string): Position | undefined => byCode().get(code);
