// Finds large towns by name. It is large, so it is imported only when it is needed.
import countries from "virtual:countries";
import lines from "virtual:towns";
import { best } from "../util/arrays";
import { lazy } from "../util/memo";
import { middleOfCode, middleOfCountry, placeKey, type Position } from "./country-places";

interface Town {
  name: string;
  country: string;
  /** The postal code of its state, in the United States. */
  state: string;
  thousands: number;
  position: Position;
}

export interface TownMatch {
  position: Position;
  /** The town that was taken, such as "Cambridge, United Kingdom", where it may be the wrong one. */
  guess?: string;
}

/** A town leaves no doubt if it is this many times as large as its namesakes. */
const DOMINANT = 15;
/** A town's other name competes with a town's own name only if it is this many times as large. */
const OTHER_NAME = 5;
/** In degrees. Borders move, so a town this near to the middle of a country may be said to lie in it. */
const NEAR_COUNTRY = 12;
const STATES = new Map(
  `AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,DC District of Columbia,
  FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,
  MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,
  NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,
  PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,
  WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming`
    .split(/,\s*/)
    .flatMap((entry) =>
      [entry.slice(0, 2), entry.slice(3)].map((name) => [placeKey(name), entry.slice(0, 2)] as const),
    ),
);

const index = lazy(() => {
  const [own, other] = [new Map<string, Town[]>(), new Map<string, Town[]>()];
  for (const line of lines.split("\n")) {
    const [country, state, thousands, longitude, latitude, ...names] = line.split("\t");
    const position: Position = [Number(longitude), Number(latitude)];
    const town = { name: names[0], country, state, thousands: Number(thousands), position };
    [...new Set(names.map(placeKey))].forEach((key, at) => {
      const known = at === 0 ? own : other;
      known.set(key, [...(known.get(key) ?? []), town]);
    });
  }
  return { own, other };
});

/** Whether this is a large town's own name, a very large one's name in another language, or a state's. */
export function isTown(name: string): boolean {
  const key = placeKey(name);
  const isVeryLarge =
    index()
      .other.get(key)
      ?.some(({ thousands }) => thousands >= 1000) ?? false;
  return key.length > 2 && (index().own.has(key) || STATES.has(key) || (key.length > 4 && isVeryLarge));
}

/** Roughly, in degrees of latitude. */
function distance([x, y]: Position, [toX, toY]: Position): number {
  const across = 180 - Math.abs(180 - Math.abs(x - toX));
  return Math.hypot(across * Math.cos(((y + toY) * Math.PI) / 360), y - toY);
}

/** Those of the towns that lie in a country or a state. Undefined if the name is neither. */
function within(towns: Town[], area: string): Town[] | undefined {
  const [state, middle] = [STATES.get(placeKey(area)), middleOfCountry(area) ?? middleOfCode(area)];
  if (!state && !middle) return undefined;
  const inside = towns.filter(
    (town) => town.state === state || (middle && middleOfCode(town.country)?.join() === middle.join()),
  );
  const isNear = ({ position }: Town) => !state && distance(position, middle!) < NEAR_COUNTRY;
  return inside.length > 0 ? inside : towns.filter(isNear);
}

/** The towns that a text such as "Cambridge" or "Cambridge, MA" may mean, the largest first. */
function candidatesFor(text: string): { towns: Town[]; isSure: boolean } {
  const [name = "", ...areas] = text.split(/[,()[\]]/).flatMap((part) => part.trim() || []);
  let [own, other] = [index().own, index().other].map((known) => known.get(placeKey(name)) ?? []);
  const known = areas.filter((area) => within([], area));
  for (const area of known) [own, other] = [within(own, area)!, within(other, area)!];
  const least = OTHER_NAME * (own.at(0)?.thousands ?? 0);
  const towns = [...other.filter(({ thousands }) => thousands > least), ...own];
  const isAlone = towns.length === 1 || (towns.length > 1 && towns[0].thousands >= DOMINANT * towns[1].thousands);
  return { towns, isSure: isAlone && (areas.length === 0 || known.length > 0) };
}

/** Of several towns of one name, a large one near the towns that leave no doubt is taken. */
export function findTowns(texts: readonly string[]): Map<string, TownMatch> {
  const all = texts.map((text) => ({ text, ...candidatesFor(text) })).filter(({ towns }) => towns.length > 0);
  const sure = [...new Set(all.flatMap(({ towns, isSure }) => (isSure ? towns[0] : [])))];
  const likelihood = ({ position, thousands }: Town) =>
    thousands * sure.reduce((sum, town) => sum + 1 / (5 + distance(position, town.position)) ** 2, 1e-9);
  return new Map(
    all.map(({ text, towns, isSure }): [string, TownMatch] => {
      if (isSure) return [text, { position: towns[0].position }];
      const { name, state, country, position } = best(towns, likelihood)!;
      const area = state || (countries.find(({ codes }) => codes[0] === country)?.name ?? country);
      return [text, { position, guess: `${name}, ${area}` }];
    }),
  );
}
