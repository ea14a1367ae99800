// Tells an amount, which is divided among those who give it, from a rating or a strength, which holds for each of them.
import { share } from "../../util/arrays";
import { cellText, type Column } from "../../model/table";
import { isWordFor, wordsOf } from "./lexicon";
import { CURRENCY } from "./column-type";

const CELLS_JUDGED = 200;

export function isAmount({ name, cells }: Pick<Column, "name" | "cells">): boolean {
  const words = wordsOf(name);
  if (words.some((word) => isWordFor("rating", word))) return false;
  if (CURRENCY.test(name) || words.some((word) => isWordFor("amount", word))) return true;
  const texts = cells.slice(0, CELLS_JUDGED).map(cellText).filter(Boolean);
  return share(texts, (text) => CURRENCY.test(text)) > 0.6;
}
