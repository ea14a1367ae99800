import { leadingHasHubs, leadingType } from "../state/starting-choices";
import { useSummary, useView } from "../state/store";

/**
 * The types that the view keeps, and the one that a panel starts on: people if there are any, else the first. That type
 * may have no hubs, as in a register where everyone has the same six facts.
 */
export function useTypes(): { names: string[]; leading: string | undefined; leadingHasHubs: boolean } {
  const { types: kept } = useView();
  const types = useSummary().types.filter(({ name, count }) => count > 0 && (kept.length === 0 || kept.includes(name)));
  return {
    names: types.map(({ name }) => name),
    leading: leadingType(types)?.name,
    leadingHasHubs: leadingHasHubs(types),
  };
}
