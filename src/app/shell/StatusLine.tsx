import { DEFAULT_MAX_NODES, showsMap } from "../../core/model/view-spec";
import { total, unique } from "../../core/util/arrays";
import { counted, formatNumber } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { SaveStatus } from "../keep/SaveStatus";
import { useMap } from "../map/map-state";
import { changeView } from "../state/history";
import { useStore, useView } from "../state/store";
import { Choice } from "../ui/Choice";

const SIZES = [50, DEFAULT_MAX_NODES, 300, 500, 1000, 3000];

export function StatusLine() {
  const isMap = useStore((state) => showsMap(state.doc!.recipe));
  const picture = useDrawing((state) => (isMap ? undefined : state.drawn?.picture));
  const marks = useMap((state) => (isMap ? state.marks : undefined));
  const { maxNodes = DEFAULT_MAX_NODES, allEdges } = useView();
  const isDrawerOpen = useStore((state) => state.drawer !== undefined && !state.asked);
  const isCut = picture?.isPartial && picture.viewNodes < picture.graphNodes;
  return (
    <footer className="status">
      <p role="status" aria-label="Picture">
        {marks &&
          `${marks.isLit ? `${formatNumber(total(marks.isLit))} of ` : ""}${counted(marks.colours.length, "node")} on the map`}
        {picture &&
          `${formatNumber(picture.nodes.length)} of ${counted(picture.graphNodes, "node")} · ${counted(picture.edges.length, picture.isLinks ? "link" : "edge")}`}
        {picture?.isPartial && picture.isLinks && <span className="wide-only"> · the strongest only</span>}
        {picture?.isPartial && !picture.isLinks && (
          <span className="wide-only">
            {" "}
            · the top hubs{isCut && ` of the ${formatNumber(picture.viewNodes)} in this view`}
          </span>
        )}
        {!!picture?.ground?.placeless && ` · ${formatNumber(picture.ground.placeless)} with no place`}
        {!!picture?.edgesLeftOut && ` · ${counted(picture.edgesLeftOut, "weaker edge")} left out`}
      </p>
      {picture && (allEdges ?? picture.edgesLeftOut > 0) && (
        <button className="link" onClick={() => changeView({ allEdges: !allEdges || undefined })}>
          {allEdges ? "Draw fewer edges" : "Draw them"}
        </button>
      )}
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
      {!isMap && !picture?.ground && (
        <Choice
          isQuiet
          label="Nodes to draw"
          value={String(maxNodes)}
          options={unique([...SIZES, maxNodes])
            .sort((a, b) => a - b)
            .map((size) => [String(size), `Draw up to ${formatNumber(size)}`])}
          onChange={(size) => changeView({ maxNodes: Number(size) })}
        />
      )}
      <button className="plain wide-only" onClick={() => useStore.setState({ showsShortcuts: true })}>
        Shortcuts
      </button>
    </footer>
  );
}
