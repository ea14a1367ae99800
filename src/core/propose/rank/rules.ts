// A choice of columns that breaks one of these rules is never proposed.
import { holdsAgents, holdsPeople, isList, namesRows } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import { isRoleOfGiver } from "../profile/paired-headers";
import { agreement, describesOneOf, determines } from "../profile/pairs";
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

/** These rules only keep a third column out, and never a key that was followed. */
const noExtra =
  (isExtra: (column: Entity, others: Entity[]) => boolean): Rule =>
  (columns) =>
    columns.length <= 2 ||
    !columns.some(
      (column) =>
        !column.refers &&
        isExtra(
          column,
          columns.filter((other) => other !== column),
        ),
    );

const isThing = (column: Entity) =>
  holdsPeople(column) ||
  (!column.hints.has("place") && !column.hints.has("familyName") && (holdsAgents(column) || column.hints.has("group")));

const MOST_IN_CLASS = 10;

/** A few values that sort the rows, such as a player's position, would be the largest hubs. They serve better to colour and filter. */
const noClass = noExtra(
  (column) => !isThing(column) && !isList(column) && column.counts.size <= MOST_IN_CLASS && column.uniqueness < 0.15,
);

/** A club's town says nothing that the club does not. */
const noFactAboutANeighbour = noExtra((column, others) => !isThing(column) && describesOneOf(column, others));

/** A donor's employer is no party to the gift. */
const oneColumnForTheGiver = noExtra(
  (column, others) => isRoleOfGiver(column.words) && others.some(({ words }) => isRoleOfGiver(words)),
);

/** An id beside the names that it stands for. */
const noSecondName = noExtra(
  (column, others) =>
    column.holds === "code" &&
    others.some(
      (other) =>
        other.holds === "text" && (isList(column) ? isList(other) : namesRows(other)) && determines(column, other),
    ),
);

export const RULES = [
  oneColumnIsAList,
  constantIsAnEnd,
  noColumnRepeatsAnother,
  noClass,
  noFactAboutANeighbour,
  oneColumnForTheGiver,
  noSecondName,
];

/** A film's cast and its countries meet only through the film, so several columns or lists need the title between them. */
export const titleStandsBetween =
  (title: Entity | undefined): Rule =>
  (columns) =>
    !title || columns.includes(title) || (columns.length <= 2 && !(columns.length === 2 && columns.every(isList)));

/** The columns that the user ticked, or the keys that lead to other tables, are all among the nodes. */
export const includes =
  (wanted: readonly Entity[]): Rule =>
  (columns) =>
    wanted.every((column) => columns.includes(column));
