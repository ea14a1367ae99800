import { X } from "lucide-react";
import { useStore } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { StoppedNote, useIsWaiting } from "../ui/Waiting";
import { Crosstab } from "./Crosstab";
import { ItemTable } from "./ItemTable";
import { RowsTable } from "./RowsTable";
import { WholeNetwork } from "./WholeNetwork";
import "./drawer.css";

const PARTS = [
  ["node", "Nodes"],
  ["edge", "Edges"],
  ["rows", "Rows"],
  ["crosstab", "Cross-tabulation"],
  ["whole", "Whole network"],
] as const;

/** The view as tables, beneath the canvas. */
export function Drawer({ shown }: { shown: (typeof PARTS)[number][0] }) {
  return (
    <section className="drawer" aria-label="Table" aria-busy={useIsWaiting()}>
      <div className="chips" role="group" aria-label="What the table lists">
        {PARTS.map(([drawer, name]) => (
          <button
            key={drawer}
            className="chip"
            aria-pressed={drawer === shown}
            onClick={() => useStore.setState({ drawer })}
          >
            {name}
          </button>
        ))}
      </div>
      <IconButton
        icon={X}
        label="Close the table"
        className="icon close"
        onClick={() => useStore.setState({ drawer: undefined })}
      />
      <StoppedNote />
      {(shown === "node" || shown === "edge") && <ItemTable key={shown} owner={shown} />}
      {shown === "rows" && <RowsTable />}
      {shown === "crosstab" && <Crosstab />}
      {shown === "whole" && <WholeNetwork />}
    </section>
  );
}
