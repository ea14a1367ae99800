import countries from "world-countries";

const ID = "virtual:countries";
const LANGUAGES = ["deu", "fra", "spa", "ita", "nld", "por"];

/**
 * Offers the few fields of `world-countries` that Graphloom uses, a thirtieth of the whole, as a module.
 * @returns {import("vite").Plugin}
 */
export function countriesPlugin() {
  const trimmed = countries.map(({ name, altSpellings, translations, demonyms, capital, independent }) => {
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
    };
  });
  return {
    name: "countries",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(trimmed)};` : undefined),
  };
}
