// Totals of each node's or edge's rows. An item's total is worked out when it is first asked for, in one pass over its rows.
import { IntList, type Lists } from "../../util/arrays";
import { lazy, memoised } from "../../util/memo";
import { compareValues, type Attribute, type AttributeValue, type Owner } from "../../model/attribute";
import type { Total } from "../../model/total";
import type { Dataset } from "../dataset";
import type { View } from "../view";
import { partColumns, rowNumbers, rowValues, type PartColumn } from "./columns";
import { countingOf } from "./counting";
import { rowsByItem } from "./item-rows";
import { sharesOf } from "./shares";

type Typing = Pick<Attribute, "kind" | "isOrdered" | "quantityOf" | "sign" | "caveat">;

interface Reducer {
  typing: Typing;
  /** The total of the first `count` of these rows, or NaN. */
  reduce(rows: Uint32Array, count: number, item: number, view: View): number;
  /** What a result stands for, if it is not the number itself. */
  values?: readonly AttributeValue[];
}

const NUMBER: Typing = {
  kind: "number",
  isOrdered: true,
  quantityOf: (value) => (typeof value === "number" ? value : NaN),
};

/** Cents and shares add up with an error in the last binary digits, which nobody wants printed. */
const tidied = (sum: number) => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(14)));

function ofNumbers(dataset: Dataset, columns: PartColumn[], owner: Owner, { kind, side }: Total): Reducer | undefined {
  const read = rowNumbers(dataset, columns, kind);
  if (!read) return undefined;
  const { numbers, areYears, sign, caveat } = read;
  const shares = sharesOf(dataset, columns, owner, side);
  return {
    typing: { ...NUMBER, kind: !areYears ? "number" : kind === "mean" ? "mean year" : "date", sign, caveat },
    reduce(rows, count, item, view) {
      const shareAt = owner === "node" || view.graph === dataset.graph ? shares : undefined;
      let known = 0;
      let result = kind === "min" ? Infinity : kind === "max" ? -Infinity : 0;
      for (let at = 0; at < count; at++) {
        if (Number.isNaN(numbers[rows[at]])) continue;
        const number = shareAt?.(item, rows[at]) ?? numbers[rows[at]];
        known++;
        result =
          kind === "min" ? Math.min(result, number) : kind === "max" ? Math.max(result, number) : result + number;
      }
      return known === 0 ? NaN : kind === "mean" ? tidied(result) / known : kind === "sum" ? tidied(result) : result;
    },
  };
}

function ofValues(dataset: Dataset, columns: PartColumn[], { kind }: Total): Reducer {
  const { typing, values, placesAt } = rowValues(dataset, columns);
  const [counts, seen] = [new Uint32Array(values.length), new IntList()];
  const isDistinct = kind === "distinct";
  return {
    typing: isDistinct ? NUMBER : { ...typing, kind: typing.kind === "text" ? "category" : typing.kind },
    values: isDistinct ? undefined : values,
    reduce(rows, count) {
      seen.length = 0;
      for (let at = 0; at < count; at++)
        for (const place of placesAt(rows[at])) if (counts[place]++ === 0) seen.push(place);
      let [commonest, most] = [NaN, 0];
      for (let at = 0; at < seen.length; at++) {
        const place = seen.items[at];
        const lead = isDistinct ? 0 : counts[place] - most || compareValues(values[commonest], values[place]);
        if (lead > 0) [commonest, most] = [place, counts[place]];
        counts[place] = 0;
      }
      return isDistinct ? seen.length : commonest;
    },
  };
}

export interface Totaller {
  typing: Typing;
  over(view: View): Pick<Attribute, "valuesAt" | "types">;
}

/** The total's column must be loaded. Returns undefined if the total needs numbers, and the column has none. */
export function totallerOf(dataset: Dataset, owner: Owner, total: Total): Totaller | undefined {
  const columns = total.column === undefined ? undefined : partColumns(dataset, total.column);
  const reducer: Reducer | undefined = !columns
    ? { typing: NUMBER, reduce: (_, count) => count }
    : total.kind === "distinct" || total.kind === "commonest"
      ? ofValues(dataset, columns, total)
      : ofNumbers(dataset, columns, owner, total);
  if (!reducer) return undefined;
  const counting = lazy(() => countingOf(dataset, columns ?? dataset.parts.map((part) => ({ part }))));
  const found = new IntList();

  /** Gathers an item's rows in `found`, each row of the file once. */
  function gather(isInView: Uint8Array | undefined, item: number, { starts, items }: Lists): void {
    const { records, described } = counting();
    found.length = 0;
    for (let at = starts[item], last = 0; at < starts[item + 1]; at++) {
      const row = items[at];
      if (isInView?.[row] === 0 || records[row] === last || records[row] === 0) continue;
      if (owner === "node" && described?.[row] === item) continue;
      last = records[row];
      found.push(row);
    }
  }

  /** The types that have such rows in any view. A filter on the total passes over the others. */
  const types = lazy(() => {
    const { graph } = dataset;
    const lists = rowsByItem(dataset, { graph }, "node", total.side);
    const having = new Set<number>();
    for (let node = 0; node < graph.labels.length && having.size < graph.types.length; node++) {
      if (having.has(graph.nodeTypes[node])) continue;
      gather(undefined, node, lists);
      if (found.length > 0) having.add(graph.nodeTypes[node]);
    }
    return having;
  });

  const over = memoised((view: View) => {
    const state = lazy(() => {
      const lists = rowsByItem(dataset, view, owner, total.side);
      return { lists, results: new Float64Array(lists.starts.length).fill(Infinity) };
    });
    function valuesAt(item: number): AttributeValue[] {
      const { lists, results } = state();
      if (results[item] === Infinity) {
        gather(view.rows, item, lists);
        results[item] = reducer!.reduce(found.items, found.length, item, view);
      }
      return Number.isNaN(results[item]) ? [] : [reducer!.values?.[results[item]] ?? results[item]];
    }
    return { valuesAt, types: owner === "node" ? types() : undefined };
  });
  return { typing: reducer.typing, over };
}
