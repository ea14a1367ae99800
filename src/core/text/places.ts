import countries from "virtual:countries";

const US_STATE =
  /^(A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])$/;
const OTHER_NAMES = [
  "USA",
  "Turkey",
  "Czech Republic",
  "U.S.A.",
  "UK",
  "England",
  "Scotland",
  "Wales",
  "Czechoslovakia",
  "USSR",
  "West Germany",
];
const ALSO_FIRST_NAMES = ["Chad", "Georgia", "Jordan", "Israel"];

const COUNTRIES = new Set(
  [...countries.map(({ name }) => name), ...OTHER_NAMES].filter((name) => !ALSO_FIRST_NAMES.includes(name)),
);

export const isStateCode = (text: string): boolean => US_STATE.test(text);

export const isCountry = (text: string): boolean => COUNTRIES.has(text);
