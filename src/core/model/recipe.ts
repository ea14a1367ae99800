import * as z from "zod";
import { LIMITS } from "../util/limits";
import { BAR_UNITS } from "./days";
import { schemasOf, type ViewSpec } from "./filters";
import { LAYOUT_NAMES } from "./layouts";
import { PAGE_NAMES } from "./page-names";
import { FORMATS, type FormatName } from "./formats";
import { PIXEL_RANGE } from "./pixel-range";
import { proseSchema } from "./prose";
import { SCHEMA_KIT } from "./schema-kit";

const name = z.string().min(1);
const colour = z.string().regex(/^#[0-9a-f]{6}$/i, "Write a colour as #rrggbb");

/** How to read a file. Whatever is left out is guessed, anew for each file. */
export const readOptionsSchema = z.strictObject({
  format: z.enum(Object.keys(FORMATS) as [FormatName]).optional(),
  encoding: name.optional(),
  separator: name.optional(),
  /** As a spreadsheet counts rows; 0 for a table with no header. */
  headerRow: z.int().min(0).optional(),
  /** Each row starts with a name that the header has no cell for, as R writes it. */
  hasRowNames: z.boolean().optional(),
  /** Which of a file's tables: a workbook's sheet, a path in JSON, a graph's `nodes` or `edges`. */
  sheet: name.optional(),
  /** Lines per record; 0 where blank lines part the records. */
  recordLines: z.int().min(0).optional(),
  /** Only a label that every record has names a column. */
  strictLabels: z.boolean().optional(),
  /** For linked data: the language of the labels, where there is a choice. */
  language: name.optional(),
  repairMojibake: z.boolean().optional(),
  /** An apostrophe before `=`, `+`, `-` or `@` was put there for spreadsheets, and is no part of the text. */
  escapedFormulas: z.boolean().optional(),
  /** A field of a list of objects has one entry for each item, so that the step `explode` can match it with the others. */
  keepsNesting: z.boolean().optional(),
});

/** Each kind of step has a schema of its own for its options. */
const stepSchema = z.looseObject({ step: name, from: name, as: name.optional() });

const nodeRuleSchema = z.strictObject({
  column: name,
  type: name,
  /** The column holds ids that a node table describes. */
  byId: z.boolean().optional(),
  /** With `byId`: only the node tables that name this space describe them. */
  idSpace: name.optional(),
  /** Tells namesakes apart. */
  idColumn: name.optional(),
  /** Overrides `type` in the rows where it is filled. */
  typeColumn: name.optional(),
});

/** Joins the nodes of two columns in each row. A `…Column` overrides its namesake in the rows where it is filled. */
const edgeRuleSchema = z.strictObject({
  from: name,
  to: name,
  relation: z.string(),
  relationColumn: name.optional(),
  directed: z.boolean().default(false),
  directedColumn: name.optional(),
  weightColumn: name.optional(),
  /** Which marks are decimal in that column. Left out, its cells decide. */
  decimalMarks: z.enum([".", ",", ".,"]).optional(),
  /** The weight is shared equally among the edges that a row gives, where a cell lists several nodes. */
  shares: z.boolean().optional(),
  /** The file does not state this relation: steps work it out. */
  inferred: z.boolean().optional(),
  /** Says of each row whether its edge is inferred. An empty cell leaves that to `inferred`. */
  inferredColumn: name.optional(),
});

/** Each row is one node, which edge tables refer to by its id. */
const nodeTableSchema = z.strictObject({
  idColumn: name,
  /** Keeps these ids apart from another table's, which may count from 1 as well. */
  idSpace: name.optional(),
  labelColumn: name.optional(),
  type: name,
  typeColumn: name.optional(),
});

const triosSchema = z.strictObject({
  /** The column that vectors are trained on, and the column of its words that trios are made of. */
  text: name,
  words: name,
  type: name,
  /** A file of ready vectors, in place of training. */
  vectors: name.optional(),
  /** Texts that add to the training, and give no edges. */
  background: z.array(name).optional(),
  minCount: z.int().min(1).optional(),
});

/** With no `list`, frequent phrases of the documents serve. */
const keywordsSchema = z.strictObject({ text: name, type: name, list: name.optional() });

const modelSchema = z.strictObject({
  nodes: z.array(nodeRuleSchema).default([]),
  edges: z.array(edgeRuleSchema).default([]),
  /** The column of years that dates each row. */
  yearColumn: name.optional(),
  /** With this, a row is a life or a span, which lies in every period between its two years. */
  untilColumn: name.optional(),
  nodeTable: nodeTableSchema.optional(),
  trios: triosSchema.optional(),
  keywords: keywordsSchema.optional(),
  prose: proseSchema.optional(),
});

/** Counts once the rows that are equal in the columns in use, or with `rows` in every column. */
export const distinctSchema = z.literal([true, false, "rows"]);

/** What is made of a table once it is read. */
const shapingSchema = z.strictObject({
  /** The preset or shape that proposed the steps and the model. They alone decide the graph. */
  preset: name.optional(),
  distinct: distinctSchema.optional(),
  steps: z.array(stepSchema).default([]),
  model: modelSchema,
});

/** An edge that was written by hand, or with no `to` a node. */
const handRowSchema = z.strictObject({
  from: name,
  fromType: name,
  to: name.optional(),
  /** Left out, `fromType`. */
  toType: name.optional(),
  relation: name.optional(),
  directed: z.boolean().optional(),
  date: name.optional(),
  weight: z.number().optional(),
  /** Where the user has it from. */
  source: name.optional(),
  note: name.optional(),
});

const sourceFields = z.strictObject({
  /** Several files with the same columns are one source. */
  files: z.array(name),
  /** In place of files. The steps and the model of such a source follow from its rows. */
  rows: z.array(handRowSchema).optional(),
  /** Left out, the first file's name less its extensions. */
  name: name.optional(),
  read: readOptionsSchema.default({}),
  ...shapingSchema.shape,
  /** What was made of the file's other sheets or header rows, the latest first. It has no part in the graph. */
  setAside: z.array(z.strictObject({ read: readOptionsSchema, ...shapingSchema.shape })).optional(),
});

const sourceSchema = sourceFields.refine(({ files, rows }) => files.length > 0 !== (rows !== undefined), {
  path: ["files"],
  error: "A source needs either files or rows",
});

/** A node as its own source has it, before any merging. */
const nodeRefSchema = z.strictObject({ source: name, type: name, label: z.string(), id: z.string().optional() });

const decisionSchema = z.strictObject({ a: nodeRefSchema, b: nodeRefSchema, same: z.boolean() });

const mergeSchema = z.strictObject({
  mode: z.enum(["union", "overlap"]).optional(),
  match: z.enum(["exact", "folded", "similar"]).optional(),
  /** Left out, all of them. */
  sources: z.array(name).min(1).optional(),
  decisions: z.array(decisionSchema).optional(),
});

const viewSchema = z.strictObject(schemasOf("fields", SCHEMA_KIT));

export const pairOptionsSchema = viewSchema.shape.pairs.unwrap();
export const topicSizesSchema = viewSchema.shape.topics.unwrap();
const questionSchema = viewSchema.shape.matches.unwrap();
const periodsSchema = viewSchema.shape.years.unwrap();

/** The user's name for a region, with what it is known by on another map. */
const regionNameSchema = z.strictObject({
  name,
  member: name,
  /** Further members, or of a large region a sample. */
  others: z.array(name).optional(),
  /** How many members it had in all. */
  size: z.int().min(1).optional(),
});

const mapSchema = z.strictObject({
  /** The type to map. Left out, the likeliest. */
  of: name.optional(),
  /** Only neighbours of this type make nodes alike. */
  via: name.optional(),
  /** Nodes of the mapped type with fewer neighbours are left off the map. */
  minNeighbours: z.int().min(1).optional(),
  /** The filters whose view is laid out. Any others only dim the map. */
  within: viewSchema.optional(),
  names: z.array(regionNameSchema).optional(),
});

const pixels = z.number().min(PIXEL_RANGE.least).max(PIXEL_RANGE.most);
const rangeSchema = z
  .tuple([pixels, pixels])
  .refine(([least, most]) => least <= most, "Write the smaller number first");

const styleSchema = z.strictObject({
  /** Left out, the close-up. */
  layout: z.enum(LAYOUT_NAMES).optional(),
  map: mapSchema.optional(),
  /** An attribute, a total, a measure, `source`, `period` or `change`. Left out, nodes are coloured by type. */
  colourBy: name.optional(),
  /** The colouring and the periods that Compare took the place of, which come back when it is switched off. */
  beforeCompare: z.strictObject({ colourBy: name.optional(), years: periodsSchema.optional() }).optional(),
  sizeBy: name.optional(),
  shapeBy: name.optional(),
  edgeColourBy: name.optional(),
  edgeWidthBy: name.optional(),
  /** Nodes keep their symbols, though the table has images for them. */
  hideImages: z.boolean().optional(),
  /** The attributes that say where each node stands. */
  placeBy: z.strictObject({ x: name, y: name, isUpward: z.boolean().optional() }).optional(),
  /** The share of the nodes that may have a label. Left out, all that fit. */
  labels: z.number().min(0).max(1).optional(),
  /** Nodes that always have a label, and nodes that never do. */
  labelled: z.array(name).optional(),
  unlabelled: z.array(name).optional(),
  /** The nodes whose `Note` is drawn beside them. */
  pinnedNotes: z.array(name).optional(),
  /** The least and greatest radius of a node, and width of an edge, in pixels. */
  sizeRange: rangeSchema.optional(),
  widthRange: rangeSchema.optional(),
  /** The user's colours for values of attributes. A range of numbers goes by its name in the legend. */
  colours: z.array(z.strictObject({ attribute: name, value: name, colour })).optional(),
  /** Left out, the usual list. */
  colourWords: z.array(z.strictObject({ word: name, colour })).optional(),
  types: z.array(z.strictObject({ type: name, colour })).default([]),
});

const length = z.number().positive();

/** The point in the middle and the zoom, with the size in pixels of the screen that they were chosen on. */
const cameraSchema = z.strictObject({
  x: z.number(),
  y: z.number(),
  zoom: length,
  width: length.optional(),
  height: length.optional(),
});

/** Where a picture's nodes stand, and the part of it that is in sight. With no camera, all of it is. */
export const arrangementSchema = z.strictObject({
  places: z.array(z.tuple([name, z.number(), z.number()])),
  camera: cameraSchema.optional(),
});

/** The same for a map. Its places are too many for a recipe, so a project keeps them under this fingerprint. */
export const mapArrangementSchema = z.strictObject({
  fingerprint: name,
  camera: cameraSchema.optional(),
  /** While a close-up that was opened from the map is on show: what to come back to. */
  before: z.strictObject({ around: z.array(name), region: z.int().optional() }).optional(),
});

const sortingSchema = z.strictObject({ by: z.string(), isDescending: z.boolean() });

/** The sides of a cross-tabulation, and what its cells hold. */
const crosstabSchema = z.strictObject({
  rows: name.optional(),
  columns: name.optional(),
  sum: name.optional(),
  count: z.enum(["rows", "nodes"]).optional(),
});

/** How the page's lists are ranked and what they hold. Whatever is left out has its usual value. */
const listsSchema = z.strictObject({
  /** The empty name stands for all types, here and in `comparedType`. */
  hubType: z.string().optional(),
  hubRank: name.optional(),
  /** Hubs are measured in the whole graph, not in the view. */
  hubsOverall: z.boolean().optional(),
  relationOrder: z.enum(["edges", "min", "max", "sum"]).optional(),
  relatedOrder: z.literal("similar").optional(),
  comparedType: z.string().optional(),
  /** The length of a bar in the chart of dates. Left out, it suits their span. */
  yearsBy: z.enum(BAR_UNITS).optional(),
  /** That chart adds up the weight column, and does not count rows. */
  yearsAmount: z.boolean().optional(),
  nodeColumns: z.array(name).optional(),
  edgeColumns: z.array(name).optional(),
  nodeSorting: sortingSchema.optional(),
  edgeSorting: sortingSchema.optional(),
  crosstab: crosstabSchema.optional(),
});

/** What was last chosen for an exported figure. */
const figureSchema = z.strictObject({
  title: z.string().optional(),
  /** The title of the chart of colour words. */
  chartTitle: z.string().optional(),
  /** It was written for these filters, given in words, and is used only under them. */
  subtitle: z.strictObject({ text: z.string(), filters: z.string() }).optional(),
  /** In place of the picture's own, and under the same condition as the subtitle. */
  caption: z.strictObject({ text: z.string(), filters: z.string() }).optional(),
  credit: z.string().optional(),
  page: z.enum(PAGE_NAMES).optional(),
  background: z.enum(["white", "clear"]).optional(),
  size: z.int().min(16).max(LIMITS.imagePixels).optional(),
});

const snapshotSchema = z.strictObject({
  name,
  caption: z.string().optional(),
  view: viewSchema,
  style: styleSchema,
  lists: listsSchema.optional(),
  arrangement: arrangementSchema.optional(),
  mapArrangement: mapArrangementSchema.optional(),
  /** The files' sources as they were when it was kept, if the recipe's have changed since. */
  model: z
    .strictObject({ sources: z.array(sourceSchema), merge: mergeSchema.omit({ decisions: true }).optional() })
    .optional(),
});

const tableFields = { source: name, sheet: name.optional() };
const cellsSchema = z.record(name, z.string());
const rowFields = {
  ...tableFields,
  /** The cells that the row is found by, as the file has them. */
  where: cellsSchema,
  /** Where several rows have those cells: which one, from 1, and of how many. */
  among: z.tuple([z.int().min(1), z.int().min(1)]).optional(),
};

/** Each names its nodes by the keys that they have after the corrections before it. */
const correctionSchema = z.discriminatedUnion("do", [
  z.strictObject({ do: z.literal("rename"), node: name, to: name }),
  z.strictObject({ do: z.literal("retype"), node: name, to: name }),
  z.strictObject({ do: z.literal("merge"), nodes: z.array(name).min(1), into: name }),
  /** No values empty the attribute. */
  z.strictObject({ do: z.literal("set"), node: name, attribute: name, values: z.array(z.string()) }),
  z.strictObject({ do: z.literal("tag"), nodes: z.array(name).min(1), tag: name }),
  z.strictObject({ do: z.literal("edit"), ...rowFields, column: name, to: z.string() }),
  z.strictObject({ do: z.literal("delete"), ...rowFields }),
  /** `alike` counts the file's own rows that had these cells when it was added. */
  z.strictObject({ do: z.literal("add"), ...tableFields, cells: cellsSchema, alike: z.int().min(0).optional() }),
]);

/** In a column or an attribute, these values are read as `into`. */
const valueJoinSchema = z.strictObject({ column: name, values: z.array(name).min(1), into: name });

export const RECIPE_VERSION = 3;

export const recipeSchema = z.strictObject({
  /** Each version only adds fields and steps, so the earlier ones pass the same schema. */
  version: z.literal([1, 2, RECIPE_VERSION]).transform((): typeof RECIPE_VERSION => RECIPE_VERSION),
  title: z.string().optional(),
  sources: z.array(sourceSchema).min(1),
  merge: mergeSchema.optional(),
  corrections: z.array(correctionSchema).optional(),
  joinedValues: z.array(valueJoinSchema).optional(),
  questions: z.array(questionSchema).optional(),
  style: styleSchema.prefault({}),
  view: viewSchema.prefault({}),
  lists: listsSchema.optional(),
  figure: figureSchema.optional(),
  /** The archives that hold only images. No source names them, and a project must still keep them. */
  imageArchives: z.array(name).optional(),
  snapshots: z.array(snapshotSchema).optional(),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type Step = z.infer<typeof stepSchema>;
export type NodeRule = z.infer<typeof nodeRuleSchema>;
export type EdgeRule = z.infer<typeof edgeRuleSchema>;
export type NodeTableRule = z.infer<typeof nodeTableSchema>;
export type TriosRule = z.infer<typeof triosSchema>;
export type KeywordsRule = z.infer<typeof keywordsSchema>;
export type ProseRule<For = string> = Extract<z.infer<typeof proseSchema>, { for: For }>;
export type PairOptions = z.infer<typeof pairOptionsSchema>;
export type Model = z.infer<typeof modelSchema>;
export type Shaping = z.infer<typeof shapingSchema>;
export type Source = z.infer<typeof sourceSchema>;
export type ValueFilter = ViewSpec["only"][number];
export type AttributeFilter = NonNullable<ViewSpec["having"]>[number];
export type Measuring = NonNullable<ViewSpec["measuring"]>;
export type Correction = z.infer<typeof correctionSchema>;
export type RowCorrection = Extract<Correction, { do: "edit" | "add" | "delete" }>;
export type HandRow = z.infer<typeof handRowSchema>;
export type ValueJoin = z.infer<typeof valueJoinSchema>;
export type LinkOptions = NonNullable<ViewSpec["links"]>;
export type Expansion = ViewSpec["expanded"][number];
export type PatternQuestion = z.infer<typeof questionSchema>;
export type NodeRef = z.infer<typeof nodeRefSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Merge = z.infer<typeof mergeSchema>;
export type { ViewSpec };
export type RegionName = z.infer<typeof regionNameSchema>;
export type Style = z.infer<typeof styleSchema>;
export type Arrangement = z.infer<typeof arrangementSchema>;
export type MapArrangement = z.infer<typeof mapArrangementSchema>;
export type Camera = z.infer<typeof cameraSchema>;
export type Lists = z.infer<typeof listsSchema>;
export type Crosstab = z.infer<typeof crosstabSchema>;
export type FigureChoices = z.infer<typeof figureSchema>;
export type Snapshot = z.infer<typeof snapshotSchema>;
export type Recipe = z.infer<typeof recipeSchema>;
