// The types that follow from the core's schemas. The package has them written out in full, by scripts/library-types.js.
import type * as z from "zod";
import type { recipeSchema } from "../core/model/recipe";
import type { Columns, Given, PUBLIC_LISTS } from "../core/engine";

export type { ExportOptions, ViewOptions } from "../core/engine";

export type Recipe = z.input<typeof recipeSchema>;

type Value<Type> = Type extends "text"
  ? string
  : Type extends "boolean"
    ? boolean
    : Type extends "number or null"
      ? number | null
      : Type extends "text or null"
        ? string | null
        : number;

type RowOf<Own extends Columns> = Own extends string
  ? Record<string, string | number | boolean | null>
  : { [Name in keyof Own]: Value<Own[Name]> };

export type Questions = {
  [List in (typeof PUBLIC_LISTS)[number] as List["name"]]: {
    options: Given<List["options"]>;
    row: RowOf<List["columns"]>;
  };
};
