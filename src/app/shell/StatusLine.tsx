import { DEFAULT_MAX_NODES } from "../../core/model/view-spec";
import { unique } from "../../core/util/arrays";
import { counted, formatNumber } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { SaveStatus } from "../keep/SaveStatus";
import { changeView } from "../state/history";
import { useStore, useView } from "../state/store";
import { Choice } from "../ui/Choice";

const SIZES = [50, DEFAULT_MAX_NODES, 300, 500, 1000, 3000];

export function StatusLine() {
  const picture = useDrawing((state) => state.drawn?.picture);
  const { maxNodes = DEFAULT_MAX_NODES } = useView();
  const isDrawerOpen = useStore((state) => state.drawer !== undefined && !state.asked);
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
      <button
        id="drawer"
        className="plain"
        aria-expanded={isDrawerOpen}
        onClick={() =>
          useStore.setState({ tab: "explore", asked: undefined, drawer: isDrawerOpen ? undefined : "node" })
        }
      >
        Table
      </button>
      <Choice
        isQuiet
        label="Nodes to draw"
        value={String(maxNodes)}
        options={unique([...SIZES, maxNodes])
          .sort((a, b) => a - b)
          .map((size) => [String(size), `Draw up to ${formatNumber(size)}`])}
        onChange={(size) => changeView({ maxNodes: Number(size) })}
      />
      <button className="plain wide-only" onClick={() => useStore.setState({ showsShortcuts: true })}>
        Shortcuts
      </button>
    </footer>
  );
}
