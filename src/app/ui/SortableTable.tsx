import { formatNumber } from "../../core/util/wording";

export interface Sorting {
  column: number;
  isDescending: boolean;
}

interface Props {
  headings: readonly string[];
  rows: readonly (readonly (string | number)[])[];
  sorting: Sorting | undefined;
  onSort: (sorting: Sorting) => void;
  onPick: (row: number) => void;
}

/** It shows the rows in the order given. The caller does the sorting. */
export function SortableTable({ headings, rows, sorting, onSort, onPick }: Props) {
  const isNumeric = (column: number) => typeof rows.at(0)?.[column] === "number";
  const sort = (column: number) =>
    onSort({ column, isDescending: sorting?.column === column ? !sorting.isDescending : isNumeric(column) });
  return (
    <table className="listing sortable">
      <thead>
        <tr>
          {headings.map((heading, column) => (
            <th
              key={column}
              className={isNumeric(column) ? "numeric" : undefined}
              aria-sort={sorting?.column !== column ? undefined : sorting.isDescending ? "descending" : "ascending"}
            >
              <button onClick={() => sort(column)}>{heading}</button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row} onClick={() => onPick(row)}>
            {cells.map((cell, column) => (
              <td key={column} className={isNumeric(column) ? "numeric" : undefined}>
                {column === 0 ? <button>{cell}</button> : typeof cell === "number" ? formatNumber(cell) : cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
