// Works of art, or any table of nothing but titles, makers and dates. Titles seldom recur, so their words are the nodes.
import { best } from "../../base/arrays";
import { holdsPeople, type Evidence } from "../evidence/column";
import { biographies } from "../presets/biographies";
import { titles, titleRoles } from "../presets/titles";
import type { Shape } from "../sketch";
import { byPreset, subjectOf } from "./by-preset";

const isMaker = (column: Evidence) => column.holds === "text" && (holdsPeople(column) || column.hints.has("art"));

export const catalogue: Shape = (table, candidates) => {
  const fit = titles.fit(subjectOf(table));
  if (fit === 0 && !table.columns().some(({ hints }) => hints.has("artwork"))) return [];
  const columns = table.columns();
  const roles = titleRoles(subjectOf(table));
  const [title, guessed, date] = [roles.title, roles.maker, roles.date].map((role) =>
    columns.find(({ name }) => name === role?.name),
  );
  // The preset goes by headers, and may take an id or a nationality for the maker.
  const isSound =
    guessed &&
    (columns.length <= 3 ||
      guessed.holds === "nothing" ||
      (roles.named.maker && guessed.holds === "text" && !guessed.hints.has("kind")) ||
      isMaker(guessed));
  const maker = isSound
    ? guessed
    : best(
        candidates.filter((column) => isMaker(column) && !column.madeBy),
        ({ filled, hints }) => filled + Number(hints.has("art")),
      );
  const others = columns.filter((column) => ![title, maker, date].some((role) => role?.name === column.name));
  const isBare =
    others.every(({ holds }) => ["nothing", "code", "web address", "date"].includes(holds)) && others.length <= 3;
  const marks = others.filter(({ hints }) => hints.has("artwork")).length;
  const hasLists = others.some((column) => column.several > 0.3 && holdsPeople(column));
  // Musicians are artists too, and their tables speak of albums and tracks.
  const isMusic = columns.some(({ words }) => words.some((word) => /^(album|track|song|tempo|genre)s?$/.test(word)));
  const isArt =
    title &&
    maker &&
    roles.named.title &&
    (marks >= 2 || (maker.hints.has("art") && (marks > 0 || (!isMusic && !hasLists))));
  const isFirst = Boolean(isArt) || (isBare && fit >= 2 && fit > biographies.fit(subjectOf(table)));
  const why = isArt
    ? "It is a catalogue of works of art."
    : `It has ${isBare ? "only " : ""}a title, a maker or a date.`;
  return byPreset(
    titles,
    table,
    isFirst ? 0.93 : fit >= 2 ? 0.47 : 0.1,
    why,
    maker && maker !== guessed ? { artist: maker.name } : {},
  );
};
