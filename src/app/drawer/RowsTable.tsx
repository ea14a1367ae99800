import { SourceTable } from "../data/SourceTable";
import { useSource } from "../data/use-source";
import { RowTools } from "../hand/RowTools";
import { useStore } from "../state/store";
import { Choice } from "../ui/Choice";

/** The rows of a source, whatever the filters, to be edited while the picture is in sight. */
export function RowsTable() {
  const { shown, options } = useSource();
  return (
    <>
      <div className="actions tools">
        {options.length > 1 && (
          <Choice
            label="Source"
            value={String(shown.at)}
            options={options}
            onChange={(at) => useStore.setState({ shownSource: Number(at) })}
          />
        )}
        <RowTools shown={shown} hasHint={options.length < 2} />
      </div>
      <div className="body data-main">
        <SourceTable key={`${shown.at} ${shown.summary.name}`} shown={shown} hasRoles={false} />
      </div>
    </>
  );
}
