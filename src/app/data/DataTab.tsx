import { useState } from "react";
import { counted, formatNumber } from "../../core/util/wording";
import { changeSource } from "../state/history";
import { showError, useRecipe, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { Companions } from "./Companions";
import { ReadingForm } from "./ReadingForm";
import { SourceTable, type RowRequest } from "./SourceTable";
import { StepEditor, type Editing } from "./StepEditor";
import { StepList } from "./StepList";
import { useSource, type ShownSource } from "./use-source";
import "./data.css";

export function DataTab() {
  const { shown, picker } = useSource();
  const { at, source, summary } = shown;
  const kinds = useAnswer("stepKinds");
  const [editing, setEditing] = useState<Editing>();
  const [sought, setSought] = useState<RowRequest>();
  // An editor is about the source as it was when it opened.
  const openEditor = editing?.source === source ? editing : undefined;
  return (
    <div className="split">
      <aside aria-label="Reading and steps">
        {picker}
        <Section
          title="How it was read"
          aside={
            <span className="muted">
              {counted(summary.rows, "row")}, {counted(summary.headers.length, "column")}
            </span>
          }
        >
          <ReadingForm
            read={summary.read}
            sheets={summary.sheets}
            onChange={(changes) =>
              void changeSource(at, (each) => ({ ...each, read: { ...each.read, ...changes } }), { adapts: true })
            }
          />
          {summary.readNotices.map((notice) => (
            <p key={notice} className="note">
              {notice}
            </p>
          ))}
        </Section>
        {summary.problemCount > 0 && <Problems shown={shown} onSeek={setSought} />}
        <Companions shown={shown} />
        {kinds && <StepList shown={shown} kinds={kinds} editing={openEditor} onEdit={setEditing} />}
      </aside>
      <div className="data-main">
        {openEditor && (
          <StepEditor
            key={`${openEditor.at} ${openEditor.kind.name}`}
            shown={shown}
            editing={openEditor}
            onClose={() => setEditing(undefined)}
          />
        )}
        <SourceTable
          key={`${at} ${summary.name} ${JSON.stringify(summary.read)}`}
          shown={shown}
          sought={sought?.source === at ? sought : undefined}
        />
      </div>
    </div>
  );
}

function Problems({
  shown: { at, source, summary },
  onSeek,
}: {
  shown: ShownSource;
  onSeek: (request: RowRequest) => void;
}) {
  const recipe = useRecipe();
  const engine = useStore((state) => state.engine!);
  const [limit, moreLinks] = useLimit(4, 50);
  const seek = (file: string, number: number) =>
    void engine
      .ask("placeOfRow", recipe, { source: at, file, number })
      .then((row) => onSeek({ source: at, row }), showError);
  return (
    <Section title="Problem rows" aside={<span className="muted">{formatNumber(summary.problemCount)}</span>}>
      <ul className="problems">
        {summary.problems.slice(0, limit).map(({ file, row, message }, index) => (
          <li key={index}>
            <button className="link" onClick={() => seek(file, row)}>
              Row {formatNumber(row)}
            </button>{" "}
            {source.files.length > 1 && `of ${file} `}
            {message}.
          </li>
        ))}
      </ul>
      {moreLinks(summary.problems.length > limit)}
    </Section>
  );
}
