import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import countries from "world-countries";

const ID = "virtual:countries";
const OUTLINE = "virtual:outline/";
const LANGUAGES = ["deu", "fra", "spa", "ita", "nld", "por"];

/**
 * Offers the few fields of `world-countries` that Graphloom uses, a thirtieth of the whole, as a module, and the
 * outlines of `world-atlas` as text, which spares the type checker from reading them.
 * @returns {import("vite").Plugin}
 */
export function countriesPlugin() {
  const trimmed = countries.map(
    ({ name, altSpellings, translations, demonyms, capital, independent, latlng, cca2, cca3 }) => {
      const native = Object.values(name.native).map(({ common }) => common);
      const names = [
        name.official,
        ...native,
        ...altSpellings.slice(1),
        ...LANGUAGES.map((code) => translations[code].common),
      ];
      return {
        name: name.common,
        otherNames: [...new Set(names)].filter(
          (other) => other !== name.common && /^[\p{Script=Latin}\P{L}]+$/u.test(other),
        ),
        nationality: demonyms.eng.m.split(",")[0],
        capital: capital[0] ?? "",
        independent,
        codes: [cca2, cca3],
        middle: latlng.map((degrees) => Math.round(10 * degrees) / 10),
      };
    },
  );
  return {
    name: "countries",
    resolveId: (id) => (id === ID || id.startsWith(OUTLINE) ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${ID}`) return `export default ${JSON.stringify(trimmed)};`;
      if (!id.startsWith(`\0${OUTLINE}`)) return undefined;
      const path = createRequire(import.meta.url).resolve(`world-atlas/countries-${id.slice(OUTLINE.length + 1)}.json`);
      return `export default ${JSON.stringify(readFileSync(path, "utf8"))};`;
    },
  };
}
