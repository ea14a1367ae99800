import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const [ALL, LARGEST] = ["virtual:towns", "virtual:largest-towns"];
/** In inhabitants. Towns in Europe are small for how often they are written about. */
const LEAST = { town: 100_000, european: 40_000, largest: 400_000 };
/** GeoNames writes codes in capitals, and transliterations in small letters. */
const WRITTEN_NAME = /^(?!Gorad |Lungsod )(?=\p{Lu})(?=.*\p{Ll})[\p{Script=Latin} .'’-]{3,24}$/u;

/** @param {string} name */
const plain = (name) => name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function readTowns() {
  const path = createRequire(import.meta.url).resolve("cities15000/cities15000.txt");
  return readFileSync(path, "utf8")
    .split("\n")
    .map((line) => {
      const [, name, , others, latitude, longitude, , kind, country, , state, , , , people, , , zone] =
        line.split("\t");
      return { name, others, latitude, longitude, kind, country, state, people: Number(people), zone };
    })
    .filter(({ kind, people, zone }) => {
      const least = zone?.startsWith("Europe/") ? LEAST.european : LEAST.town;
      // A PPLC is a capital, and a PPLX is a part of a town.
      return kind === "PPLC" || (kind !== "PPLX" && people >= least);
    })
    .sort((a, b) => b.people - a.people);
}

/** @param {ReturnType<typeof readTowns>[number]} town */
function lineOf({ name, others, latitude, longitude, country, state, people }) {
  const spellings = others.split(",").filter((other) => WRITTEN_NAME.test(other));
  const names = new Set([name, ...spellings].map(plain));
  const degrees = [longitude, latitude].map((each) => Number(each).toFixed(2));
  const thousands = Math.ceil(people / 1000) || 1;
  return [country, country === "US" ? state : "", thousands, ...degrees, name, ...[...names].slice(1)].join("\t");
}

/**
 * Offers the large towns and the capitals of GeoNames as text, and apart from them the names of the very largest,
 * which tell whether the rest are worth loading.
 * @returns {import("vite").Plugin}
 */
export const townsPlugin = () => ({
  name: "towns",
  resolveId: (id) => (id === ALL || id === LARGEST ? `\0${id}` : undefined),
  load(id) {
    if (id !== `\0${ALL}` && id !== `\0${LARGEST}`) return undefined;
    const lines =
      id === `\0${ALL}`
        ? readTowns().map(lineOf)
        : readTowns().flatMap(({ name, kind, people }) => (kind === "PPLC" || people >= LEAST.largest ? name : []));
    return `export default ${JSON.stringify(lines.join("\n"))};`;
  },
});
