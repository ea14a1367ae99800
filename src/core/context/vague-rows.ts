import { areWholeYears, periodLabel, vagueWording } from "../model/periods";
import type { ViewSpec } from "../model/recipe";
import { listed } from "../util/wording";
import type { Dataset } from "../query/dataset";
import { countInPeriods } from "../query/histogram";
import { preparedWhole } from "../query/prepared-view";
import { rowMask } from "../query/row-filter";

/** Says how many rows the view's periods leave out as too vague. The columns that its filters name must be loaded. */
export function vagueNotices(dataset: Dataset, view: ViewSpec): string[] {
  if (areWholeYears(view.years)) return [];
  const mask = rowMask(dataset, preparedWhole(view), { ...view, years: [] });
  const { vague } = countInPeriods(dataset, mask, view.years);
  return vague > 0 ? [vagueWording(vague, listed(view.years.map(periodLabel), { most: 3, word: "or" }))] : [];
}
