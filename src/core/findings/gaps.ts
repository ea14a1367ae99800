// What is missing: dates and values in the rows, edges, and the nodes' attributes.
import { best, total, unique } from "../util/arrays";
import { isViz, withinRows, type Attribute } from "../model/attribute";
import type { Finding } from "../model/findings";
import { keyOf } from "../model/graph";
import { findColumn } from "../model/table";
import { textColumnOf } from "../model/text-column";
import { LIBRARY_PRESET } from "../model/works";
import { withoutNodeRows, type DatasetPart } from "../query/dataset";
import type { Task } from "../query/measures/measure";
import { filterColumns, rowMask } from "../query/row-filter";
import { distinctRows } from "../query/rows-in-view";
import { isOfMatrix } from "../query/totals/counting";
import { degreesOf } from "../query/view";
import { rowsNoun } from "../context/total-titles";
import { nounOfType, type Subject } from "./subject";

/** A column that is mostly empty was never meant to be filled, and a few gaps in thousands are no news. */
const SHARE = { least: 0.01, most: 0.5 };
/** Attributes must be read from the file, which would hold up a click if it had more cells than this. */
const MOST_CELLS = 150_000;
/** Among many attributes, one will always lack a value or two. */
const LEAST_WITHOUT = { count: 2, share: 0.05 };
const MOST_LONERS = 2000;

/** An id, or a field deep in a JSON record, is a program's bookkeeping, and nobody meant to fill it. */
const BOOKKEEPING = /(^|[\s._-])(id|Id|ID)s?$|\p{Ll}(Id|ID)s?$|\w\.\w+\.\w/u;

const isNews = (count: number, of: number) => count > 0 && count >= SHARE.least * of && count <= SHARE.most * of;

/** The parts whose rows a filter on this column acts on. */
export const partsWith = (parts: readonly DatasetPart[], column: string) =>
  parts.filter((part) => filterColumns(part, column).length > 0);

/** The rows with no date, or else the column of nodes that most rows leave empty. */
export function* rowGaps({ context: { built }, view, rows: inView }: Subject): Task<Finding[]> {
  const { dataset } = built;
  const rows = withoutNodeRows(dataset, inView);
  const plain = dataset.parts.filter((part) => !part.model.prose && !isOfMatrix(part));
  const dates = unique(plain.flatMap(({ model }) => model.yearColumn ?? []));
  const others = plain.flatMap(({ model, table, source }) =>
    model.nodes
      .map(({ column }) => column)
      .filter((column) => source.headers.includes(column) && findColumn(table, column)?.kind !== "words"),
  );
  const found = [];
  for (const column of unique([...dates, ...others])) {
    yield 0;
    const parts = partsWith(dataset.parts, column);
    const isEmpty = rowMask(dataset, view, { only: [{ column, values: [""] }], years: [] });
    yield 0;
    const all = distinctRows(parts, rows).length;
    const [count, filled] = [1, 0].map(
      (wanted) =>
        distinctRows(
          parts,
          rows.map((isIn, row) => isIn & Number(isEmpty[row] === wanted)),
        ).length,
    );
    // A row that names two people, and dates only one of them, is neither with nor without a date.
    if (count + filled > all) continue;
    const isDate = dates.includes(column);
    if (isNews(count, all) || (isDate && count > SHARE.most * all && filled > 0))
      found.push({ kind: "empty cells", column, isDate, count, of: all, noun: rowsNoun(built) } as const);
  }
  const worst = best(found, ({ count, of, isDate }) => Number(isDate) + count / of);
  return worst ? [worst] : [];
}

/** The nodes that the files name and join to nothing. What a filter has cut off does not count. */
export function loners({ shown, context }: Subject): Finding[] {
  const { graph } = shown;
  if (graph !== context.graph || graph.sources.length === 0) return [];
  const { nodes } = degreesOf(shown);
  const alone = nodes.filter((node) => graph.adjacency.starts[node] === graph.adjacency.starts[node + 1]);
  if (!isNews(alone.length, nodes.length) || alone.length > MOST_LONERS) return [];
  return [{ kind: "loners", keys: Array.from(alone, (node) => keyOf(graph, node)), of: nodes.length }];
}

/** The names of the attributes that can be read without holding anything up. */
export async function lightAttributes({ context: { built, registry } }: Subject): Promise<string[]> {
  const { parts } = built.dataset;
  const cells = total(parts.map(({ source, table }) => source.headers.length * table.rowCount));
  if (cells > MOST_CELLS || parts.some(({ model }) => textColumnOf(model))) return [];
  // A bibliography's other columns are its exporter's tags.
  if (built.recipe.sources.some(({ preset }) => preset === LIBRARY_PRESET)) return [];
  for (const { source } of parts) await source.load(source.headers);
  return registry.own.names("node").filter((name) => !isViz(name) && !BOOKKEEPING.test(name));
}

export function attributeGap(subject: Subject, whole: Attribute): Finding | undefined {
  if (!["category", "date", "number"].includes(whole.kind)) return undefined;
  const { shown } = subject;
  const attribute = withinRows(whole, shown.rows);
  const { nodeTypes } = shown.graph;
  const nodes = degreesOf(shown).nodes.filter((node) => attribute.types?.has(nodeTypes[node]) !== false);
  const count = nodes.filter((node) => attribute.valuesAt(node).length === 0).length;
  if (!isNews(count, nodes.length) || count < Math.max(LEAST_WITHOUT.count, LEAST_WITHOUT.share * nodes.length))
    return undefined;
  const types = unique(nodes.map((node) => nodeTypes[node]));
  const noun = types.length === 1 ? nounOfType(subject, types[0]) : "nodes";
  return { kind: "no value", attribute: attribute.name, title: attribute.title, count, of: nodes.length, noun };
}
