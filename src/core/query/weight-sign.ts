import { memoised } from "../util/memo";
import { cellText, findColumn } from "../model/table";
import { currencySigns, soleSign } from "../text/currency-sign";
import type { Dataset } from "./dataset";

/** The currency sign of the weights, if every edge is an amount in the same currency. */
export const weightSignOf = memoised(({ parts, graph }: Dataset): string | undefined => {
  if (!graph.evidence.amounts || graph.evidence.fixedWeights) return undefined;
  const signs = parts
    .filter(({ isByHand }) => !isByHand)
    .flatMap(({ model, table }) =>
      model.edges.map(({ weightColumn }) => {
        const column = weightColumn === undefined ? undefined : findColumn(table, weightColumn);
        return column && soleSign(currencySigns(column.name, column.cells.map(cellText)));
      }),
    );
  return soleSign(signs);
});
