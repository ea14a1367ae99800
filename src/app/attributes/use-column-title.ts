import { useSummary } from "../state/store";

/** Gives what the page calls a column: its header, or the name of the format's tag that heads it. */
export function useColumnTitle(): (column: string) => string {
  const titles = new Map(useSummary().sources.flatMap((source) => source.titles));
  return (column) => titles.get(column) ?? column;
}
