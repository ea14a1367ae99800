import { share, unique } from "../util/arrays";
import { shorten } from "../util/wording";
import { tableName } from "../model/source-name";
import { valuesOf, type Column } from "../model/table";
import { parseNumber } from "../text/numbers";
import { hasYear } from "../propose/profile/column-type";
import { connectedIn, headersBehind, rolesOf } from "../propose/roles/read-roles";
import { definePanel } from "./define";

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

/** Every table's columns with a few values each, and what the recipe connects. */
export const columnsPanel = definePanel({
  name: "columns",
  options: {},
  answer({ built: { recipe, data } }) {
    const { sources } = recipe;
    const headers = data.map(({ sample }) => sample.columns.map(({ name }) => name));
    const tables = sources.map((source, at) => {
      const roles = rolesOf(source, sources, headers[at]);
      return {
        name: tableName(source),
        date: headersBehind(source, source.model.yearColumn, headers[at]).at(0) ?? source.model.yearColumn,
        columns: data[at].sample.columns.map((column, place) => ({
          name: column.name,
          role: roles[place].isUsed ? roles[place].title : undefined,
          ...glanceAt(column),
        })),
      };
    });
    return { tables, connected: connectedIn(sources, headers) };
  },
});
