// What the rows say of two nodes themselves.
import { groupBy, total } from "../../util/arrays";
import { formatNumber } from "../../util/wording";
import { formatWeight } from "../../model/attribute";
import { cellText, columnOf, type Column } from "../../model/table";
import { currencySigns, soleSign } from "../../text/currency-sign";
import { partOf, type Dataset } from "../../query/dataset";
import type { PreparedView } from "../../query/prepared-view";
import { rowsBehindEdge, rowsMentioning } from "../../query/rows";
import { statedEnds } from "../../query/stated-ends";
import { wholeView, type View } from "../../query/view";
import type { Context } from "../../context/context";
import { edgesBetween, rowsBehindEdges } from "../../context/evidence";

const amountText = (value: number, { name, cells }: Column) =>
  formatWeight(Math.round(100 * value) / 100, soleSign(currencySigns(name, cells.map(cellText))));

/** The column that weighs an edge in one of its rows, if any does. */
function weightColumnOf(dataset: Dataset, relation: string, row: number): Column | undefined {
  const { table, model } = partOf(dataset, row);
  const rule = model.edges.find((own) => own.relation === relation) ?? model.edges.find((own) => own.relationColumn);
  return rule?.weightColumn === undefined ? undefined : columnOf(table, rule.weightColumn);
}

/** Whether the edge has only a share of this row's weight. */
function hasShareOf({ graph: { evidence } }: View, edge: number, row: number): boolean {
  const { rowEdges, areShares } = evidence;
  return areShares?.[rowEdges.items.indexOf(edge, rowEdges.starts[row])] === 1;
}

function describeEdge(dataset: Dataset, view: View, edge: number) {
  const { graph } = view;
  const rows = rowsBehindEdge(view, edge);
  const relation = graph.relations[graph.edgeRelations[edge]];
  return {
    edge,
    relation,
    ends: statedEnds(dataset, graph, edge),
    directed: graph.directed[edge] === 1,
    inferred: graph.inferred?.[edge] === 1,
    weight: view.weights[edge],
    column: rows.length > 0 ? weightColumnOf(dataset, relation, rows[0]) : undefined,
    rows: rows.length,
    jointRows: rows.filter((row) => hasShareOf(view, edge, row)).length,
  };
}

/** A weight in words. Undefined where it only counts the rows. */
const weightText = ({ weight, rows, column }: { weight: number; rows: number; column?: Column }) =>
  column
    ? `${column.name}: ${amountText(weight, column)}`
    : weight === rows
      ? undefined
      : `weight ${formatNumber(weight)}`;

/** The edges between two nodes, by the way that they run, with what each way adds up to. */
export function directEdges(context: Context, spec: PreparedView, a: number, b: number) {
  const { graph, views, built } = context;
  const pairs = views.pairs(spec);
  // Two keywords may occur together without being among each other's strongest partners.
  if (pairs) return { ways: [], rows: rowsMentioning(pairs, [a, b]).length, rowsLeftOut: 0 };
  const view = views.unfocused(spec);
  const edges = edgesBetween(view, a, b);
  const described = edges.map((edge) => describeEdge(built.dataset, view, edge)).sort((x, y) => y.weight - x.weight);
  const infoOf = (own: (typeof described)[number]) => ({
    relation: own.relation,
    inferred: own.inferred,
    rows: own.rows,
    weight: weightText(own),
  });
  const ways = Array.from(groupBy(described, ({ directed, ends }) => (directed ? ends[0] : -1)).values(), (own) => {
    const [{ ends, directed, column }] = own;
    const { length: rows } = rowsBehindEdges(
      view,
      own.map(({ edge }) => edge),
    );
    // Weights of different columns, or cosines, have no sum.
    const hasSum = column !== undefined && own.every((each) => each.column === column);
    const weight = total(own.map((each) => each.weight));
    return {
      ends,
      directed,
      rows,
      jointRows: Math.min(rows, total(own.map(({ jointRows }) => jointRows))),
      weight: own.length === 1 || hasSum ? weightText({ weight, rows, column }) : undefined,
      edges: own.map(infoOf),
    };
  });
  const whole = wholeView(graph, new Uint8Array(view.rows.length).fill(1));
  const { length: rows } = rowsBehindEdges(view, edges);
  return { ways, rows, rowsLeftOut: rowsBehindEdges(whole, edgesBetween(whole, a, b)).length - rows };
}
