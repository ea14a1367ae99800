import { useRecipe, useStore, useSummary } from "../state/store";
import { ChoiceField } from "../ui/ChoiceField";

/** The source that a tab is showing, with the control that picks another where there are several. */
export function useSource() {
  const { sources: summaries } = useSummary();
  const { sources } = useRecipe();
  const chosen = useStore((state) => state.shownSource);
  const at = chosen < sources.length ? chosen : 0;
  const options = summaries.map(
    ({ name, read, sheets }, index) => [String(index), sheets.length > 1 ? `${name}: ${read.sheet}` : name] as const,
  );
  const picker = sources.length > 1 && (
    <div className="section">
      <ChoiceField
        label="Source"
        value={String(at)}
        options={options}
        onChange={(index) => useStore.setState({ shownSource: Number(index) })}
      />
    </div>
  );
  return { shown: { at, source: sources[at], summary: summaries[at] }, picker, options };
}

export type ShownSource = ReturnType<typeof useSource>["shown"];
