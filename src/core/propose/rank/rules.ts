// A choice of columns that breaks one of these rules is never proposed.
import { isList } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import { agreement } from "../profile/pairs";
import { pairsOf } from "../connect/structure";

export type Rule = (columns: readonly Entity[]) => boolean;

/** A list's pairs grow as its square. */
const LONGEST_LIST = 500;

const oneColumnIsAList: Rule = ([first, second]) =>
  second !== undefined || (isList(first) && first.items.every(({ length }) => length < LONGEST_LIST));

/** Every letter may be to one person, but a constant says nothing among other columns. */
const constantIsAnEnd: Rule = (columns) => columns.length === 2 || columns.every(({ counts }) => counts.size > 1);

const noColumnRepeatsAnother: Rule = (columns) =>
  columns.length <= 2 || pairsOf(columns).every(([a, b]) => agreement(a, b) < 0.8);

export const RULES: readonly Rule[] = [oneColumnIsAList, constantIsAnEnd, noColumnRepeatsAnother];

/** The columns that the user ticked, or the keys that lead to other tables, are all among the nodes. */
export const includes =
  (wanted: readonly Entity[]): Rule =>
  (columns) =>
    wanted.every((column) => columns.includes(column));
