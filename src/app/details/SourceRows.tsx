import { ChevronRight } from "lucide-react";
import { useState } from "react";
import type { SelectionOf } from "../../core/model/selection";
import { formatNumber, shorten } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { useColumnLabel } from "../attributes/use-column-title";
import { saveList } from "../export/save";
import { useRecipe, useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { askToWrite } from "../state/writing";
import { IconButton } from "../ui/IconButton";
import { excerptAround } from "../ui/marks";
import { RichText } from "../ui/RichText";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";

const LONGEST_EXCERPT = 240;
const LONGEST_HEADING = 32;
const LONGEST_CELL = 5000;

/** `labels` are those of the selected nodes, which are highlighted wherever they occur. */
export function SourceRows({
  selection,
  labels,
}: {
  selection: SelectionOf<"node" | "edge" | "link">;
  labels: string[];
}) {
  const [limit, moreLinks] = useLimit(20, 50);
  const answer = useAnswer("rows", { selection, limit });
  const title = useRowsTitle();
  if (!answer) return null;
  return (
    <Section
      title={title}
      onSave={() => saveList("sourceRows", { selection })}
      aside={<span className="muted">{formatNumber(answer.total)}</span>}
    >
      <ul className="source-rows">
        {answer.rows.map((row) => (
          <SourceRow key={row.id} row={row} labels={labels} forms={answer.forms} />
        ))}
      </ul>
      {moreLinks(answer.total > limit)}
    </Section>
  );
}

export function useRowsTitle(): string {
  const { sources } = useRecipe();
  return sources.every(({ model: { prose } }) => prose && prose.for !== "documents") ? "Passages" : "Source rows";
}

type Row = Answer<"rows">["rows"][number];

/** `forms` are the ways in which each of the nodes is written in prose. */
export function SourceRow({ row, labels, forms }: { row: Row; labels: string[]; forms?: string[][] }) {
  const [isOpen, setOpen] = useState(false);
  const hasSeveralSources = useSummary().sources.length > 1;
  const sought = (row.isProse && forms) || labels;
  const marks = sought.flat();
  const source = row.isProse
    ? [shorten(row.heading, LONGEST_HEADING), `${row.file}, ${row.unit} ${formatNumber(row.number)}`].filter(Boolean)
    : hasSeveralSources
      ? [row.file]
      : [];
  // A cell that only repeats the heading above says nothing.
  const telling = row.cells.filter(({ text, isText }) => isText || labels.length > 1 || text !== labels[0]);
  const [lead, ...rest] = telling
    .toSorted((a, b) => Number(b.isText) - Number(a.isText))
    .map(({ text }) => excerptAround(text, sought, LONGEST_EXCERPT));
  return (
    <li>
      <div>
        <p>
          <RichText text={lead ?? labels[0]} marks={marks} />
        </p>
        <p className="muted">
          <RichText text={[...rest, ...source].join(" · ")} marks={marks} />
        </p>
      </div>
      <IconButton
        icon={ChevronRight}
        label={row.unit === "row" ? `All of row ${row.number}` : `The whole passage at ${row.unit} ${row.number}`}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && <WholeRow row={row} labels={marks} />}
    </li>
  );
}

function WholeRow({ row: { id, source, fileRow, file, unit, number }, labels }: { row: Row; labels: string[] }) {
  const cells = useAnswer("wholeRow", { id });
  const labelOf = useColumnLabel();
  return (
    <div className="whole-row">
      <p className="muted">
        {file}, {unit} {formatNumber(number)}
        {!cells && " is being read…"}{" "}
        {cells && unit === "row" && (
          <button className="link" onClick={() => askToWrite({ kind: "row", source, row: fileRow })}>
            Edit the row
          </button>
        )}
      </p>
      <dl>
        {cells?.map(({ header, text }) => (
          <div key={header}>
            <dt>{labelOf(header)}</dt>
            <dd>
              <RichText text={shorten(text, LONGEST_CELL)} marks={labels} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
