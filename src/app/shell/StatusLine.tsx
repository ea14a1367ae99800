import type { Style } from "../../core/model/recipe";
import { DEFAULT_MAX_NODES } from "../../core/model/view-spec";
import { counted, formatNumber } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { SaveStatus } from "../keep/SaveStatus";
import { changeStyle, changeView } from "../state/history";
import { useRecipe, useStore, useView } from "../state/store";
import { Choice } from "../ui/Choice";

const SIZES = [50, DEFAULT_MAX_NODES, 300, 500, 1000, 3000];

export function StatusLine() {
  const picture = useDrawing((state) => state.drawn?.picture);
  const { maxNodes = DEFAULT_MAX_NODES, years } = useView();
  const { style, sources } = useRecipe();
  const isCut = picture?.isPartial && picture.viewNodes < picture.graphNodes;
  return (
    <footer className="status">
      <p role="status" aria-label="Picture">
        {picture &&
          `${formatNumber(picture.nodes.length)} of ${counted(picture.graphNodes, "node")} · ${counted(picture.edges.length, picture.isLinks ? "link" : "edge")}`}
        {picture?.isPartial && picture.isLinks && <span className="wide-only"> · the strongest only</span>}
        {picture?.isPartial && !picture.isLinks && (
          <span className="wide-only">
            {" "}
            · the top hubs{isCut && ` of the ${formatNumber(picture.viewNodes)} in this view`}, with their strongest
            ties
          </span>
        )}
      </p>
      <span className="grow" />
      <SaveStatus />
      <Choice
        isQuiet
        label="Colour by"
        none="Colour by type"
        value={style.colourBy === "period" && years.length < 2 ? undefined : style.colourBy}
        options={[
          ["community", "Colour by community"],
          ...(sources.length > 1 ? [["source", "Colour by source"] as const] : []),
          ...(years.length > 1 ? [["period", "Colour by period"] as const] : []),
        ]}
        onChange={(colourBy) => changeStyle({ colourBy: colourBy as Style["colourBy"] })}
      />
      <Choice
        isQuiet
        label="Nodes to draw"
        value={String(maxNodes)}
        options={SIZES.map((size) => [String(size), `Draw up to ${formatNumber(size)}`])}
        onChange={(size) => changeView({ maxNodes: Number(size) })}
      />
      <button className="plain wide-only" onClick={() => useStore.setState({ showsShortcuts: true })}>
        Shortcuts
      </button>
    </footer>
  );
}
