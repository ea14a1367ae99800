import type { BarUnit } from "../../../core/model/days";
import { periodLabel, type Period } from "../../../core/model/periods";
import { useSummary } from "../../state/store";

/** The words for rows and their dates. A text's passages are placed by chapter or part, in place of years. */
export function useDating() {
  const { partUnit } = useSummary();
  return {
    isTime: !partUnit,
    title: partUnit === "chapter" ? "Chapters" : partUnit ? "Parts" : "Years",
    row: partUnit ? "passage" : "row",
    year: partUnit ?? "year",
    unit: (unit: BarUnit) => partUnit ?? unit,
    period: (period: Period) =>
      partUnit ? `${partUnit}${period[0] === period[1] ? "" : "s"} ${periodLabel(period)}` : periodLabel(period),
  };
}
