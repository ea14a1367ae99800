import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
} from "react";
import { formatValue } from "../../core/model/attribute";
import { keysOf, type Selection } from "../../core/model/selection";
import { clamp } from "../../core/util/arrays";
import { formatNumber, shorten } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { openMenuFrom } from "../selection/SelectionMenu";
import { showError, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { MOST_TABLE_ROWS, PAGE_ROWS, ROW_HEIGHT } from "../ui/long-tables";
import { useRowPicking, type GridQuery } from "./use-row-picking";

const LONGEST_CELL = 200;
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  Home: -Infinity,
  End: Infinity,
};

type Page = Answer<"grid">;

/** Sizes each column by its first rows, so that widths stay still while the table scrolls. */
const widthsOf = ({ columns, rows }: Page) =>
  columns.map(({ heading, kind, sign }, at) => {
    const longest = Math.max(0, ...rows.map(({ cells }) => formatValue(cells[at] ?? "", kind, sign).length));
    return clamp(Math.max(7.4 * heading.length + 14, 7.3 * longest) + 22, 64, 240);
  });

const isSameEdge = (a: Selection, b: Selection | undefined) =>
  a.kind === "edge" &&
  b?.kind === "edge" &&
  a.relation === b.relation &&
  a.source === b.source &&
  a.target === b.target;

const howOf = ({ shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent) =>
  shiftKey ? "run" : ctrlKey || metaKey ? "toggle" : "alone";

export function Grid({
  query,
  head,
  onSort,
}: {
  query: GridQuery;
  head: Page;
  onSort: (sorting: GridQuery["sorting"]) => void;
}) {
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const count = Math.min(head.total, MOST_TABLE_ROWS);
  // eslint-disable-next-line react-hooks/incompatible-library -- the project does not use the React compiler
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  const first = Math.floor((rows.getVirtualItems().at(0)?.index ?? 0) / PAGE_ROWS) * PAGE_ROWS;
  const page = useAnswer("grid", { ...query, first, count: 2 * PAGE_ROWS });
  const rowAt = (index: number) =>
    page?.columns.length === head.columns.length ? page.rows[index - page.first] : undefined;
  const selection = useStore((state) => state.selection);
  const selected = useMemo(() => new Set(keysOf(selection)), [selection]);
  const [active, setActive] = useState(0);
  const { pick, pickRun } = useRowPicking(query);
  const { columns } = head;
  const { owner, sorting } = query;

  const moveTo = (index: number) => (setActive(index), rows.scrollToIndex(index));
  const follow = useEffectEvent((picked: Selection | undefined) => {
    const { engine, doc } = useStore.getState();
    if (picked?.kind !== "node" && picked?.kind !== "edge") return;
    if (picked.kind === owner)
      engine!
        .ask("gridRow", doc!.recipe, { ...query, selection: picked })
        .then((row) => row >= 0 && moveTo(row), showError);
  });
  useEffect(() => follow(selection), [selection]);
  useEffect(() => void scroller.current?.scrollTo({ top: 0 }), [query.search, sorting]);

  function onKeyDown(event: KeyboardEvent) {
    const { key, target, currentTarget } = event;
    const next = clamp(active + (KEY_STEPS[key] ?? NaN), 0, count - 1);
    if (target !== currentTarget) return;
    if (next >= 0) {
      moveTo(next);
      if (event.shiftKey) pick(next, undefined, "run");
    } else if (key === "Enter" || key === " ")
      pick(active, rowAt(active)?.selection, key === " " ? "toggle" : howOf(event));
    else if (key === "a" && howOf(event) === "toggle") pickRun(0, count - 1);
    else return;
    event.preventDefault();
  }

  const widths = widthsOf(head);
  const template = [...(owner === "node" ? [32] : []), ...widths].map((width) => `${width}px`).join(" ");
  return (
    <div
      ref={scroller}
      className="body item-grid"
      role="grid"
      tabIndex={0}
      aria-label={owner === "node" ? "Nodes" : "Edges"}
      aria-rowcount={head.total + 1}
      aria-multiselectable={owner === "node"}
      aria-activedescendant={
        rows.getVirtualItems().some(({ index }) => index === active) ? `${id}${active}` : undefined
      }
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.target === event.currentTarget && openMenuFrom(event)}
    >
      <div role="rowgroup" style={{ height: rows.getTotalSize() }}>
        <div role="row" aria-rowindex={1} className="head" style={{ gridTemplateColumns: template }}>
          {owner === "node" && (
            <div role="columnheader">
              <input
                type="checkbox"
                aria-label="Select all the rows"
                checked={count > 0 && selected.size >= count}
                onChange={({ target }) => (target.checked ? pickRun(0, count - 1) : pick(0, undefined, "alone"))}
              />
            </div>
          )}
          {columns.map(({ heading, kind, tells }, at) => (
            <div
              key={at}
              role="columnheader"
              className={kind === "number" ? "numeric" : undefined}
              aria-sort={sorting?.by !== heading ? undefined : sorting.isDescending ? "descending" : "ascending"}
            >
              <button
                className="name"
                title={tells}
                onClick={() =>
                  onSort({
                    by: heading,
                    isDescending: sorting?.by === heading ? !sorting.isDescending : kind === "number",
                  })
                }
              >
                {heading}
              </button>
            </div>
          ))}
        </div>
        {rows.getVirtualItems().map(({ index, start }) => {
          const row = rowAt(index);
          const key = row?.selection.kind === "node" ? row.selection.key : undefined;
          const isSelected =
            row !== undefined && (key === undefined ? isSameEdge(row.selection, selection) : selected.has(key));
          return (
            <div
              key={index}
              id={`${id}${index}`}
              role="row"
              aria-rowindex={index + 2}
              aria-selected={isSelected}
              data-active={index === active}
              style={{ top: start, gridTemplateColumns: template }}
              onClick={(event) => (
                setActive(index),
                pick(
                  index,
                  row?.selection,
                  event.target instanceof HTMLInputElement && !event.shiftKey ? "toggle" : howOf(event),
                )
              )}
              onContextMenu={key === undefined ? undefined : (event) => openMenuFrom(event, key)}
            >
              {owner === "node" && (
                <div role="gridcell">
                  <input
                    type="checkbox"
                    tabIndex={-1}
                    aria-label={`Select ${row?.cells[0] ?? "this row"}`}
                    checked={isSelected}
                    readOnly
                  />
                </div>
              )}
              {columns.map(({ kind, sign }, at) => {
                const text = shorten(formatValue(row?.cells[at] ?? "", kind, sign), LONGEST_CELL);
                return (
                  <div key={at} role="gridcell" className={kind === "number" ? "name numeric" : "name"} title={text}>
                    {text}
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
      {count < head.total && (
        <p className="note">
          These are the first {formatNumber(count)}. Search or sort for the others, or save the table.
        </p>
      )}
    </div>
  );
}
