import { useId, useMemo, useState } from "react";
import { withoutPlace, type ColumnPlace, type Connected } from "../../core/model/role";
import { fold } from "../../core/util/strings";
import { counted, formatNumber } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { useSummary } from "../state/store";
import { chooseOrSayWhy } from "./actions";
import { useChecked } from "./use-checked";

type Table = Answer<"columns">["tables"][number];

/** With more columns than this, the list has a search field. */
const FEW = 12;
/** So many of a table's columns are listed at a time, besides those that the graph connects. */
const PAGE = 60;

const placesOf = (checked: readonly Connected[]) => checked.flatMap(({ columns, labels }) => [...columns, ...labels]);
const namesIn = (places: readonly ColumnPlace[], at: number) =>
  new Set(places.flatMap(({ table, column }) => (table === at ? column : [])));

export function ColumnList({ answer: { tables, connected } }: { answer: Answer<"columns"> }) {
  const { checked, hint, isPending, check, forget } = useChecked(connected);
  const { isCloseCall } = useSummary();
  const [search, setSearch] = useState("");
  // A column that is unchecked stays where it is, so the list does not move under the pointer.
  const [first] = useState(() => placesOf(connected));
  const [touched, setTouched] = useState<ColumnPlace[]>([]);
  const count = tables.reduce((sum, { columns }) => sum + columns.length, 0);
  const texts = useMemo(
    () =>
      tables.map(({ columns }) => columns.map(({ name, title, values }) => fold([name, title, ...values].join("\n")))),
    [tables],
  );
  const wanted = fold(search.trim());
  const found = tables.map(({ columns }, at) => columns.filter((_, place) => texts[at][place].includes(wanted)));
  const toggle = (place: ColumnPlace, isOn: boolean) => {
    setTouched([...touched, place]);
    void check(isOn ? [...checked, { columns: [place], labels: [] }] : withoutPlace(checked, place));
  };
  return (
    <>
      <p className="small muted">
        {isCloseCall ? "The checked columns are only a guess." : "Each checked column gives nodes."}
      </p>
      {count > FEW && (
        <input
          type="search"
          aria-label="Find a column"
          placeholder={`Find among ${counted(count, "column")}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="column-list" aria-busy={isPending}>
        {tables.map(({ name }, at) => (
          <Columns
            key={at}
            name={name}
            isAlone={tables.length === 1}
            columns={found[at]}
            checked={namesIn(placesOf(checked), at)}
            leading={count > FEW ? namesIn(first, at) : new Set()}
            touched={namesIn(touched, at)}
            onToggle={(column, isOn) => toggle({ table: at, column }, isOn)}
          />
        ))}
        {found.every(({ length }) => length === 0) && <p className="muted">No column matches “{search.trim()}”.</p>}
      </div>
      <div aria-live="polite">{hint && <p className="note">{hint}</p>}</div>
      <div className="more small">
        <button className="link" onClick={() => void check([])}>
          Uncheck all
        </button>
        <button className="link" onClick={() => (forget(), void chooseOrSayWhy({ do: "guess" }))}>
          Back to the guess
        </button>
      </div>
    </>
  );
}

interface ColumnsProps {
  name: string;
  isAlone: boolean;
  columns: Table["columns"];
  checked: ReadonlySet<string>;
  /** These come first. */
  leading: ReadonlySet<string>;
  touched: ReadonlySet<string>;
  onToggle: (column: string, isOn: boolean) => void;
}

function Columns({ name: table, isAlone, columns, checked, leading, touched, onToggle }: ColumnsProps) {
  const [limit, setLimit] = useState(PAGE);
  const id = useId();
  const isPinned = (name: string) => touched.has(name) || (checked.has(name) && checked.size <= PAGE);
  const shown = columns
    .toSorted((a, b) => Number(leading.has(b.name)) - Number(leading.has(a.name)))
    .filter(({ name }, place) => place < limit || isPinned(name));
  if (columns.length === 0) return null;
  return (
    <div role="group" aria-label={`Columns of ${table}`}>
      {!isAlone && <h3 className="name small">{table}</h3>}
      {shown.map(({ name, title, values, role }, at) => (
        <label key={name}>
          <input
            type="checkbox"
            aria-label={title}
            aria-describedby={`${id}-${at}`}
            checked={checked.has(name)}
            onChange={({ target }) => onToggle(name, target.checked)}
          />
          <span className="name header" title={name}>
            {title}
          </span>
          {!checked.has(name) && !touched.has(name) && role && <span className="small muted">{role}</span>}
          <span id={`${id}-${at}`} className="name small muted values" title={values.join("\n")}>
            {values.length > 0 ? values.join(" · ") : "(empty)"}
          </span>
        </label>
      ))}
      {shown.length < columns.length && (
        <button className="link small" onClick={() => setLimit(limit + 4 * PAGE)}>
          Show more of the other {formatNumber(columns.length - shown.length)}
        </button>
      )}
    </div>
  );
}
