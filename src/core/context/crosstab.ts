// A cross-tabulation of the view's rows or nodes by two columns or attributes.
import { indicesWhere, listAt, maskOf, unique } from "../util/arrays";
import { InputError } from "../util/errors";
import { resolveName, suggestion } from "../util/suggest";
import { counted } from "../util/wording";
import type { Attribute } from "../model/attribute";
import type { Crosstab } from "../model/recipe";
import { columnNames } from "../model/table";
import { membersView } from "../model/view-spec";
import { partColumns, rowNumbers } from "../query/totals/columns";
import { attributeAxis, columnAxis, throughNodes, type Axis, type DateUnit } from "../query/crosstab/axis";
import { tabulate } from "../query/crosstab/tabulate";
import { partOf, type Dataset, type DatasetPart } from "../query/dataset";
import type { PreparedView } from "../query/prepared-view";
import { rowsAround, rowsWithEdges } from "../query/rows";
import { degreesOf } from "../query/view";
import type { Scope } from "./attribute-registry";
import type { Context } from "./context";

/** The rows of a table that only lists nodes are not counted beside those that give the edges. */
export function countedParts({ parts }: Dataset): readonly DatasetPart[] {
  const own = parts.filter(({ model }) => !model.nodeTable || model.edges.length > 0);
  return own.length > 0 ? own : parts;
}

export const columnsIn = (parts: readonly DatasetPart[]): string[] =>
  unique(parts.flatMap(({ source, table }) => [...source.headers, ...columnNames(table)]));

interface Side {
  title: string;
  ofRows: Axis;
  /** Present if it describes nodes. */
  attribute?: Attribute;
  unit?: DateUnit;
}

/** A side is a column or an attribute, or `decade(…)` or `year(…)` of one. A bare `decade` is that of the rows' dates. */
async function sideNamed(context: Context, scope: Scope, typed: string): Promise<Side> {
  const { registry } = context;
  const { dataset } = context.built;
  const parts = countedParts(dataset);
  const columns = columnsIn(parts);
  const isKnown = resolveName(typed, [...columns, ...registry.own.names("node")]) !== undefined;
  const [, written, within] = (!isKnown && /^(decade|year)(?:\((.+)\))?$/i.exec(typed.trim())) || [];
  const unit = written?.toLowerCase() as DateUnit | undefined;
  const name = unit ? (within ?? parts.find(({ model }) => model.yearColumn)?.model.yearColumn) : typed;
  if (name === undefined) throw new InputError(`These rows have no date. Name a column, as in ${unit}(COLUMN).`);

  const column = resolveName(name, columns);
  const isAttribute = column === undefined || (await registry.own.isListed(name));
  const attribute = isAttribute ? await registry.find("node", name, scope) : undefined;
  if (column === undefined && !attribute) {
    const known = [...columns, ...(await registry.catalogue("node", scope)).map((each) => each.name)];
    throw new InputError(`There is no column or attribute "${name}".${suggestion(name, unique(known))}`);
  }
  if (column !== undefined) await context.loadColumns([column]);
  // What the user has corrected is in the attribute, and not in the column.
  const isCorrected = attribute && dataset.edits.some((edit) => resolveName(edit.attribute, [attribute.name]));
  const ofRows =
    column === undefined || isCorrected
      ? throughNodes(dataset, attributeAxis(attribute!, unit))
      : columnAxis(dataset, column, unit);
  return { title: `${column ?? attribute!.title}${unit ? ` (${unit})` : ""}`, ofRows, attribute, unit };
}

/** Under a filter on nodes or edges, a row counts only if it gives one of those that are left. */
function rowsIn({ views, graph, built: { dataset } }: Context, spec: PreparedView): Uint32Array {
  const view = views.of(spec);
  let mask = view.rows;
  if (view !== views.ofRows(spec) && view.graph === graph) mask = rowsWithEdges(view);
  else if (view !== views.ofRows(spec)) {
    const isIn = maskOf(graph.labels.length, degreesOf(view).nodes);
    const around = rowsAround(dataset, spec.around);
    const mentionsOne = (row: number) => listAt(graph.evidence.rowNodes, row).some((node) => isIn[node]);
    mask = mask.map((isKept, row) => isKept && (around?.[row] ?? Number(mentionsOne(row))));
  }
  const parts = countedParts(dataset);
  return indicesWhere(mask.length, (row) => mask[row] && parts.includes(partOf(dataset, row)));
}

/** A group is counted as its members. */
function nodesIn({ views, grouping }: Context, spec: PreparedView): Uint32Array {
  const view = views.of(spec);
  const { nodes } = degreesOf(view);
  return grouping ? Uint32Array.from([...nodes].flatMap((node) => [...grouping.membersOf(node, view.rows)])) : nodes;
}

type Asked = Crosstab & { rows: string; columns: string };

export async function crosstabOf(context: Context, spec: PreparedView, { rows, columns, sum, count }: Asked) {
  const { ungrouped } = context;
  const { graph, preparer } = ungrouped;
  const scope = preparer.scopeOf(context.grouping ? await preparer.prepare(membersView(spec)) : spec);
  const sides = [await sideNamed(ungrouped, scope, rows), await sideNamed(ungrouped, scope, columns)];
  const [down, across] = sides;
  const types = [...graph.types.keys()].filter((type) =>
    sides.every(({ attribute }) => attribute && attribute.types?.has(type) !== false),
  );
  const canCountNodes = types.length > 0 && sum === undefined;
  const ofNodes = canCountNodes && count !== "rows";

  if (sum !== undefined) await ungrouped.loadColumns([sum]);
  const summed = sum === undefined ? undefined : partColumns(ungrouped.built.dataset, sum);
  const amounts = summed && rowNumbers(ungrouped.built.dataset, summed, "sum")?.numbers;
  if (summed && !amounts) throw new InputError(`"${sum}" holds no numbers, so it cannot be summed.`);
  const items = ofNodes
    ? nodesIn(context, spec).filter((node) => types.includes(graph.nodeTypes[node]))
    : rowsIn(context, spec);
  const axisOf = ({ attribute, unit, ofRows }: Side) => (ofNodes ? attributeAxis(attribute!, unit) : ofRows);
  const table = tabulate(items, axisOf(down), axisOf(across), amounts);

  const noun = !ofNodes ? "row" : types.length === 1 ? `${graph.types[types[0]].name} node` : "node";
  const having = (number: number) => counted(number, `${noun} has`, `${noun}s have`);
  const without = amounts ? items.filter((row) => Number.isNaN(amounts[row])).length : 0;
  const sentences = [
    `${amounts ? `Sums ${sum} over` : "Counts"} the view's ${counted(items.length, noun)}.`,
    without > 0 && `${having(without)} no number there.`,
    table.withSeveral > 0 &&
      `${having(table.withSeveral)} several values: ${
        amounts ? "the amount is shared equally among them" : "each counts under all of them, but once in a total"
      }.`,
  ];
  const says = sentences.filter(Boolean).join(" ");
  return { ...table, down: down.title, across: across.title, canCountNodes, ofNodes, says };
}
