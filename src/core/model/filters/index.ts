import type { SchemaKit } from "../schema-kit";
import type { Filter, ValuesOf } from "./define";
import { around } from "./around";
import { colours } from "./colours";
import { containing } from "./containing";
import { groups, openGroups } from "./groups";
import { having } from "./having";
import { keep } from "./keep";
import { keywordMap, pairs, topicSizes } from "./keywords";
import { like } from "./like";
import { lineage } from "./lineage";
import { links } from "./links";
import { matches } from "./matches";
import { measuring } from "./measuring";
import { minWeight } from "./min-weight";
import { only } from "./only";
import { paths } from "./paths";
import { picked } from "./picked";
import { picture } from "./picture";
import { relations } from "./relations";
import { sources } from "./sources";
import { topic } from "./topic";
import { types } from "./types";
import { years } from "./years";

/** In the order of their chips, and of their options in the command's help. */
const DECLARED = [
  links,
  years,
  only,
  containing,
  having,
  keep,
  picked,
  groups,
  openGroups,
  sources,
  types,
  relations,
  like,
  minWeight,
  colours,
  around,
  lineage,
  matches,
  topic,
  keywordMap,
  paths,
  pairs,
  topicSizes,
  measuring,
  picture,
] as const;

type Merged<Each> = (Each extends unknown ? (each: Each) => void : never) extends (all: infer All) => void
  ? { [Name in keyof All]: All[Name] }
  : never;

type Shape<Part extends "fields" | "options"> = Merged<ReturnType<NonNullable<(typeof DECLARED)[number][Part]>>>;

/** The schemas of all the filters' fields, or of all their options. */
export const schemasOf = <Part extends "fields" | "options">(part: Part, kit: SchemaKit) =>
  Object.fromEntries(DECLARED.flatMap((filter) => Object.entries(filter[part]?.(kit) ?? {}))) as unknown as Shape<Part>;

export type ViewSpec = ValuesOf<Shape<"fields">>;

export type AnyFilter = Filter<ViewSpec, ValuesOf<Shape<"options">>>;

export const FILTERS = DECLARED as unknown as readonly AnyFilter[];
