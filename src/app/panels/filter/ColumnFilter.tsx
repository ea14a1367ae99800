import { changeView } from "../../state/history";
import { useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Ticks, useValueSearch, type Ticked } from "./Ticks";

export function ColumnFilter({ column }: { column: string }) {
  const { only } = useView();
  const search = useValueSearch();
  const answer = useAnswer("values", { column, ...search.asked });
  const filter = only.find((each) => each.column === column);
  const change = (ticked: Ticked) =>
    changeView({
      only: [...only.filter((other) => other !== filter), ...(ticked.values.length > 0 ? [{ column, ...ticked }] : [])],
    });
  if (!answer) return <p className="muted">Counting…</p>;
  const values = answer.values.map(({ value, rows }) => ({ value, count: rows }));
  return <Ticks noun="rows" search={search} values={values} total={answer.total} ticked={filter} onChange={change} />;
}
