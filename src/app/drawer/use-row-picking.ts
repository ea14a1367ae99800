import { useRef } from "react";
import { keysOf, type Selection } from "../../core/model/selection";
import { toggled } from "../../core/util/arrays";
import type { Asking } from "../../worker/engine.worker";
import { select, showError, useStore } from "../state/store";
import { selectNodes, visit } from "../state/view-actions";

export type GridQuery = Omit<Asking<"grid">, "first" | "count">;

/** Selects one row, toggles a row, or selects the range from the last row picked. */
export function useRowPicking(query: GridQuery) {
  const anchor = useRef(0);
  function pickRun(from: number, to: number): void {
    const { engine, doc } = useStore.getState();
    const run = { first: Math.min(from, to), count: Math.abs(to - from) + 1 };
    if (query.owner === "node") engine!.ask("gridKeys", doc!.recipe, { ...query, ...run }).then(selectNodes, showError);
  }
  function pick(row: number, selection: Selection | undefined, how: "alone" | "toggle" | "run"): void {
    if (how === "run" && query.owner === "node") return pickRun(anchor.current, row);
    anchor.current = row;
    if (selection?.kind !== "node") select(selection);
    else if (how === "toggle") selectNodes(toggled(keysOf(useStore.getState().selection), selection.key));
    else visit(selection.key);
  }
  return { pick, pickRun };
}
