import { useState } from "react";
import { isGroupKey } from "../../core/model/graph";
import type { SelectionOf } from "../../core/model/selection";
import { layoutOf } from "../../core/model/layouts";
import { NOT_AROUND } from "../../core/model/view-spec";
import { listed } from "../../core/util/wording";
import { nodeAt } from "../../core/model/scene";
import { nodeWith } from "../../core/scene/emphasis";
import { useDrawing } from "../canvas/drawing";
import { askForEdge } from "../hand/actions";
import { Gallery } from "../images/Gallery";
import { openCloseUp } from "../map/actions";
import { OnTheMap } from "../map/OnTheMap";
import { openMenuFrom } from "../selection/SelectionMenu";
import { strikeOutNode } from "../panels/terms/actions";
import { addStopWord } from "../state/source-actions";
import { useStore, useSummary, useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { collapse, hide, isExpanded, lookAround, pin, resetView, unpin, visit } from "../state/view-actions";
import { Glyph } from "../ui/Glyph";
import { Facts } from "./Facts";
import { GroupMembers } from "./GroupMembers";
import { Lineage } from "./Lineage";
import { Gone } from "./NodeButton";
import { Neighbours } from "./Neighbours";
import { NodeYears } from "./NodeYears";
import { OtherTypes } from "./OtherTypes";
import { SourceRows } from "./SourceRows";

const NEIGHBOURS_STEP = 30;

export function NodeDetails({ selection }: { selection: SelectionOf<"node"> }) {
  const { key } = selection;
  const view = useView();
  const [limit, setLimit] = useState(NEIGHBOURS_STEP);
  const node = useAnswer("node", { key, limit });
  const scene = useDrawing((state) => state.scene);
  const place = scene && nodeWith(scene, key);
  const drawn = place === undefined ? undefined : nodeAt(scene!, place);
  const layout = useStore((state) => layoutOf(state.doc!.recipe));
  const isMap = layout !== "close-up";
  const isPairing = useStore((state) => state.pairing === key);
  const { hasSeveralSources, hasYears } = useSummary();
  if (!node) return node === null && <Gone />;

  const isGroup = isGroupKey(key);
  const isOpen = isExpanded(view, key);
  const isPinned = view.pinned.some((each) => each.node === key);
  const isFilteredOut = node.groups.length === 0 && (!drawn || drawn.isDimmed);
  return (
    <>
      <div className="section">
        <p className="actions muted">
          <Glyph shape={(drawn ?? node).shape} colour={(drawn ?? node).colour} /> {node.type}
        </p>
        <h2 className="title">{node.label}</h2>
        {!isGroup && <OtherTypes nodeKey={key} type={node.type} />}
        {hasSeveralSources && <p className="small muted">From {listed(node.sources)}</p>}
        {layout === "map" && <OnTheMap nodeKey={key} />}
        {layout === "places" && !drawn && <p className="note">It has no position in this picture.</p>}
        {(layout === "timeline" || layout === "flows") && !drawn && (
          <p className="note">It has no {layout === "flows" ? "bar" : "line"} of its own in this picture.</p>
        )}
        {view.groupBy !== undefined && <GroupMembers nodeKey={key} />}
        <Gallery keys={[key]} />
        <Facts selection={selection} />
        {isFilteredOut ? (
          <p className="note">
            The filters leave this node out.{" "}
            <button
              className="link"
              onClick={() =>
                resetView({ around: [key], ...(isGroup && { groupBy: view.groupBy, groupTitle: view.groupTitle }) })
              }
            >
              Show it without them
            </button>
          </p>
        ) : (
          <div className="actions wrap">
            <button
              className="button"
              onClick={() => (isMap ? openCloseUp([key]) : isOpen ? collapse(key) : visit(key))}
            >
              {isMap ? "Open close-up" : isOpen ? "Collapse" : "Expand"}
            </button>
            <button
              className="button"
              hidden={layout === "map" && scene?.isLinks}
              onClick={() => lookAround([key], { ...NOT_AROUND, around: [key] })}
            >
              Only this
            </button>
            <button className="button" onClick={() => hide([key])}>
              Hide
            </button>
            <button
              className="button"
              hidden={isMap}
              disabled={!drawn}
              onClick={() => (isPinned ? unpin(key) : pin(key, drawn!))}
            >
              {isPinned ? "Unpin" : "Pin"}{" "}
            </button>
            <button className="link" hidden={isGroup} aria-haspopup="menu" onClick={openMenuFrom}>
              Correct or annotate
            </button>
            <button className="link" hidden={isGroup} onClick={() => askForEdge([key])}>
              Add an edge
            </button>
            <button
              className="link"
              aria-pressed={isPairing}
              onClick={() => useStore.setState({ pairing: isPairing ? undefined : key })}
            >
              Pair with another node
            </button>
            {node.kind === "terms" && !isGroup && (
              <button className="link" onClick={() => strikeOutNode(key)}>
                Strike it out
              </button>
            )}
            {node.kind === "words" && !isGroup && (
              <button className="link" onClick={() => addStopWord(node.label)}>
                Make it a stop word
              </button>
            )}
          </div>
        )}
        <Lineage nodeKey={key} />
        {isPairing && (
          <p className="note" role="status">
            Click or search for the other node, to see the paths between the two. Shift-click does the same.
          </p>
        )}
      </div>
      {hasYears && node.kind !== "years" && <NodeYears nodeKey={key} />}
      {node.groups.length > 0 && <Neighbours node={node} onListMore={() => setLimit(limit + NEIGHBOURS_STEP)} />}
      <SourceRows selection={selection} labels={[node.label]} />
    </>
  );
}
