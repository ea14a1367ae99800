import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from "react";
import { HAND_FIELDS } from "../../core/model/by-hand";
import { clamp } from "../../core/util/arrays";
import { formatNumber, shorten } from "../../core/util/wording";
import { useColumnLabel } from "../attributes/use-column-title";
import { writeCells, writeField } from "../hand/actions";
import { useAnswer } from "../state/use-answer";
import { askToWrite } from "../state/writing";
import { MOST_TABLE_ROWS, PAGE_ROWS, ROW_HEIGHT } from "../ui/long-tables";
import { CellEditor } from "./CellEditor";
import { RoleChoice } from "./RoleChoice";
import { useCellCursor } from "./use-cell-cursor";
import type { ShownSource } from "./use-source";
import "./data.css";

const HEAD_HEIGHT = 54;
const NUMBER_WIDTH = 72;
const LONGEST_CELL = 400;

export interface RowRequest {
  source: number;
  row: number;
}

/** Sizes each column by its first rows, so that widths stay still while the table scrolls. */
function widthsOf(headers: readonly string[], rows: readonly { cells: string[] }[]): number[] {
  return headers.map((header, at) => {
    const lengths = rows.map(({ cells }) => cells[at]?.length ?? 0).sort((a, b) => a - b);
    return clamp(Math.max(7.6 * header.length, 7 * (lengths[Math.floor(0.9 * lengths.length)] ?? 0)) + 26, 128, 340);
  });
}

interface Props {
  shown: ShownSource;
  sought?: RowRequest;
  /** Each header has its column's role beneath it. */
  hasRoles: boolean;
}

/** A source's rows as read, in which a cell can be edited. */
export function SourceTable(props: Props) {
  const { shown } = props;
  const head = useAnswer("page", { source: shown.at, first: 0, count: PAGE_ROWS });
  return head ? (
    <Rows key={shown.summary.headers.length} {...props} head={head} />
  ) : (
    <p className="section muted">Reading all the columns…</p>
  );
}

