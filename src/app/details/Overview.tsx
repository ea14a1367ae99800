import { fileSources } from "../../core/model/by-hand";
import { withShares } from "../../core/model/edit-source";
import { layoutOf } from "../../core/model/layouts";
import { counted, listed } from "../../core/util/wording";
import { useColumnTitle } from "../attributes/use-column-title";
import { useDrawing } from "../canvas/drawing";
import { Findings } from "../findings/Findings";
import { Regions } from "../map/Regions";
import { changeModel } from "../state/source-actions";
import { showSource, useRecipe, useSummary } from "../state/store";
import { WaitingScope } from "../ui/Waiting";
import { Absences } from "./Absences";
import { Understood, useIsFirstLook } from "./FirstLook";
import { MergeNote } from "./MergeNote";

const UNUSED_NAMED = 8;

const FIRST_TIPS = {
  map: "Scroll to look closer. Click a region or a node, and double-click a node for its close-up.",
  "close-up": "Click a node to bring in its neighbours and see the rows behind it.",
  places: "Scroll to look closer. Click a place or a route to see the rows behind it.",
  timeline: "Click a line for its node, or an arc to see the rows behind it.",
  flows: "Click a bar for its node, or a band to see the rows behind it.",
  tree: "Click a node for its details, and to follow its ancestors or descendants.",
};

export function Overview() {
  const { sources, nodes, edges, rows, lapses, recipe } = useSummary();
  const hasSeveralFiles = fileSources(recipe.sources).some((_, at) => sources[at].shortName !== sources[0].shortName);
  const lapsed = lapses.filter(({ length }) => length > 0).length;
  const layout = layoutOf(useRecipe());
  const isMap = layout === "map";
  const isDrawn = useDrawing((state) => state.scene !== undefined);
  const titleOf = useColumnTitle();
  const isFirstLook = useIsFirstLook();
  return (
    <>
      <Understood>
        {sources.map(
          ({ name, read, understood, unused, gaps, sharing, readNotices, stepNotices, problemCount }, at) => (
            <div key={at} className="understood">
              <p className="muted">
                {name}
                {sources.some((other, place) => place !== at && other.name === name) && `: ${read.sheet}`}
              </p>
              <p>{[understood, ...gaps].join("; ")}.</p>
              {sharing.map(({ column, isShared, words }, place) => (
                <p key={place} className={isShared ? undefined : "note"}>
                  {words}{" "}
                  <button
                    className="link"
                    onClick={() => changeModel(at, (model) => withShares(model, !isShared, column))}
                  >
                    {isShared ? "Count it in full for each" : "Share it equally"}
                  </button>
                </p>
              ))}
              {unused.length > 0 && (
                <p className="small muted">
                  {recipe.sources[at].model.nodeTable ? "Attributes" : "Not used"}:{" "}
                  {listed(unused.map(titleOf), { most: UNUSED_NAMED })}.
                </p>
              )}
              {[...readNotices, ...stepNotices].map((notice) => (
                <p key={notice} className="note">
                  {notice}
                </p>
              ))}
              {problemCount > 0 && (
                <p className="note">
                  {counted(problemCount, "row needs", "rows need")} a look.{" "}
                  <button className="link" onClick={() => showSource(at)}>
                    See the data
                  </button>
                </p>
              )}
            </div>
          ),
        )}
        {lapsed > 0 && (
          <p className="note">
            {counted(lapsed, "correction no longer applies", "corrections no longer apply")}. See Corrections.
          </p>
        )}
        <Absences />
        <p className="muted">
          {counted(rows, "row")} gave{" "}
          {edges > 0 ? `${counted(nodes, "node")} and ${counted(edges, "edge")}` : counted(nodes, "node")}.
        </p>
        {hasSeveralFiles && isDrawn && (
          <WaitingScope>
            <MergeNote />
          </WaitingScope>
        )}
      </Understood>
      <Findings />
      {isMap && <Regions />}
      <div className="section" hidden={!isFirstLook}>
        <h2>Where to start</h2>
        <ul className="tips muted">
          <li>{FIRST_TIPS[layout]}</li>
          <li>Pick a hub on the left to see only what surrounds it.</li>
          <li>Use Appearance, in the legend, to colour and size nodes. Click a type there to leave it out.</li>
        </ul>
      </div>
    </>
  );
}
