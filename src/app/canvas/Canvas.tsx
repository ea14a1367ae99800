import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { isBlank } from "../../core/model/by-hand";
import { layoutOf } from "../../core/model/layouts";
import type { Scene } from "../../core/model/scene";
import { Viewer } from "../../viewer/viewer";
import { Pen } from "../hand/Pen";
import { useIllustrated, withoutImages } from "../images/on-nodes";
import { openCloseUp, useMapAgain } from "../map/actions";
import { MapType } from "../map/MapType";
import { Sketch } from "../map/Sketch";
import { openMenu } from "../selection/SelectionMenu";
import { cameraOf } from "../state/document";
import { select, useStore } from "../state/store";
import { pin, visit } from "../state/view-actions";
import { layOutAgain } from "./arranging";
import { Controls, LassoOutline } from "./Controls";
import { keepCamera, useDrawing } from "./drawing";
import { Legend } from "./Legend";
import { readTheme } from "./theme";
import { useNodeLasso } from "./use-lasso";
import "./canvas.css";

/** Kept clear around the picture. */
const INSET = { top: 6, bottom: 14, side: 14 };
/** Labels hang beyond the outermost nodes. */
const OVERHANG = { width: 16, height: 36 };

/** What was picked in the picture is in sight already. */
let lastPicked: string | undefined;

function useViewer(container: RefObject<HTMLElement | null>) {
  const [viewer, setViewer] = useState<Viewer>();
  const [rested, setRested] = useState<Scene>();
  useLayoutEffect(() => {
    const element = container.current!;
    const started = new Viewer(element, {
      theme: readTheme,
      inset: INSET,
      onPick: (picked, adds) => (picked?.kind === "node" ? visit((lastPicked = picked.key), { adds }) : select(picked)),
      onOpen: (key) => void (useDrawing.getState().scene?.free ?? openCloseUp([key])),
      onMenu: (at, key) => openMenu(at, (lastPicked = key)),
      onDrag: pin,
      onRest: (scene, camera) => (setRested(withoutImages(scene)), keepCamera(withoutImages(scene), camera)),
    });
    const measure = () => {
      const width = element.clientWidth - 2 * INSET.side - OVERHANG.width;
      const height = element.clientHeight - INSET.top - INSET.bottom - OVERHANG.height;
      if (width > 0) useDrawing.setState({ room: { width, height: Math.max(height, 100) } });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- The viewer needs its element, which exists only now.
    setViewer(started);
    return () => (observer.disconnect(), started.close());
  }, [container]);
  return { viewer, rested };
}

/** Where the browser has no WebGL 2, or takes it away, the viewer draws the close-up by itself. */
function useSigma(container: RefObject<HTMLElement | null>, viewer: Viewer | undefined, isWanted: boolean) {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    if (!viewer || !isWanted) return;
    const controller = new AbortController();
    const stop = () => (viewer.useRenderer(undefined), controller.abort());
    import("./sigma-renderer")
      .then(({ sigmaRenderer }) => {
        if (!controller.signal.aborted) viewer.useRenderer(sigmaRenderer(container.current!, stop, controller.signal));
      })
      .catch(stop)
      .finally(() => setSettled(true));
    return stop;
  }, [container, viewer, isWanted]);
  return isSettled || !isWanted;
}

function emptyNote({ layout, counts }: Scene, isEmpty: boolean): string {
  if (isEmpty) return "Nothing is here yet. With Draw on, click anywhere to add the first node.";
  if (counts.graph === 0) return "The model joins no columns yet.";
  return layout === "map"
    ? "Nothing here has enough edges to be placed on a map. Try the close-up, or another type."
    : "Nothing is left under these filters. Take one off, or reset the view.";
}

export function Canvas() {
  const container = useRef<HTMLDivElement>(null);
  const { viewer, rested } = useViewer(container);
  const { scene, isStale, entered } = useDrawing();
  const layout = useStore((state) => layoutOf(state.doc!.recipe));
  const camera = useStore((state) => cameraOf(state.doc!));
  const isEmpty = useStore((state) => isBlank(state.doc!.recipe));
  const selection = useStore((state) => state.selection);
  const hasRenderer = useSigma(container, viewer, layout === "close-up");
  const lasso = useNodeLasso(container, viewer);
  const mapAgain = useMapAgain();

  const shown = useIllustrated(scene);
  useEffect(() => void (shown && !isStale && viewer?.show(shown, camera)), [viewer, shown, isStale, camera]);
  useEffect(() => viewer?.select(selection), [viewer, selection]);
  // Only a new selection moves the camera, not one that a reload brings back.
  const reveal = useEffectEvent((key: string) => key !== lastPicked && viewer?.reveal(key));
  useEffect(() => void (selection?.kind === "node" && reveal(selection.key)), [selection]);
  const enter = useEffectEvent(() => entered && viewer?.flyTo(entered));
  useEffect(() => enter(), [entered]);

  return (
    <div className="canvas" role="figure" aria-label="Graph" aria-busy={isStale || rested !== scene || !hasRenderer}>
      <div ref={container} className={lasso.isOn ? "stage lassoing" : "stage"} style={{ opacity: scene ? 1 : 0 }} />
      <LassoOutline outline={lasso.outline} />
      <Pen container={container} viewer={viewer} />
      {layout === "map" && !scene && <Sketch />}
      {scene?.nodes.key.length === 0 && <p className="canvas-note">{emptyNote(scene, isEmpty)}</p>}
      {isStale && layout !== "map" && <p className="canvas-busy">Laying out…</p>}
      <div className="canvas-foot">
        {scene && <Legend scene={scene}>{layout === "map" && <MapType />}</Legend>}
        <Controls lasso={lasso} viewer={viewer} onLayOut={layout === "map" ? mapAgain : scene?.free && layOutAgain} />
      </div>
    </div>
  );
}
