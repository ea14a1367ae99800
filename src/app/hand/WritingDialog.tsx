import { useState } from "react";
import { useColumnLabel } from "../attributes/use-column-title";
import { useRecipe, useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { useWriting } from "../state/writing";
import { writeCells } from "./actions";
import { HandDialog } from "./HandDialog";
import { TextField, WritingForm } from "./WritingForm";

/** A row of a file, with a field for each column. */
function RowDialog({ source, row }: { source: number; row?: number }) {
  const form = useAnswer("rowForm", { source, row }, { ignoresView: true });
  const { name } = useSummary().sources[source];
  const labelOf = useColumnLabel();
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  if (!form) return null;
  function submit(): string | undefined {
    const cells = Object.fromEntries(Array.from(typed, ([header, text]) => [header, text.trim().normalize()]));
    if (row === undefined && !Object.values(cells).some(Boolean)) return "Fill in at least one cell.";
    return void writeCells(source, row, cells);
  }
  return (
    <WritingForm
      title={row === undefined ? `Add a row to ${name}` : `Edit a row of ${name}`}
      isNew={row === undefined}
      isWide
      onSubmit={submit}
      onNext={() => setTyped(new Map())}
      onDelete={row === undefined ? undefined : () => writeCells(source, row)}
    >
      {form.fields.map(({ header, text, example, values }, at) => {
        const value = typed.get(header) ?? text;
        const type = (next: string) => setTyped(new Map(typed).set(header, next));
        // A field of one line would drop a cell's line breaks.
        return text.includes("\n") ? (
          <label key={header} className="field wide">
            {labelOf(header)}
            <textarea rows={4} value={value} onChange={({ target }) => type(target.value)} />
          </label>
        ) : (
          <TextField
            key={header}
            label={labelOf(header)}
            value={value}
            placeholder={example && `e.g. ${example}`}
            suggestions={values}
            autoFocus={at === 0}
            onChange={type}
          />
        );
      })}
      <p className="small muted wide">Your file stays as it is. The change is listed under Corrections.</p>
    </WritingForm>
  );
}

export function WritingDialog() {
  const writing = useWriting((state) => state.writing);
  const { sources } = useRecipe();
  if (!writing) return null;
  if (writing.kind !== "row") return <HandDialog isEdge={writing.kind === "edge"} {...writing} />;
  const { source, row } = writing;
  if (source >= sources.length) return null;
  const { rows } = sources[source];
  if (!rows) return <RowDialog source={source} row={row} />;
  return <HandDialog isEdge={row === undefined || rows.at(row)?.to !== undefined} place={row} />;
}
