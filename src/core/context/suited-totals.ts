// The few totals that suit a file, and the one that its owner would count by.
import { unique } from "../util/arrays";
import { memoised } from "../util/memo";
import type { Owner } from "../model/attribute";
import type { Model } from "../model/recipe";
import { cellText, findColumn } from "../model/table";
import type { Total } from "../model/total";
import { LIBRARY_PRESET } from "../model/works";
import { currencySigns } from "../text/currency-sign";
import type { Dataset } from "../query/dataset";
import { isOfMatrix } from "../query/totals/counting";
import type { Built } from "../build/run";
import { PLAIN_ROWS, rowsNoun } from "./total-titles";

/** An edge list may repeat a few of its edges by accident. */
const STRAY_REPEATS = 1.02;
const MOST_OTHER_AMOUNTS = 3;

/** The columns that weigh edges. Scores on both sides of zero add up to nothing that anyone counts, though refunds do. */
function amountsOf({
  dataset: {
    parts,
    graph: { weights },
  },
  data,
}: Built): string[] {
  // A graph file may leave out a weight of 1, which a total would then miss.
  if (data.some(({ scans }) => scans[0].sheets.includes("edges"))) return [];
  const columns = parts.flatMap(({ model }) => model.edges.flatMap(({ weightColumn }) => weightColumn ?? []));
  if (columns.length === 0 || weights.every((weight) => weight === 1)) return [];
  return weights.filter((weight) => weight < 0).length > 0.1 * weights.length ? [] : unique(columns);
}

/** In a plain edge list, a node's rows are just its edges. */
function doRowsTell(built: Built): boolean {
  const { dataset, recipe } = built;
  if (rowsNoun(built) !== PLAIN_ROWS) return true;
  if (recipe.sources.some(({ preset, model }) => preset === "adjacency" || model.trios)) return false;
  if (dataset.parts.some((part) => isOfMatrix(part))) return false;
  const { starts, items } = dataset.graph.evidence.rowEdges;
  const linking = starts.reduce((count, start, row) => count + Number(start < starts[row + 1]), 0);
  return Math.max(items.length, linking) > STRAY_REPEATS * Math.min(linking, dataset.graph.sources.length);
}

/** Sent and received differ only where nodes of one type stand at both ends of arrows. */
function hasTwoSides({ graph: { types, nodeTypes, sources, targets, directed }, parts }: Dataset): boolean {
  // A row that is a thing, with arrows to several others, is not sent by anyone.
  const isOfThings = ({ nodeTable, edges }: Model) =>
    edges.filter(({ directed }) => directed).length > (nodeTable ? 0 : 1);
  if (parts.some(({ model }) => model.trios ?? isOfThings(model))) return false;
  const sides = new Uint8Array(types.length);
  for (let edge = 0; edge < directed.length; edge++) {
    if (!directed[edge]) continue;
    sides[nodeTypes[sources[edge]]] |= 1;
    sides[nodeTypes[targets[edge]]] |= 2;
  }
  return sides.includes(3);
}

const traitsOf = memoised((built: Built) => ({
  amounts: amountsOf(built),
  doRowsTell: doRowsTell(built),
  hasTwoSides:
    built.recipe.sources.every(({ preset }) => preset !== LIBRARY_PRESET && preset !== "things") &&
    hasTwoSides(built.dataset),
}));

/** What the file's owner would count, the likeliest first. It is empty where rows say no more than neighbours do. */
export function mainTotals(built: Built, owner: Owner): Total[] {
  const traits = traitsOf(built);
  const totals: Total[] = traits.amounts.map((column) => ({ kind: "sum", column }));
  if (traits.doRowsTell) totals.push({ kind: "rows" });
  if (owner === "edge" || !traits.hasTwoSides) return totals;
  return totals.flatMap((total): Total[] => [total, { ...total, side: "out" }, { ...total, side: "in" }]);
}

/** The columns of money that the model does not use, as far as the sample shows. */
const moneyColumns = memoised(({ parts }: Dataset) =>
  parts
    .filter(({ model }) => model.edges.length > 0)
    .flatMap(({ source }) => source.sample.columns)
    .filter(({ name, cells }) => currencySigns(name, cells.slice(0, 3).map(cellText)).length > 0)
    .slice(0, MOST_OTHER_AMOUNTS)
    .map(({ name }) => name),
);

/** What menus offer. With `isQuick`, none of it needs a column that the model has not read. */
export function suitedTotals(built: Built, owner: Owner, isQuick: boolean): Total[] {
  const { dataset, recipe } = built;
  const cited = dataset.parts.flatMap(({ source, table }, at) =>
    recipe.sources[at].preset === LIBRARY_PRESET &&
    (isQuick ? findColumn(table, "Cited by") : source.headers.includes("Cited by"))
      ? "Cited by"
      : [],
  );
  const years = dataset.parts.flatMap(({ model }) =>
    model.nodeTable && model.edges.length === 0 ? [] : (model.yearColumn ?? []),
  );
  // The file that uses a word most sets several books side by side.
  const files = dataset.parts.flatMap(({ model, steps, table }) =>
    steps.flatMap(({ step, from, as = from }) =>
      step === "fileName" && model.prose?.for !== "documents" && (table.files?.length ?? 0) > 1 ? as : [],
    ),
  );
  return [
    ...mainTotals(built, owner),
    ...unique(files).map((column): Total => ({ kind: "commonest", column })),
    ...[...cited, ...(isQuick ? [] : moneyColumns(dataset))].map((column): Total => ({ kind: "sum", column })),
    ...[...traitsOf(built).amounts, ...cited, ...years.slice(0, 1)].map((column): Total => ({ kind: "mean", column })),
  ];
}
