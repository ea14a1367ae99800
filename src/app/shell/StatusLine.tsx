import { DEFAULT_MAX_NODES } from "../../core/model/view-spec";
import { unique } from "../../core/util/arrays";
import { formatNumber } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { askWhatToConnect } from "../connect/actions";
import { SaveStatus } from "../keep/SaveStatus";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { Choice } from "../ui/Choice";

const SIZES = [50, DEFAULT_MAX_NODES, 300, 500, 1000, 3000];

export function StatusLine() {
  const scene = useDrawing((state) => state.scene);
  const { maxNodes = scene?.usualMaxNodes ?? DEFAULT_MAX_NODES, allEdges } = useView();
  return (
    <footer className="status">
      <p role="status" aria-label="Picture">
        {scene?.status.map(({ text, isMinor }, at) => (
          <span key={at} className={isMinor ? "wide-only" : undefined}>
            {at > 0 && " · "}
            {text}
          </span>
        ))}
      </p>
      {scene && scene.layout !== "map" && (allEdges ?? scene.counts.edgesLeftOut > 0) && (
        <button className="link" onClick={() => changeView({ allEdges: !allEdges || undefined })}>
          {allEdges ? "Draw fewer edges" : "Draw them"}
        </button>
      )}
      <span className="grow" />
      <SaveStatus />
      <button className="plain" title="Choose the columns to connect" onClick={askWhatToConnect}>
        Connect
      </button>
      {(scene?.free ?? scene?.usualMaxNodes) !== undefined && (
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
    </footer>
  );
}
