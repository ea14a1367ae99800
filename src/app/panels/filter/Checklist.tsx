import { useState } from "react";
import { toggled } from "../../../core/util/arrays";
import { counted } from "../../../core/util/wording";
import { Bar } from "../../ui/Bar";
import { Choice } from "../../ui/Choice";
import { useLimit } from "../../ui/use-limit";

const MANY_VALUES = 8;

/** What to ask the engine for, and the controls that change it. */
export function useValueSearch() {
  const [containing, setContaining] = useState("");
  const [limit, moreLinks] = useLimit(MANY_VALUES, 25);
  return { asked: { containing, limit }, setContaining, moreLinks };
}

export interface Checked {
  values: string[];
  exclude?: boolean;
}

interface Props {
  /** What is counted: rows, nodes or edges. */
  noun: string;
  search: ReturnType<typeof useValueSearch>;
  values: readonly { value: string; count: number }[];
  total: number;
  chosen: Partial<Checked> | undefined;
  onChange: (chosen: Checked) => void;
}

export function Checklist({
  noun,
  search: { asked, setContaining, moreLinks },
  values,
  total,
  chosen,
  onChange,
}: Props) {
  const [excludesNext, setExcludesNext] = useState(false);
  const now = { values: chosen?.values ?? [], exclude: chosen ? chosen.exclude : excludesNext };
  const change = (next: Checked) => {
    setExcludesNext(next.exclude === true);
    onChange({ ...next, exclude: next.exclude || undefined });
  };
  return (
    <>
      {(asked.containing !== "" || total > MANY_VALUES) && (
        <input
          aria-label="Find a value"
          placeholder={`Find among ${counted(total, "value")}`}
          value={asked.containing}
          onChange={({ target }) => setContaining(target.value)}
        />
      )}
      <ul className="ranking">
        {values.map(({ value, count }) => (
          <li key={value}>
            <label title={value}>
              <input
                type="checkbox"
                checked={now.values.includes(value)}
                onChange={() => change({ ...now, values: toggled(now.values, value) })}
              />
              <span className={value ? "name" : "name muted"}>{value || "(empty)"}</span>
              <Bar value={count} most={values[0].count} />
            </label>
          </li>
        ))}
      </ul>
      {total === 0 && <p className="muted">No value matches.</p>}
      {moreLinks(total > asked.limit)}
      <Choice
        label="What to do with the selected values"
        none={`Keep the selected ${noun}`}
        value={now.exclude ? "out" : undefined}
        options={[["out", `Leave the selected ${noun} out`]]}
        onChange={(mode) => change({ ...now, exclude: mode === "out" })}
      />
    </>
  );
}
