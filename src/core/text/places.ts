import { lazy } from "../base/memo";

const US_STATE =
  /^(A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])$/;
const OTHER_NAMES = ["USA", "U.S.A.", "UK", "England", "Scotland", "Wales", "Czechoslovakia", "USSR", "West Germany"];
const ALSO_FIRST_NAMES = ["Chad", "Georgia", "Jordan", "Israel"];

const countries = lazy(() => {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const all = letters.flatMap((first) => letters.map((second) => names.of(first + second)));
  return new Set([...all, ...OTHER_NAMES].filter((name) => name && !ALSO_FIRST_NAMES.includes(name)));
});

export const isStateCode = (text: string): boolean => US_STATE.test(text);

export const isCountry = (text: string): boolean => countries().has(text);
