import { best } from "../util/arrays";
import { InputError } from "../util/errors";
import { resolveName, suggestion } from "../util/suggest";

/** The sheet that the user asked for, or else the guess. */
export function chooseSheet(
  file: string,
  sheets: readonly string[],
  chosen: string | undefined,
  guess: string,
): string {
  if (chosen === undefined) return guess;
  const found = resolveName(chosen, sheets) ?? (/^\d+$/.test(chosen) ? sheets[Number(chosen) - 1] : undefined);
  if (found === undefined) throw new InputError(`${file} has no sheet "${chosen}".${suggestion(chosen, sheets)}`);
  return found;
}

/** The sheet that the user asked for, or else the largest. There must be one. */
export const chosenOrLargest = (
  file: string,
  sheets: readonly string[],
  chosen: string | undefined,
  sizeOf: (sheet: string) => number,
): string => chooseSheet(file, sheets, chosen, best(sheets, sizeOf)!);
