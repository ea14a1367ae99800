import countries from "virtual:countries";
import { lazy } from "../util/memo";

export type Pairs = [string, string][];

/** Reads "Result: key, key; Result: key". */
const pairsOf = (text: string): Pairs =>
  text.split(/;\s*/).flatMap((entry) => {
    const [result, keys] = entry.split(": ");
    return keys.split(/,\s+/).map((key): [string, string] => [key, result]);
  });

/** Where catalogues use another word than the package does, and places that it does not list as countries. */
const USUAL_NATIONALITIES =
  pairsOf(`Icelandic: Iceland; Ecuadorian: Ecuador; Kyrgyzstani: Kyrgyzstan; Tajik: Tajikistan;
  Luxembourgish: Luxembourg; Slovenian: Slovenia; Korean: Korea, South Korea; Scottish: Scotland; Welsh: Wales;
  Russian: Russian Empire; Soviet: Soviet Union; Yugoslav: Yugoslavia; Czechoslovakian: Czechoslovakia;
  Austro-Hungarian: Austria-Hungary; Ottoman: Ottoman Empire; Czech: Bohemia, Moravia; German: Prussia`);

export const MORE_NAMES =
  pairsOf(`United States: America, U.S., Hawaii; United Kingdom: England, Britain, Northern Ireland;
  Russia: Rossiya; Japan: Nihon; India: Bharat; Ukraine: Ukrayina; Israel: Yisra'el; Greece: Ellás; Lebanon: Al-Lubnan;
  Egypt: Misr; Yugoslavia: Jugoslavija; South Korea: Taehan Min'guk; Algeria: Al-Jaza'ir; Syria: Suriyah; Iraq: Al-Iraq;
  North Macedonia: Macedonia, Makedonija; Sudan: As-Sudan; Taiwan: Chung-hua Min-kuo; Thailand: Prathet Thai;
  North Korea: Choson Minjujuui In'min Konghwaguk; Bosnia and Herzegovina: Bosnia, Bosna i Hercegovina; Iran: Persia;
  Belarus: Belorussia, Byelorussia; Soviet Union: USSR; Sri Lanka: Ceylon; Germany: West Germany, East Germany;
  Türkiye: Turkey; Slovakia: Slovenská Republika; Czechia: Česká Republika; China: Zhonghua`);

const MORE_NATIONALITIES = pairsOf(`Argentina: Argentinian, Argentinean; United Kingdom: English, Northern Irish;
  Spain: Catalan; Yugoslavia: Yugoslavian; Czechoslovakia: Czechoslovak; United States: Native American;
  Canada: Canadian Inuit; Saudi Arabia: Saudi; Dominican Republic: Dominican; DR Congo: Congolese; Belarus: Belorussian`);

// In every table the first row for a key wins, so sovereign states come before their territories.
const sorted = lazy(() => countries.toSorted((a, b) => Number(b.independent) - Number(a.independent)));

const nationalities = lazy((): Pairs => [
  ...USUAL_NATIONALITIES,
  ...sorted().flatMap(({ name, nationality }): Pairs => (nationality ? [[name, nationality]] : [])),
]);

/** The look-up tables that come with Graphloom. A step's own rows go before them. */
export const BUILT_IN_TABLES = {
  "Names of countries": (): Pairs => [
    ...nationalities().map(([name]): [string, string] => [name, name]),
    ...MORE_NAMES,
    ...sorted().flatMap(({ name, otherNames }) => otherNames.map((other): [string, string] => [other, name])),
    ...sorted().flatMap(({ name, capital, independent }): Pairs => (capital && independent ? [[capital, name]] : [])),
  ],
  "Nationality of each country": nationalities,
  "Country of each nationality": (): Pairs => {
    const flipped = nationalities().map(([name, nationality]): [string, string] => [nationality, name]);
    // Today's states come first: a Russian was born in Russia, unless the `states` step says otherwise.
    return [
      ...MORE_NATIONALITIES,
      ...flipped.slice(USUAL_NATIONALITIES.length),
      ...flipped.slice(0, USUAL_NATIONALITIES.length),
    ];
  },
};

export type BuiltInName = keyof typeof BUILT_IN_TABLES;
