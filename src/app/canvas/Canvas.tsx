import { Minus, Plus } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Positions } from "../../core/base/picture";
import { changeView } from "../state/history";
import { select, useStore } from "../state/store";
import { pin, visit } from "../state/view-actions";
import { IconButton } from "../ui/IconButton";
import { layOutAgain, useDrawing, type Drawn } from "./drawing";
import { roomIn } from "./framing";
import { Legend } from "./Legend";
import { NodeTargets } from "./NodeTargets";
import type { Stage, StageEvents } from "./stage";
import "./canvas.css";

const ZOOM_STEP = 1.5;

/** Starts Sigma in an element. Null where the browser has no WebGL 2. */
function useStage(container: React.RefObject<HTMLElement | null>, onRest: StageEvents["onRest"]) {
  const [stage, setStage] = useState<Stage | null>();
  useLayoutEffect(() => {
    const element = container.current!;
    const controller = new AbortController();
    const { signal } = controller;
    let started: Stage | undefined;
    const refresh = () => {
      useDrawing.setState({ room: roomIn(element) });
      started?.refresh();
    };
    const observer = new ResizeObserver(refresh);
    observer.observe(element);
    observer.observe(element.parentElement!.querySelector(".canvas-foot")!);
    refresh();
    document.fonts.addEventListener("loadingdone", refresh, { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh, { signal });
    import("./stage")
      .then(({ Stage }) => {
        if (signal.aborted) return;
        started = new Stage(element, {
          onPick: (picked, adds) => (picked?.kind === "node" ? visit(picked.key, { adds }) : select(picked)),
          onDrag: pin,
          onRest,
        });
        setStage(started);
      })
      .catch(() => setStage(null));
    return () => {
      controller.abort();
      observer.disconnect();
      started?.close();
    };
  }, [container, onRest]);
  return stage;
}

export function Canvas() {
  const container = useRef<HTMLDivElement>(null);
  const [rest, setRest] = useState<{ drawn: Drawn; onScreen: Positions }>();
  const [onRest] = useState(() => (drawn: Drawn, onScreen: Positions) => setRest({ drawn, onScreen }));
  const stage = useStage(container, onRest);
  const drawn = useDrawing((state) => state.drawn);
  const isStale = useDrawing((state) => state.isStale);
  const selection = useStore((state) => state.selection);

  useEffect(() => void (drawn && stage?.show(drawn)), [stage, drawn]);
  useEffect(() => {
    stage?.select(selection);
    if (selection?.kind === "node") stage?.reveal(selection.key);
  }, [stage, selection]);

  const focusNode = (key: string | undefined) => {
    stage?.hover(key);
    if (key) stage?.reveal(key);
  };
  return (
    <div
      className="canvas"
      role="figure"
      aria-label="Graph"
      aria-busy={isStale || (stage !== null && rest?.drawn !== drawn)}
    >
      <div ref={container} className="stage" />
      {rest && <NodeTargets picture={rest.drawn.picture} onScreen={rest.onScreen} onFocus={focusNode} />}
      {stage === null ? (
        <p className="canvas-note">
          This browser gives no access to WebGL 2, so there is no live picture. The panels and exports still work.
        </p>
      ) : (
        drawn?.picture.nodes.length === 0 && (
          <p className="canvas-note">
            {drawn.picture.graphNodes > 0
              ? "Nothing is left under these filters. Take one off, or reset the view."
              : "The model joins no columns yet."}
          </p>
        )
      )}
      {isStale && <p className="canvas-busy">Laying out…</p>}
      <div className="canvas-foot">
        {drawn && <Legend picture={drawn.picture} />}
        <div className="actions">
          <IconButton
            icon={Minus}
            label="Zoom out"
            className="button square"
            onClick={() => stage?.zoomBy(1 / ZOOM_STEP)}
          />
          <IconButton icon={Plus} label="Zoom in" className="button square" onClick={() => stage?.zoomBy(ZOOM_STEP)} />
          <button className="button" onClick={() => stage?.fit()}>
            Fit
          </button>
          <button className="button" onClick={() => (changeView({ pinned: [] }), layOutAgain())}>
            Lay out again
          </button>
        </div>
      </div>
    </div>
  );
}
