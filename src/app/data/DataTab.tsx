import { useState } from "react";
import { shapingOf, tableWording } from "../../core/model/set-aside";
import { unique } from "../../core/util/arrays";
import { isEqual } from "../../core/util/objects";
import { counted, formatNumber, listed } from "../../core/util/wording";
import { RowTools } from "../hand/RowTools";
import { changeReading } from "../state/source-actions";
import { showError, useRecipe, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { Companions } from "./Companions";
import { useDrafts } from "./drafts";
import { ReadingForm } from "./ReadingForm";
import { SourceTable, type RowRequest } from "./SourceTable";
import { StepEditor } from "./StepEditor";
import { StepList } from "./StepList";
import { useSource, type ShownSource } from "./use-source";
import "./data.css";

export function DataTab() {
  const { shown, picker } = useSource();
  const { at, source, summary } = shown;
  const kinds = useAnswer("stepKinds");
  const drafts = useDrafts(source, summary.read.sheet);
  const { open } = drafts;
  const [sought, setSought] = useState<RowRequest>();
  const resting = (source.setAside ?? []).filter((left) => !isEqual(shapingOf(left), shapingOf(source)));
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
          {source.rows ? (
            <p>{summary.understood}. The rows are kept in the project.</p>
          ) : (
            <ReadingForm
              read={summary.read}
              sheets={summary.sheets}
              onChange={(changes) => void changeReading(at, changes)}
            />
          )}
          {resting.length > 0 && (
            <p className="small muted">
              The steps and roles for {listed(unique(resting.map(({ read }) => tableWording(read, summary.read))))} are
              set aside until you read the file that way again.
            </p>
          )}
          {summary.readNotices.map((notice) => (
            <p key={notice} className="note">
              {notice}
            </p>
          ))}
        </Section>
        {summary.problemCount > 0 && <Problems shown={shown} onSeek={setSought} />}
        <Companions shown={shown} />
        {kinds && !source.rows && <StepList shown={shown} kinds={kinds} drafts={drafts} />}
      </aside>
      <div className="data-main">
        {open && kinds && (
          <StepEditor
            key={open.id}
            shown={shown}
            kind={kinds.find(({ name }) => name === open.step.step)!}
            draft={open}
            onChange={(step) => drafts.show({ ...open, step })}
            onClose={() => drafts.discard(open)}
          />
        )}
        <SourceTable
          key={`${at} ${summary.name} ${JSON.stringify(summary.read)}`}
          shown={shown}
          sought={sought?.source === at ? sought : undefined}
          hasRoles={!source.rows}
        />
        <div className="actions end section-foot">
          <RowTools shown={shown} />
        </div>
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
