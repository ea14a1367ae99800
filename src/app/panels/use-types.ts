import { best } from "../../core/base/arrays";
import { useSummary, useView } from "../state/store";

/** The types that the view keeps, and the one that a panel starts on: people if there are any, else the first. */
export function useTypes(): { names: string[]; leading: string | undefined } {
  const { types: kept } = useView();
  const types = useSummary().types.filter(({ name, count }) => count > 0 && (kept.length === 0 || kept.includes(name)));
  return {
    names: types.map(({ name }) => name),
    leading: best(types, ({ kind, isSource }) => 2 * Number(kind === "names") + Number(isSource))?.name,
  };
}
