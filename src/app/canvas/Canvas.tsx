import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { Positions } from "../../core/model/picture";
import { openMenu } from "../selection/SelectionMenu";
import { select, useStore } from "../state/store";
import { pin, visit } from "../state/view-actions";
import { Controls, LassoOutline } from "./Controls";
import { keepCamera, layOutAgain, useDrawing, type Drawn } from "./drawing";
import { roomIn } from "./framing";
import { Legend } from "./Legend";
import { NodeTargets } from "./NodeTargets";
import type { Stage } from "./stage";
import { StillPicture } from "./StillPicture";
import { useNodeLasso } from "./use-lasso";
import "./canvas.css";

/** Starts Sigma in an element. The stage is null where the browser has no WebGL 2. */
function useStage(container: React.RefObject<HTMLElement | null>) {
  const [stage, setStage] = useState<Stage | null>();
  const [rest, setRest] = useState<{ drawn: Drawn; onScreen: Positions }>();
  const [isLost, setLost] = useState(false);
  // Sigma mixes up its nodes' colours if they changed while the context was lost, so a restored one starts anew.
  const [restorations, setRestorations] = useState(0);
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
          onMenu: openMenu,
          onDrag: pin,
          onRest(drawn, onScreen, camera) {
            setRest({ drawn, onScreen });
            keepCamera(drawn, camera);
          },
          onContextLost(isNowLost) {
            setLost(isNowLost);
            if (!isNowLost) setRestorations((count) => count + 1);
          },
        });
        setStage(started);
      })
      .catch(() => setStage(null));
    return () => {
      controller.abort();
      observer.disconnect();
      started?.close();
    };
  }, [container, restorations]);
  return { stage, rest, isLost };
}

export function Canvas() {
  const container = useRef<HTMLDivElement>(null);
  const { stage, rest, isLost } = useStage(container);
  const drawn = useDrawing((state) => state.drawn);
  const isStale = useDrawing((state) => state.isStale);
  const selection = useStore((state) => state.selection);

  // A stage that starts anew, as after a visit to the map, looks where the last one came to rest.
  useEffect(() => {
    const { camera } = useStore.getState().doc!.arrangement ?? {};
    if (drawn) stage?.show(drawn, camera);
  }, [stage, drawn]);
  useEffect(() => stage?.select(selection), [stage, selection]);
  // Only a new selection moves the camera, not one that a reload brings back.
  const reveal = useEffectEvent((key: string) => stage?.reveal(key));
  useEffect(() => void (selection?.kind === "node" && reveal(selection.key)), [selection]);

  const lasso = useNodeLasso(
    container,
    (isHeld) => stage?.holdStill(isHeld),
    (isCaught) => rest?.drawn.picture.nodes.flatMap(({ key }, at) => (isCaught(rest.onScreen[at]) ? key : [])) ?? [],
  );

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
      <div ref={container} className={lasso.isOn ? "stage lassoing" : "stage"} />
      <LassoOutline outline={lasso.outline} />
      {rest && <NodeTargets nodes={rest.drawn.picture.nodes} onScreen={rest.onScreen} onFocus={focusNode} />}
      {drawn?.picture.nodes.length === 0 ? (
        <p className="canvas-note">
          {drawn.picture.graphNodes > 0
            ? "Nothing is left under these filters. Take one off, or reset the view."
            : "The model joins no columns yet."}
        </p>
      ) : (
        stage === null && <StillPicture />
      )}
      {isLost && (
        <p className="canvas-note" role="status">
          The browser has taken the live picture away for now. It comes back by itself, and your work is safe.
        </p>
      )}
      {isStale && <p className="canvas-busy">Laying out…</p>}
      <div className="canvas-foot">
        {drawn && <Legend picture={drawn.picture} />}
        <Controls lasso={lasso} camera={stage} onLayOut={drawn?.picture.ground ? undefined : layOutAgain} />
      </div>
    </div>
  );
}
