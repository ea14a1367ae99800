import { useState } from "react";
import { toggled, unique } from "../../../core/util/arrays";
import type { ValueFilter } from "../../../core/model/recipe";
import { counted } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Bar } from "../../ui/Bar";
import { Choice } from "../../ui/Choice";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";

const MANY_VALUES = 8;

export function FilterPanel() {
  const { only } = useView();
  const columns = unique(useSummary().sources.flatMap((source) => source.columns));
  const [chosen, choose] = useState(only.at(0)?.column);
  const column = columns.find((name) => name === chosen);
  return (
    <Section
      title="Filter"
      onSave={column === undefined ? undefined : () => saveList("values", { column })}
      startsClosed={only.length === 0}
    >
      <Choice label="Column to filter by" none="Choose a column" value={column} options={columns} onChange={choose} />
      {column !== undefined && <Values key={column} column={column} />}
    </Section>
  );
}

function Values({ column }: { column: string }) {
  const { only } = useView();
  const [containing, setContaining] = useState("");
  const [excludesNext, setExcludesNext] = useState(false);
  const [limit, moreLinks] = useLimit(MANY_VALUES, 25);
  const answer = useAnswer("values", { column, containing, limit });
  const filter = only.find((each) => each.column === column) ?? { column, values: [], exclude: excludesNext };
  const change = (changes: Partial<ValueFilter>) => {
    const next = { ...filter, ...changes };
    setExcludesNext(next.exclude === true);
    changeView({
      only: [
        ...only.filter((other) => other !== filter),
        ...(next.values.length > 0 ? [{ ...next, exclude: next.exclude || undefined }] : []),
      ],
    });
  };
  if (!answer) return <p className="muted">Counting…</p>;
  return (
    <>
      {(containing !== "" || answer.total > MANY_VALUES) && (
        <input
          aria-label="Find a value"
          placeholder={`Find among ${counted(answer.total, "value")}`}
          value={containing}
          onChange={({ target }) => setContaining(target.value)}
        />
      )}
      <ul className="ranking">
        {answer.values.map(({ value, rows }) => (
          <li key={value}>
            <label title={value}>
              <input
                type="checkbox"
                checked={filter.values.includes(value)}
                onChange={() => change({ values: toggled(filter.values, value) })}
              />
              <span className={value ? "name" : "name muted"}>{value || "(empty)"}</span>
              <Bar value={rows} most={answer.values[0].rows} />
            </label>
          </li>
        ))}
      </ul>
      {answer.total === 0 && <p className="muted">No value fits.</p>}
      {moreLinks(answer.total > limit)}
      <Choice
        label="What to do with the ticked values"
        none="Keep the ticked rows"
        value={filter.exclude ? "out" : undefined}
        options={[["out", "Leave the ticked rows out"]]}
        onChange={(mode) => change({ exclude: mode === "out" })}
      />
    </>
  );
}
