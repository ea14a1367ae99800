import { useSummary } from "../state/store";

/** Gives what the page calls a column: its header, or the name of the format's tag that heads it. */
export function useColumnTitle(): (column: string) => string {
  const titles = new Map(useSummary().sources.flatMap((source) => source.titles));
  return (column) => titles.get(column) ?? column;
}

/** Where the file's own columns are listed, a tag follows its name, as in "Publication type (PT)". */
export function useColumnLabel(): (column: string) => string {
  const titleOf = useColumnTitle();
  return (column) => (titleOf(column) === column ? column : `${titleOf(column)} (${column})`);
}

/** Gives columns as the options of a drop-down list. */
export function useColumnOptions() {
  const labelOf = useColumnLabel();
  return (columns: readonly string[]) => columns.map((column) => [column, labelOf(column)] as const);
}
