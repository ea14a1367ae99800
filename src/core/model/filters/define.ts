// A filter is declared once. The page loads these files too, so Zod and the engine's algorithms come as arguments.
import type * as z from "zod";
import type { Steps } from "../../util/steps";
import type { Attribute, Owner } from "../attribute";
import type { Graph } from "../graph";
import type { SchemaKit } from "../schema-kit";
import type { View } from "../view";
import type { Period } from "../periods";

/** Each stage works on what the one before it leaves. The last decides only how the view is drawn or measured. */
export const STAGES = ["rows", "edges", "nodes", "focus", "answer", "drawing"] as const;

export type Stage = (typeof STAGES)[number];

/** The rows of one source. A source that lacks the column, or has no dates, keeps all of its rows. */
export interface SourceRows {
  name: string;
  dropAll(): void;
  keepPeriods(periods: readonly Period[]): void;
  keepCells(column: string, test: (values: readonly string[]) => boolean, exclude?: boolean): void;
}

export interface ViewTools {
  nodesWithKeys(graph: Graph, keys: readonly string[]): number[];
  compilePattern(pattern: string): { test(text: string): boolean };
  filterLike(view: View, word: string): View;
  filterComponent(view: View, node: number | undefined): View;
  filterPaths(view: View, ends: readonly number[], rules: { hidden: string[]; followArrows?: boolean }): View;
}

export interface ValueFilter {
  column: string;
  values: string[];
  exclude?: boolean;
}

/** A test gives undefined for a node that it says nothing about. */
export type Test = (item: number) => boolean | undefined;

export interface LoadTools {
  graph: Graph;
  nodesWithKeys(keys: readonly string[]): number[];
  attribute(owner: Owner, name: string): Promise<Attribute | undefined>;
  condition(text: string): Promise<Test>;
  /** Tests nodes by their rows in node tables. Undefined if another kind of table has the column. */
  nodeTableTest(filter: ValueFilter): Test | undefined;
  matcher(question: { pattern: string }): Promise<(view: View) => Steps<View>>;
}

export interface TestRequest {
  ofEdges?: boolean;
  /** The node attributes that it reads. If one is a measure, that is taken on what the other tests leave. */
  reads?: string[];
  load(tools: LoadTools): Test | undefined | Promise<Test | undefined>;
}

/** These turn what a user typed into the graph's own spelling, and throw if nothing matches. */
export interface OptionTools {
  typeNamed(name: string): string;
  keyOfNode(name: string): string;
  valuesNamed(filter: ValueFilter): Promise<ValueFilter>;
  colourWords: string[];
}

/** What is left after a change to the model. */
export interface Available {
  hasType: (name: string) => boolean;
  hasTypeOf: (key: string) => boolean;
  hasColumn: (name: string) => boolean;
}

type Rename = (name: string) => string;

/** Only `fromOptions` is called while the filter is off. */
export interface Filter<Own, Given> {
  stage: Stage;
  /** Every field, with the value that it has when the filter is off. */
  off: { [Name in keyof Required<Own>]: Own[Name] };
  /** It says how to weigh or measure, so it holds for the whole graph too. */
  isSetting?: boolean;
  /** It runs before the others of its stage, which would change what it finds. */
  isFirst?: boolean;
  /** Its result depends on which nodes are hidden. */
  readsHidden?: boolean;

  /** The filter in words. A chip's button makes the change in `off`, which by default turns the whole filter off. A figure says `subtitle`, if there is one. */
  chips?(spec: Own): ({ label: string; subtitle?: string; off?: Partial<Own> } | false | undefined)[];
  /** The fields that the options set. Without this, each option sets the field of its name. */
  fromOptions?(options: Given, tools: OptionTools, spec: Own): Partial<Own> | Promise<Partial<Own>>;
  /** What "Reset view" keeps. */
  afterReset?(spec: Own): Partial<Own>;
  renameNodes?(spec: Own, rename: Rename): Partial<Own>;
  renameTypes?(spec: Own, rename: Rename): Partial<Own>;
  /** Drops whatever names a type or a column that has gone. */
  fit?(spec: Own, available: Available): Partial<Own>;

  /** The columns to load, in case the model has no use for them. */
  columns?(spec: Own): string[];
  /** Drops rows, in the stage "rows". */
  rows?(source: SourceRows, spec: Own): void;
  /** Tests of nodes or edges that take time to load. They are applied together, at the start of the stage "nodes". */
  tests?(spec: Own, attributesIn: (condition: string) => string[]): TestRequest[];
  /** Narrows the view, from the stage "edges" on. */
  apply?(view: View, spec: Own & { hidden: string[] }, tools: ViewTools): View;
  /** Takes the place of `apply` where something must be loaded first, from the stage "nodes" on. It may be slow. */
  prepare?(spec: Own, tools: LoadTools): Promise<(view: View) => Steps<View>>;
}

export type Schemas = Record<string, z.ZodType>;

export type ValuesOf<Shape extends Schemas> = z.output<z.ZodObject<Shape>>;

interface Declared<Fields extends Schemas, Options extends Schemas> extends Filter<
  ValuesOf<Fields>,
  ValuesOf<Options>
> {
  /** What the recipe's view stores. */
  fields: (z: SchemaKit) => Fields;
  /** What the command and the library offer. */
  options?: (z: SchemaKit) => Options;
}

/** Write `fields` and `options` first, because the types of the rest are inferred from them. */
export const defineFilter = <Fields extends Schemas, Options extends Schemas = Record<never, never>>(
  filter: Declared<Fields, Options>,
) => filter;
