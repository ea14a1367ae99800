import { useColumnTitle } from "../../attributes/use-column-title";
import { JoinValues } from "../../cleaning/JoinValues";
import { changeView } from "../../state/history";
import { useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Checklist, useValueSearch, type Checked } from "./Checklist";

export function ColumnFilter({ column }: { column: string }) {
  const { only } = useView();
  const title = useColumnTitle()(column);
  const search = useValueSearch();
  const answer = useAnswer("values", { column, ...search.asked });
  const filter = only.find((each) => each.column === column);
  const change = (chosen: Checked) =>
    changeView({
      only: [
        ...only.filter((other) => other !== filter),
        ...(chosen.values.length > 0 ? [{ column, ...(title !== column && { title }), ...chosen }] : []),
      ],
    });
  if (!answer) return <p className="muted">Counting…</p>;
  const values = answer.values.map(({ value, rows }) => ({ value, count: rows }));
  return (
    <>
      <Checklist noun="rows" search={search} values={values} total={answer.total} chosen={filter} onChange={change} />
      <JoinValues className="link" of="row" name={column} title={title} />
    </>
  );
}
