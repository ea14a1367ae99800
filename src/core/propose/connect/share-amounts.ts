// A gift from "A; B" is one gift, so a new proposal divides it between the two.
import type { EdgeRule, Source } from "../../model/recipe";
import { findColumn, valuesOf, type Table } from "../../model/table";
import { lineageOf } from "../../table/lineage";
import { isAmount } from "../profile/amounts";
import { partsCells } from "../roles/lineage";

/** Whether a cell of the column may name several nodes, even if none in the sample does. */
function mayList({ steps }: Source, sample: Table, column: string): boolean {
  const lineage = lineageOf(steps, column);
  return (
    lineage.steps.some((step) => partsCells(step) || ["names", "words", "people"].includes(step.step)) ||
    lineage.headers.some((header) => findColumn(sample, header)?.cells.some((cell) => valuesOf(cell).length > 1))
  );
}

/** Shares each amount that could be counted twice, unless the rule already says whether to. */
export function withAmountsShared(source: Source, sample: Table): Source {
  // Nothing passes between the values of one cell, so their edge weighs what they had a part in together.
  const isToShare = ({ from, to, weightColumn, shares }: EdgeRule) => {
    if (weightColumn === undefined || shares !== undefined || from === to) return false;
    const weights = findColumn(sample, weightColumn);
    return weights !== undefined && isAmount(weights) && [from, to].some((end) => mayList(source, sample, end));
  };
  const edges = source.model.edges.map((rule) => (isToShare(rule) ? { ...rule, shares: true } : rule));
  return { ...source, model: { ...source.model, edges } };
}
