import type { ReactNode } from "react";
import type { Crosstab as Choices } from "../../core/model/recipe";
import { givenOf } from "../../core/util/objects";
import { formatNumber } from "../../core/util/wording";
import { saveList } from "../export/save";
import { useAnswer } from "../state/use-answer";
import { useListChoice } from "../state/use-list-choice";
import { Choice, type Option } from "../ui/Choice";
import { useLimit } from "../ui/use-limit";
import { SaveMenu } from "./SaveMenu";

/** The value of a choice to sum a column is this prefix followed by its name. */
const SUM = "sum ";

interface TableProps {
  asked: Choices & { rows: string; columns: string };
  amounts: string[];
  onChange: (change: Choices) => void;
  children: ReactNode;
}

const Numbers = ({ numbers }: { numbers: number[] }) =>
  numbers.map((number, at) => (
    <td key={at} className={number === 0 ? "numeric muted" : "numeric"}>
      {formatNumber(Math.abs(number) < 1 ? number : Math.round(number * 100) / 100)}
    </td>
  ));

function Table({ asked, amounts, onChange, children }: TableProps) {
  const [limit, moreLinks] = useLimit(100, 200);
  const table = useAnswer("crosstab", { ...asked, limit });
  const count = table?.ofNodes ? "nodes" : "rows";
  const shows: Option[] = [
    ["rows", "Count rows"],
    ...(table?.canCountNodes || table?.ofNodes ? [["nodes", "Count nodes"] as const] : []),
    ...amounts.map((name) => [SUM + name, `Sum ${name}`] as const),
  ];
  const show = (value = "") =>
    onChange(
      value.startsWith(SUM)
        ? { sum: value.slice(SUM.length), count: undefined }
        : { sum: undefined, count: value === "rows" ? "rows" : undefined },
    );
  return (
    <>
      <div className="actions wrap tools">
        {children}
        <Choice label="In each cell" value={asked.sum ? SUM + asked.sum : count} options={shows} onChange={show} />
        <SaveMenu onSave={(format) => saveList("crosstab", asked, {}, format)} />
      </div>
      <p className="small muted caveat" role="status">
        {table?.says ?? "Counting…"}
        {table && table.rowCount > limit && ` The first ${limit} of ${formatNumber(table.rowCount)} values are shown.`}
      </p>
      <div className="body crosstab" tabIndex={0}>
        {table && (
          <table className="listing" aria-label={`${table.down} by ${table.across}`}>
            <thead>
              <tr>
                <th scope="col">{table.down}</th>
                {[...table.columns, "Total"].map((name, at) => (
                  <th key={at} scope="col" className="numeric">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.rows.map(({ label, numbers }) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <Numbers numbers={numbers} />
                </tr>
              ))}
            </tbody>
            <tfoot>
              <tr>
                <th scope="row">Total</th>
                <Numbers numbers={table.totals} />
              </tr>
            </tfoot>
          </table>
        )}
        {moreLinks(table && table.rowCount > limit)}
      </div>
    </>
  );
}

/** It starts on the first two categories or dates, and so it does if the file no longer has what was chosen. */
export function Crosstab() {
  const [chosen = {}, choose] = useListChoice("crosstab");
  const offered = useAnswer("crosstabChoices", {}, { ignoresView: true });
  if (!offered) return <p className="section muted body">Reading the columns…</p>;
  const { categories, dates, others, amounts } = offered;
  const groups = [
    ["Categories", categories],
    ["Dates", dates],
    ["Others", others],
  ] as const;
  const all = [...categories.slice(0, 1), ...dates.slice(0, 1), ...categories, ...dates, ...others].map(
    ([name]) => name,
  );
  const known = (name: string | undefined) => all.find((other) => other === name);
  const rows = known(chosen.rows) ?? all[0];
  const columns = known(chosen.columns) ?? all.find((name) => name !== rows) ?? rows;
  const sum = amounts.find((name) => name === chosen.sum);
  const asked = { rows, columns, sum, count: chosen.count === "rows" ? chosen.count : undefined };
  const change = (own: Choices) => choose(givenOf({ ...asked, ...own }));
  return (
    <Table asked={asked} amounts={amounts} onChange={change}>
      <Choice label="Down the side" value={rows} options={[]} groups={groups} onChange={(rows) => change({ rows })} />
      <span className="muted">by</span>
      <Choice
        label="Along the top"
        value={columns}
        options={[]}
        groups={groups}
        onChange={(columns) => change({ columns })}
      />
    </Table>
  );
}
