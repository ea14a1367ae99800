import { leadingType } from "../state/starting-choices";
import { useSummary, useView } from "../state/store";

/** A type has no real hubs if another type's top degree is this many times its own. The factor is lower for small degrees. */
const dwarfedAt = (mostEdges: number) => mostEdges * (mostEdges > 5 ? 100 : 7);

/**
 * The types that the view keeps, and the one that a panel starts on: people if there are any, else the first. That type
 * may have no hubs, as in a register where everyone has the same six facts.
 */
export function useTypes(): { names: string[]; leading: string | undefined; leadingHasHubs: boolean } {
  const { types: kept } = useView();
  const types = useSummary().types.filter(({ name, count }) => count > 0 && (kept.length === 0 || kept.includes(name)));
  const leading = leadingType(types);
  return {
    names: types.map(({ name }) => name),
    leading: leading?.name,
    leadingHasHubs: types.every(({ mostEdges }) => mostEdges < dwarfedAt(leading?.mostEdges ?? 0)),
  };
}
