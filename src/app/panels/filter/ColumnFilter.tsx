import { changeView } from "../../state/history";
import { useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { ValueCheckboxes, useValueSearch, type CheckedValues } from "./ValueCheckboxes";

export function ColumnFilter({ column }: { column: string }) {
  const { only } = useView();
  const search = useValueSearch();
  const answer = useAnswer("values", { column, ...search.asked });
  const filter = only.find((each) => each.column === column);
  const change = (checkedValues: CheckedValues) =>
    changeView({
      only: [
        ...only.filter((other) => other !== filter),
        ...(checkedValues.values.length > 0 ? [{ column, ...checkedValues }] : []),
      ],
    });
  if (!answer) return <p className="muted">Counting…</p>;
  const values = answer.values.map(({ value, rows }) => ({ value, count: rows }));
  return (
    <ValueCheckboxes
      noun="rows"
      search={search}
      values={values}
      total={answer.total}
      checkedValues={filter}
      onChange={change}
    />
  );
}
