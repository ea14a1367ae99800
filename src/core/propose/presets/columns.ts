import { unique } from "../../util/arrays";
import { GuessError, UsageError } from "../../util/errors";
import type { EdgeRule, NodeRule, Step } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { findColumn } from "../../model/table";
import { nameOptions } from "../step-options";
import { chosenColumn, derivation, profileNamed, type Preset, type Subject } from "./preset";
import { presetColumns, type PresetColumn } from "./profile";
import { bracketColumn, dateOf, endsOf, isCategory, isText, namesPeople } from "./roles";

const MOST_COLUMNS = 4;

/** How much a column would say as a type: little if it is yes or no, or half empty. */
function worth(column: PresetColumn): number {
  const spread = Math.min(Math.log2(column.values.length), 4) / 4;
  return (
    column.filled * (spread + Number(namesPeople(column)) + column.names / 2) -
    column.meanWords / 10 -
    Number(column.name.includes(".")) / 2
  );
}

const namesRows = (column: PresetColumn) =>
  isText(column) &&
  column.meanWords < 7 &&
  column.years < 0.5 &&
  (namesPeople(column) || column.names > 0.6 || /\b(name|title)$/.test(column.header));

/** Repeated categories, names and a date; not ids, web addresses or measurements. */
function likelyColumns(columns: PresetColumn[], date: PresetColumn | undefined): PresetColumn[] {
  const rest = columns.filter((column) => column !== date).sort((a, b) => worth(b) - worth(a));
  const ends = endsOf(columns);
  const subject = ends
    ? [ends.source, ends.target]
    : rest.filter((column) => namesRows(column) && !isCategory(column)).slice(0, 1);
  const chosen = new Set(
    unique([...subject, ...rest.filter(isCategory)]).slice(0, MOST_COLUMNS - Number(!!date) + Number(!!ends)),
  );
  if (date) chosen.add(date);
  // A table too small for anything to repeat still deserves a graph.
  for (const column of [
    ...rest.filter((each) => isText(each) && each.meanWords < 7),
    ...rest.filter(isText),
    ...rest,
  ]) {
    if (chosen.size < 2) chosen.add(column);
  }
  return columns.filter((column) => chosen.has(column));
}

export function chosenColumns({ sample, settings }: Subject, setting = "columns"): PresetColumn[] | undefined {
  if (settings[setting] === undefined) return undefined;
  // A header may itself hold a comma.
  const parts = settings[setting].split(",");
  const names = [];
  while (parts.length > 0) {
    const length = parts.findLastIndex((_, last) => findColumn(sample, parts.slice(0, last + 1).join(","))) + 1;
    names.push(parts.splice(0, length || 1).join(","));
  }
  return [...new Set(names.map((name) => profileNamed(sample, name)))];
}

export const columns: Preset = {
  name: "columns",
  title: "Columns as types",
  settings: {
    columns: { title: "Columns to join, in order", takes: "columns" },
    shape: { title: "Join every pair, or as a star from the first", takes: ["pairs", "star"] },
    weight: { title: "Weights", takes: "column" },
  },

  fit: ({ sample, settings }) => (settings.columns === undefined ? Number(presetColumns(sample).length > 1) : 9),

  propose(subject) {
    const {
      sample,
      settings: { shape = "pairs" },
    } = subject;
    if (shape !== "pairs" && shape !== "star")
      throw new UsageError(`The shape "${shape}" is unknown. It is "pairs" or "star".`);
    const all = presetColumns(sample);
    const date = dateOf(all);
    const given = chosenColumns(subject);
    const chosen = given ?? likelyColumns(all, date);
    if (chosen.length === 0 || (chosen.length === 1 && !given && !chosen[0].listMark)) {
      throw new GuessError(
        `${sample.name} has only one column with anything in it, and a graph joins two. If it should have more, check its separator.`,
      );
    }

    const ends = given ? undefined : endsOf(all);
    const steps: Step[] = [];
    const isBareYears = date?.values.every((value) => /^\d{4}$/.test(value));
    const years = date && derivation(sample, "year", date.name, isBareYears ? date.name : "Year", { pick: "latest" });
    // Columns that the user names are taken as they stand, so their years need a name of their own.
    if (years && given && !isBareYears && years.as === years.from)
      years.as = unusedName(years.as, (name) => !!findColumn(sample, name));
    const nodes = chosen.map((column): NodeRule => {
      const { name, listMark, brackets } = column;
      if (column === date && !given) return { column: years!.as, type: "Year" };
      const countFrom = bracketColumn(all)?.name;
      if (namesPeople(column))
        steps.push({ step: "names", from: name, ...(countFrom ? { countFrom } : nameOptions(column.values)) });
      else if (!given && brackets > 0) steps.push({ step: "stripBrackets", from: name });
      else if (listMark && (!given || chosen.length === 1))
        steps.push({ step: "split", from: name, separator: listMark });
      const isEnd = ends && (column === ends.source || column === ends.target);
      return {
        column: name,
        type: isEnd
          ? ends.subject ||
            (ends.source.names > 0.6 ? "Name" : /origin|departure/.test(ends.source.header) ? "Place" : "Node")
          : name,
      };
    });

    const weightColumn = chosenColumn(subject, "weight")?.name;
    const join = (a: number, b: number): EdgeRule => {
      const isJourney = ends && nodes[a].type === nodes[b].type;
      const [from, to] = isJourney ? [ends.source.name, ends.target.name] : [nodes[a].column, nodes[b].column];
      const relation = shape === "star" ? chosen[b].name : isJourney ? "to" : `${chosen[a].name}–${chosen[b].name}`;
      return { from, to, relation, directed: shape === "star" || !!isJourney, weightColumn };
    };
    const pairs = nodes.flatMap((_, a) =>
      shape === "star" && a > 0 ? [] : nodes.slice(a + 1).map((_, after) => join(a, a + 1 + after)),
    );
    // Years come first, so that their step reads the date as it was written.
    return {
      steps: [...(years ? [years] : []), ...steps],
      model: { nodes, edges: nodes.length === 1 ? [join(0, 0)] : pairs, yearColumn: years?.as },
    };
  },
};
