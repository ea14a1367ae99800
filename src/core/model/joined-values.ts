// Values that the user has said are one, such as "female" and "Female".
import { unique } from "../util/arrays";
import { fold } from "../util/strings";
import { listed } from "../util/wording";
import type { Recipe, Style, ValueJoin, ViewSpec } from "./recipe";

/** What each joined value has become. */
export type Respelling = ReadonlyMap<string, string>;

export const describeJoin = ({ column, values, into }: ValueJoin): string =>
  `In ${column}, read ${listed(
    values.map((value) => `“${value}”`),
    { most: 3 },
  )} as “${into}”`;

/** What the joins make of one column's values. A later join acts on the result of the earlier ones. */
export function respellingOf(joins: readonly ValueJoin[] = [], column: string): Respelling | undefined {
  const respelling = new Map<string, string>();
  for (const { values, into } of joins.filter((join) => fold(join.column) === fold(column))) {
    for (const [value, now] of respelling) if (values.includes(now)) respelling.set(value, into);
    for (const value of values) if (!respelling.has(value)) respelling.set(value, into);
  }
  return respelling.size > 0 ? respelling : undefined;
}

/** The recipe with more joins. The filters, colours and open groups that name a joined value follow it. */
export function withJoins(recipe: Recipe, added: readonly ValueJoin[]): Recipe {
  const valueIn = (column: string, value: string) => respellingOf(added, column)?.get(value) ?? value;
  const valuesIn = (column: string, values: string[]) => unique(values.map((value) => valueIn(column, value)));
  const ofView = ({ only, having, openGroups, ...view }: ViewSpec): ViewSpec => ({
    ...view,
    only: only.map((filter) => ({ ...filter, values: valuesIn(filter.column, filter.values) })),
    having: having?.map((filter) => ({
      ...filter,
      values: filter.values && valuesIn(filter.attribute, filter.values),
    })),
    openGroups: openGroups && valuesIn(view.groupBy ?? "", openGroups),
  });
  const ofStyle = (style: Style): Style => {
    const { colours = [], map } = style;
    const hasColour = (attribute: string, value: string) =>
      colours.some((other) => other.attribute === attribute && other.value === value);
    // A value that has a colour of its own keeps it.
    const followed = colours.map((own) => {
      const value = valueIn(own.attribute, own.value);
      return hasColour(own.attribute, value) ? own : { ...own, value };
    });
    return {
      ...style,
      ...(style.colours && { colours: followed }),
      ...(map?.within && { map: { ...map, within: ofView(map.within) } }),
    };
  };
  return {
    ...recipe,
    joinedValues: [...(recipe.joinedValues ?? []), ...added],
    view: ofView(recipe.view),
    style: ofStyle(recipe.style),
    snapshots: recipe.snapshots?.map((own) => ({ ...own, view: ofView(own.view), style: ofStyle(own.style) })),
  };
}
