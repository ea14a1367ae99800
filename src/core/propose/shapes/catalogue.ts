// Works of art, or any table of nothing but titles, makers and dates. Titles seldom recur, so their words are the nodes.
import { best, share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import type { Step } from "../../model/recipe";
import { columnNames, columnOf } from "../../model/table";
import { profileColumn, holdsPeople, isList, isShort, type ColumnProfile } from "../profile/column-profile";
import { hintsOf, isWordFor, wordsOf } from "../profile/lexicon";
import { pairedHeaders } from "../profile/paired-headers";
import type { TableProfile } from "../profile/table-profile";
import type { Entity } from "../profile/entities";
import { worksOf } from "../profile/works";
import { biographies } from "../presets/biographies";
import { titles, titleRoles } from "../presets/titles";
import { ON_REQUEST, POSSIBLE, SURE, type Candidate } from "../connect/part";
import { byPreset, subjectOf } from "./by-preset";

const isMaker = (column: ColumnProfile) => column.holds === "text" && (holdsPeople(column) || column.hints.has("art"));

/** The preset goes by headers, and may take an id or a kind of person for the maker. */
function makerOf(table: TableProfile): { maker?: ColumnProfile; settings?: { artist: string } } {
  const { maker: guess, named } = titleRoles(subjectOf(table));
  const guessed = guess && profileColumn(columnOf(table.sample, guess.name), 0);
  const isNamedSo =
    named.maker && (guessed?.holds === "nothing" || (guessed?.holds === "text" && !guessed.hints.has("kind")));
  if (guessed && (table.sample.columns.length <= 3 || isNamedSo || isMaker(guessed))) return { maker: guessed };
  const maker = best(table.columns().filter(isMaker), ({ filled, hints }) => filled + Number(hints.has("art")));
  return { maker, settings: maker && { artist: maker.name } };
}

const LIFE_IN_BRACKETS = /\s*\([^()]*\d{3}[^()]*\)/;
const BRACKETS_AND_ROLES = /\s*\([^()]*\)|, [a-z][a-z ]*(?=$|[;,|])/;

/** "Danny Lyon (American, 1942-), artist" is a caption, of which the name is the node. */
const withoutLives = ({ name, examples }: ColumnProfile): Step[] =>
  share(examples, (value) => LIFE_IN_BRACKETS.test(value)) > 0.5
    ? [{ step: "replace", from: name, find: BRACKETS_AND_ROLES.source, with: "", isPattern: true }]
    : [];

/** Nothing beats this, and it looks at few columns, so that a museum's file opens without a trial of every shape. */
export function artCatalogue(table: TableProfile): Candidate[] {
  const headers = columnNames(table.sample).map(wordsOf);
  const marks = headers.filter((words) => hintsOf(words).has("artwork")).length;
  const saysArtist = headers.some((words) => hintsOf(words).has("art"));
  if ((marks < 2 && !saysArtist) || !titleRoles(subjectOf(table)).named.title) return [];
  const { maker, settings } = makerOf(table);
  // Musicians are artists too, and their tables speak of albums and tracks.
  const isMusic = headers.flat().some((word) => isWordFor("music", word));
  // Works have one maker as a rule, and performances several.
  const hasCast = () =>
    maker!.listShare > 0.6 ||
    table.columns().some((column) => column.name !== maker?.name && column.listShare > 0.3 && holdsPeople(column));
  const isArt = maker && (marks >= 2 || (maker.hints.has("art") && (marks > 0 || (!isMusic && !hasCast()))));
  const candidates = isArt ? byPreset(titles, table, SURE, "It is a catalogue of works of art.", settings) : [];
  return candidates.map((candidate) => ({ ...candidate, steps: [...withoutLives(maker!), ...candidate.steps] }));
}

export const catalogue = (table: TableProfile): Candidate[] => {
  const subject = subjectOf(table);
  const fit = titles.fit(subject);
  if (fit === 0) return [];
  const { title, date, named: byHeader } = titleRoles(subject);
  const { maker, settings } = makerOf(table);
  const others = table.columns().filter((column) => ![title, maker, date].some((role) => role?.name === column.name));
  const isBare =
    others.length <= 3 && others.every(({ holds }) => ["nothing", "code", "web address", "date"].includes(holds));
  // Several makers to a title, in a cell or in rows of their own, are a network already.
  const titled = table.columns().find(({ name }) => name === title?.name);
  const named = table.columns().find(({ name }) => name === maker?.name);
  const isJointWork =
    titled && named && !isShort(named) && (named.listShare > 0.5 || (titled.uniqueness < 0.6 && titled.meanWords > 5));
  // With no header to vouch for titles, the longest texts were taken for them, and may be lists of recipients.
  const areEnds = titled && named && pairedHeaders(named.words, titled.words)?.pairing === "way";
  const hasNoTitles = !byHeader.title && titled && (areEnds || (isList(titled) && holdsPeople(titled)));
  const score =
    fit < 2 || hasNoTitles ? ON_REQUEST : isBare && !isJointWork && fit > biographies.fit(subject) ? SURE : POSSIBLE;
  return byPreset(titles, table, score, `It has ${isBare ? "only " : ""}a title, a maker or a date.`, settings);
};

/** The titles as works, if the table has a row for each work. */
export const worksIn = memoised((table: TableProfile): Entity | undefined => {
  const { title: titled, date: dated } = titleRoles(subjectOf(table));
  const [title, date] = [titled, dated].map((role) => table.columns().find(({ name }) => name === role?.name));
  if (!title || ![...artCatalogue(table), ...catalogue(table)].some(({ score }) => score === SURE)) return undefined;
  const makers = makerOf(table).maker?.name;
  const maker = table.columns().find(({ name }) => name === makers);
  return worksOf(table, { title, maker, date });
});
