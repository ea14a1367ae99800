import { useState, type KeyboardEvent } from "react";
import { clamp } from "../../core/util/arrays";

/** The column -1 is the row's number. */
interface CellPlace {
  row: number;
  column: number;
}

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowDown: [1, 0],
  ArrowUp: [-1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageDown: [8, 0],
  PageUp: [-8, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};
const MOVES_AFTER_EDIT: Partial<Record<string, [number, number]>> = {
  Enter: [1, 0],
  Tab: [0, 1],
  "Shift Tab": [0, -1],
};

interface Grid {
  rowCount: number;
  columnCount: number;
  onMove: (place: CellPlace) => void;
  onOpenRow: (row: number) => void;
}

/** The cell of a grid that keys act on, and whether it is being edited, as in a spreadsheet. */
export function useCellCursor({ rowCount, columnCount, onMove, onOpenRow }: Grid) {
  const [chosen, choose] = useState<CellPlace>({ row: 0, column: 0 });
  const [editing, setEditing] = useState<{ typed?: string }>();
  const place = { ...chosen, row: Math.min(chosen.row, rowCount - 1) };
  function move([rows, columns] = [0, 0]) {
    const next = {
      row: clamp(place.row + rows, 0, rowCount - 1),
      column: clamp(place.column + columns, -1, columnCount - 1),
    };
    choose(next);
    onMove(next);
  }
  function onKeyDown(event: KeyboardEvent) {
    const { key, target, currentTarget, ctrlKey, metaKey } = event;
    if (target !== currentTarget || ctrlKey || metaKey || rowCount === 0) return;
    const opens = key === "Enter" || key === "F2";
    const typed = key === "Delete" || key === "Backspace" ? "" : /^\S$/u.test(key) ? key : undefined;
    if (MOVES[key]) move(MOVES[key]);
    else if (place.column < 0 && opens) onOpenRow(place.row);
    else if (place.column >= 0 && (opens || typed !== undefined)) {
      move();
      setEditing({ typed });
    } else return;
    event.preventDefault();
  }
  return {
    place,
    editing,
    choose,
    onKeyDown,
    edit: () => setEditing((under) => under ?? {}),
    /** `key` is the one that ended the edit. */
    endEdit(key?: string) {
      setEditing(undefined);
      if (key !== undefined) move(MOVES_AFTER_EDIT[key]);
    },
  };
}
