// From chosen columns to steps and a model. Each of them gives nodes, and no other column does.
import type { EdgeRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { relationOfHeader } from "../naming";
import { entitiesOf, type Entity } from "../profile/entities";
import { ownKeysOf } from "../profile/own-keys";
import { afterSteps, headersOf, type TableProfile } from "../profile/table-profile";
import { mainColumn } from "../rank/column-features";
import { worksIn } from "../shapes/catalogue";
import { chosenColumns } from "./chosen-columns";
import { datingOf } from "./dating";
import { connectPair, isOfThings } from "./pair";
import { explodingSteps } from "./parallel-lists";
import { drawUp, type Part, type Typed } from "./part";
import { connectSeveral, starAround, withTypes } from "./star";
import { structureOf, type Pair } from "./structure";
import { typeFor } from "./type-names";

/** The items of a list keep each other company: co-authors, a film's cast, a recipe's ingredients. */
function company(table: TableProfile, list: Entity): Part {
  const edge = { from: list.name, to: list.name, relation: "appears with", directed: false };
  return { preset: "company", ...drawUp(table, [[list, typeFor([list], table)]], [edge], datingOf(table, [])) };
}

/** An edge with more drawn around it: letters between people, with the places that they were written from. */
function edgeInContext(table: TableProfile, [[from, to], ...around]: readonly Pair[]): Part {
  const edge = connectPair(table, from, to);
  const { nodes, edges } = edge.model;
  const all = withTypes(table, [from, to, ...around.map(([, column]) => column)]);
  const typed = all.slice(2).map(([column, type]): Typed => {
    const end = all.slice(0, 2).findIndex(([, own]) => own === type);
    return end < 0
      ? [column, unusedName(type, (name) => nodes.some((rule) => rule.type === name))]
      : [column, nodes[end].type];
  });
  const more = around.map(([end, { name }]): EdgeRule => ({
    from: end === from ? edges[0].from : edges[0].to,
    to: name,
    relation: relationOfHeader(name),
    directed: false,
  }));
  const { steps, model } = drawUp(table, typed, more, undefined);
  return {
    preset: "ties in context",
    steps: [...edge.steps, ...steps],
    model: { ...edge.model, nodes: [...nodes, ...model.nodes], edges: [...edges, ...more] },
  };
}

/** Where a chosen column holds the keys of other rows, the rows are nodes under their keys, so that it finds them. */
function byOwnKeys(table: TableProfile, columns: readonly Entity[]): Part | undefined {
  const own = columns.some(({ refers }) => refers) ? undefined : ownKeysOf(table);
  const isChosen = ({ name }: Entity) => columns.some((column) => headersOf(column).includes(name));
  const pointers = own?.pointers.filter(isChosen) ?? [];
  if (!own || pointers.length === 0) return undefined;
  const isKey = (column: Entity) => [own.key, ...own.pointers].some(({ name }) => headersOf(column).includes(name));
  const mayLabel = (column: Entity) =>
    !isKey(column) && ["text", "prose"].includes(column.holds) && column.uniqueness >= 0.5;
  const labels = entitiesOf(table).filter(mayLabel);
  const rest = columns.filter((column) => !isKey(column));
  const chosenLabel = mainColumn(table, rest.filter(mayLabel));
  // Two pointers by themselves are the ends of an edge, as a mother and a father are.
  if (!chosenLabel && !isChosen(own.key) && columns.length > 1) return undefined;
  const label = chosenLabel ?? mainColumn(table, labels) ?? table.columns().find(mayLabel) ?? own.key;
  const refers = {
    type: typeFor([label], table),
    idSpace: pointers.some(({ examples }) => examples[0].includes(".")) ? table.name : undefined,
  };
  const [key, ...keyed] = [own.key, ...pointers].map((column): Entity => ({ ...column, refers }));
  const { steps, model } = connectSeveral(
    table,
    starAround(key, [...keyed, ...rest.filter((column) => column !== label)]),
  );
  const nodeTable = { idColumn: key.name, labelColumn: label.name, ...refers };
  return { preset: "things", steps: [...(label.madeBy ?? []), ...steps], model: { ...model, nodeTable } };
}

function connectColumns(table: TableProfile, chosen: readonly Entity[]): Part {
  const columns = chosen.toSorted((a, b) => a.place - b.place);
  const keyed = byOwnKeys(table, columns);
  if (keyed) return keyed;
  const structure = structureOf(table, columns);
  if (structure.shape === "company") return company(table, columns[0]);
  if (structure.shape === "ties in context") return edgeInContext(table, structure.pairs);
  if (structure.shape !== "ties") return connectSeveral(table, structure);
  const main = mainColumn(table, columns)!;
  const other = columns.find((column) => column !== main)!;
  return isOfThings(table, main, other)
    ? connectSeveral(table, starAround(main, [other]))
    : connectPair(table, main, other);
}

export function connect(table: TableProfile, given: readonly Entity[]): Part {
  const works = given.length > 1 ? worksIn(table) : undefined;
  const chosen = given.map((column) => (column.name === works?.name && !column.refers ? works : column));
  const whole = connectColumns(table, chosen);
  const pairs = whole.model.edges.map(({ from, to }) => chosen.filter(({ name }) => name === from || name === to));
  const steps = explodingSteps(
    table,
    pairs.filter(({ length }) => length === 2),
  );
  if (steps.length === 0) return whole;
  const items = afterSteps(table, steps);
  // Columns of keys stay as they were found. Others are judged anew, an item to a row.
  const part = chosen.some(({ refers }) => refers)
    ? whole
    : connectColumns(items, chosenColumns(items, chosen.flatMap(headersOf)));
  return { ...part, steps: [...steps, ...part.steps] };
}
