import { best, share, total, unique } from "../util/arrays";
import { shorten } from "../util/wording";
import { tableName } from "../model/source-name";
import { valuesOf, type Column, type Table } from "../model/table";
import { parseNumber } from "../text/numbers";
import { hasYear } from "../propose/profile/column-type";
import { connectedIn, headersBehind, rolesOf } from "../propose/roles/read-roles";
import { definePanel } from "./define";
import { fileSources } from "../model/by-hand";
import type { Source } from "../model/recipe";
import { textColumnOf } from "../model/text-column";
import { isProse } from "../propose/presets/trios";
import { columnTitle } from "../query/dataset";
import { lineageOf } from "../table/lineage";
import { wordCount } from "../text/passages/lengths";
import { resolveName } from "../util/suggest";

const VALUES = { judged: 20, shown: 4 };
const LONGEST_VALUE = 60;

/** A table may have thousands of columns, so only the first values of each are looked at. */
function glanceAt({ cells }: Column) {
  const values = unique(cells.slice(0, VALUES.judged).flatMap(valuesOf)).map((value) => shorten(value, LONGEST_VALUE));
  return {
    values: values.slice(0, VALUES.shown),
    hasNumbers: share(values, (value) => !Number.isNaN(parseNumber(value))) >= 0.5,
    hasYears: share(values, (value) => hasYear(value)) >= 0.5,
  };
}

/** Cells of more words than this, on average, are prose. */
const PROSE_WORDS = 20;

/** The column that is read as prose, or else the one that could be. */
function proseColumn({ steps, model }: Source, { columns }: Table): string | undefined {
  const read = textColumnOf(model);
  const headers = read === undefined ? undefined : lineageOf(steps, read).headers;
  const wordsIn = ({ cells }: Column) => {
    const texts = cells.slice(0, VALUES.judged).flatMap(valuesOf);
    return total(texts.map(wordCount)) / (texts.length || 1);
  };
  const possible = columns.filter((column) =>
    headers ? resolveName(column.name, headers) : wordsIn(column) > PROSE_WORDS,
  );
  return (possible.find(({ name }) => /^abstract$/i.test(name)) ?? best(possible, wordsIn))?.name;
}

/** Every table's columns with a few values each, and what the recipe connects. */
export const columnsPanel = definePanel({
  name: "columns",
  options: {},
  answer({ built: { recipe, data, dataset } }) {
    const sources = fileSources(recipe.sources);
    const headers = data.map(({ sample }) => sample.columns.map(({ name }) => name));
    const tables = sources.map((source, at) => {
      const roles = rolesOf(source, sources, headers[at]);
      return {
        name: tableName(source),
        text: proseColumn(source, data[at].sample),
        /** It is running text, and has no columns to choose from. */
        isText: isProse(data[at].sample),
        date: headersBehind(source, source.model.yearColumn, headers[at]).at(0) ?? source.model.yearColumn,
        columns: data[at].sample.columns.map((column, place) => ({
          name: column.name,
          title: columnTitle(dataset, column.name),
          role: roles[place].isUsed ? roles[place].title : undefined,
          ...glanceAt(column),
        })),
      };
    });
    return { tables, connected: connectedIn(sources, headers) };
  },
});
