// Tells an amount, which is divided among those who give it, from a rating or a strength, which holds for each of them.
import { share } from "../../util/arrays";
import { cellText, type Column } from "../../model/table";
import { wordsOf } from "./lexicon";
import { CURRENCY } from "./column-type";

const anyOf = (words: string) => `(?:${words.replaceAll(" ", "|")})s?`;

const AMOUNT = new RegExp(
  `^${anyOf(
    "amt sum cost price fee paid payment spend spent spending expenditure revenue sale budget fund funding grant granted " +
      "award awarded gift donation donated contribution loan investment invested raised money commitment disbursement " +
      "usd eur gbp chf cad aud dollar euro pound quantity qty volume ton tonne tonnage kg passenger migrant " +
      "wert spende montant valeur valor valore importe monto cantidad importo quantidade bedrag belopp kwota сумма 金额",
  )}$|${anyOf("amount total value betrag summe")}$`,
);

const NO_AMOUNT = new RegExp(
  `^${anyOf("rating score strength similarity rank star grade rate ratio percent pct average avg mean median per unit p")}$`,
);

const CELLS_JUDGED = 200;

export function isAmount({ name, cells }: Pick<Column, "name" | "cells">): boolean {
  const words = wordsOf(name);
  if (words.some((word) => NO_AMOUNT.test(word))) return false;
  if (CURRENCY.test(name) || words.some((word) => AMOUNT.test(word))) return true;
  const texts = cells.slice(0, CELLS_JUDGED).map(cellText).filter(Boolean);
  return share(texts, (text) => CURRENCY.test(text)) > 0.6;
}