function Rows({ shown: { at, source, summary }, sought, hasRoles, head }: Props & { head: { cells: string[] }[] }) {
  const id = useId();
  const headHeight = hasRoles ? HEAD_HEIGHT : ROW_HEIGHT;
  const scroller = useRef<HTMLDivElement>(null);
  const labels = summary.headers.map(useColumnLabel());
  const [widths] = useState(() => widthsOf(labels, head));
  const [pageOfRows, setPageOfRows] = useState(0);
  const skipped = pageOfRows * MOST_TABLE_ROWS;
  const getScrollElement = () => scroller.current;
  // eslint-disable-next-line react-hooks/incompatible-library -- the project does not use the React compiler
  const rows = useVirtualizer({
    count: Math.min(summary.rows - skipped, MOST_TABLE_ROWS),
    getScrollElement,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: headHeight,
    scrollPaddingStart: headHeight,
  });
  const columns = useVirtualizer({
    horizontal: true,
    count: widths.length,
    getScrollElement,
    estimateSize: (index) => widths[index],
    overscan: 2,
    paddingStart: NUMBER_WIDTH,
    scrollPaddingStart: NUMBER_WIDTH,
  });
  const first = skipped + Math.floor((rows.getVirtualItems().at(0)?.index ?? 0) / PAGE_ROWS) * PAGE_ROWS;
  const page = useAnswer("page", { source: at, first, count: 2 * PAGE_ROWS });
  const roles = useAnswer("roles", { source: at }, { ignoresView: true });
  const problems = useMemo(() => new Set(summary.problems.map(({ file, row }) => `${file} ${row}`)), [summary]);

  useEffect(() => {
    if (!sought) return;
    setPageOfRows(Math.floor(sought.row / MOST_TABLE_ROWS));
    rows.scrollToIndex(sought.row % MOST_TABLE_ROWS, { align: "center" });
  }, [sought, rows]);

  const rowAt = (index: number) => page?.[skipped + index - (page.at(0)?.row ?? 0)];
  const openRow = (index: number) =>
    rowAt(index) && askToWrite({ kind: "row", source: at, row: rowAt(index)!.fileRow });
  const cursor = useCellCursor({
    rowCount: rows.options.count,
    columnCount: widths.length,
    onMove: ({ row, column }) => (rows.scrollToIndex(row), columns.scrollToIndex(Math.max(column, 0))),
    onOpenRow: openRow,
  });
  const { place, editing } = cursor;
  const isInSight = (list: typeof rows, sought: number) => list.getVirtualItems().some(({ index }) => index === sought);
  const cellProps = (row: number, column: number) => ({
    id: `${id}${row}-${column}`,
    "data-active": row === place.row && column === place.column,
    onClick: () => cursor.choose({ row, column }),
  });
  function endEdit(text: string | undefined, key?: string) {
    const row = rowAt(place.row)?.fileRow;
    if (text !== undefined && row !== undefined) {
      if (source.rows) writeField(row, HAND_FIELDS[place.column], text);
      else writeCells(at, row, { [summary.headers[place.column]]: text });
    }
    cursor.endEdit(key);
    if (key !== undefined) scroller.current!.focus();
  }

  const cellsOf = (
    role: string,
    textOf: (column: number) => string,
    below?: (column: number) => ReactNode,
    propsOf?: (column: number) => object,
  ) =>
    columns.getVirtualItems().map(({ index, start, size }) => {
      const text = shorten(textOf(index), LONGEST_CELL);
      return (
        <div
          key={index}
          role={role}
          aria-colindex={index + 2}
          className="name"
          title={text}
          style={{ left: start, width: size }}
          {...propsOf?.(index)}
        >
          {text}
          {below?.(index)}
        </div>
      );
    });
  return (
    <>
      <div
        ref={scroller}
        className="source-table"
        role="grid"
        tabIndex={0}
        aria-activedescendant={
          isInSight(rows, place.row) && (place.column < 0 || isInSight(columns, place.column))
            ? `${id}${place.row}-${place.column}`
            : undefined
        }
        onKeyDown={cursor.onKeyDown}
        aria-label={`Rows of ${summary.name}`}
        aria-rowcount={summary.rows + 1}
        aria-colcount={widths.length + 1}
      >
        <div role="rowgroup" style={{ height: rows.getTotalSize(), width: columns.getTotalSize() }}>
          <div role="row" aria-rowindex={1} className="head" style={{ height: headHeight }}>
            <div role="columnheader" className="number">
              Row
            </div>
            {cellsOf(
              "columnheader",
              (column) => labels[column],
              (column) =>
                hasRoles &&
                roles?.[column] && <RoleChoice source={at} header={summary.headers[column]} role={roles[column]} />,
            )}
          </div>
          {rows.getVirtualItems().map(({ index, start }) => {
            const row = rowAt(index);
            return (
              <div
                key={index}
                role="row"
                aria-rowindex={skipped + index + 2}
                data-problem={row && problems.has(`${row.file} ${row.number}`)}
                data-added={row?.isAdded}
                style={{ top: start }}
              >
                <div
                  role="rowheader"
                  className="number"
                  title={row && `${row.file}. Click to edit or delete the whole row.`}
                  {...cellProps(index, -1)}
                  onClick={() => openRow(index)}
                >
                  {row ? `${row.isAdded ? "+" : ""}${formatNumber(row.number)}` : "…"}
                </div>
                {cellsOf(
                  "gridcell",
                  (column) => row?.cells[column] ?? "",
                  (column) =>
                    row &&
                    editing &&
                    index === place.row &&
                    column === place.column && (
                      <CellEditor
                        label={`${labels[column]} of row ${row.number}`}
                        text={row.cells[column]}
                        typed={editing.typed}
                        onDone={endEdit}
                      />
                    ),
                  (column) => ({
                    ...cellProps(index, column),
                    "data-edited": row?.edited.includes(summary.headers[column]),
                    onDoubleClick: cursor.edit,
                  }),
                )}
              </div>
            );
          })}
        </div>
      </div>
      {summary.rows > MOST_TABLE_ROWS && (
        <div className="actions section-foot">
          <button className="button" disabled={pageOfRows === 0} onClick={() => setPageOfRows(pageOfRows - 1)}>
            Previous {formatNumber(MOST_TABLE_ROWS)} rows
          </button>
          <button
            className="button"
            disabled={skipped + MOST_TABLE_ROWS >= summary.rows}
            onClick={() => setPageOfRows(pageOfRows + 1)}
          >
            Next {formatNumber(MOST_TABLE_ROWS)} rows
          </button>
        </div>
      )}
    </>
  );
}
