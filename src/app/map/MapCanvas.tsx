import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Marks } from "../../core/model/atlas";
import type { Positions } from "../../core/model/picture";
import { keysOf } from "../../core/model/selection";
import { filtersAlone, filtersOf, wholeOf } from "../../core/model/view-spec";
import { isEqual } from "../../core/util/objects";
import { LiveMap } from "../../viewer/map/live-map";
import { Controls, LassoOutline } from "../canvas/Controls";
import { bottomInset, INSET } from "../canvas/framing";
import { Legend } from "../canvas/Legend";
import { NodeTargets } from "../canvas/NodeTargets";
import { readTheme } from "../canvas/theme";
import { useNodeLasso } from "../canvas/use-lasso";
import { openMenu } from "../selection/SelectionMenu";
import { select, useRecipe, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { visit } from "../state/view-actions";
import { Choice } from "../ui/Choice";
import { mapType, mapWhatIsLeft, openCloseUp, showLayout } from "./actions";
import { followMap, keepMapCamera, useMap } from "./map-state";
import { Sketch } from "./Sketch";

/** Names hang beyond the outermost nodes. */
const SIDE = 44;

interface Rest {
  marks: Marks | undefined;
  /** The nodes whose labels are in sight. */
  nodes: { key: string; label: string; type: string }[];
  onScreen: Positions;
}

function restOf(map: LiveMap): Rest {
  const { painter, sight } = map;
  const { keys, labels } = painter!.atlas;
  const shown = painter!.written.flatMap(({ node }) => node ?? []).sort((a, b) => a - b);
  return {
    marks: useMap.getState().marks,
    nodes: shown.map((node) => ({ key: keys[node], label: labels[node], type: keys[node].split(":")[0] })),
    onScreen: shown.map((node) => painter!.onScreen(node, sight)),
  };
}

function useLiveMap(container: React.RefObject<HTMLElement | null>) {
  const [map, setMap] = useState<LiveMap>();
  const [rest, setRest] = useState<Rest>();
  /** What was picked on the map is in sight already. */
  const lastClicked = useRef<string>(undefined);
  useLayoutEffect(() => {
    const element = container.current!;
    const keyOf = (node: number) => live.painter!.atlas.keys[node];
    const live: LiveMap = new LiveMap(element, {
      colours: readTheme,
      inset: () => ({ top: INSET.top, bottom: bottomInset(element), side: SIDE }),
      onPick({ node, region }, { shiftKey }) {
        if (node !== undefined) visit((lastClicked.current = keyOf(node)), { adds: shiftKey });
        else
          select(
            region === undefined ? undefined : { kind: "region", number: live.painter!.atlas.regions[region].number },
          );
      },
      onOpen: (node) => openCloseUp([keyOf(node)]),
      onMenu({ node }, event) {
        event.preventDefault();
        openMenu(
          { x: event.clientX, y: event.clientY },
          (lastClicked.current = node === undefined ? undefined : keyOf(node)),
        );
      },
      onRest() {
        keepMapCamera(live.ownCamera);
        setRest(restOf(live));
      },
    });
    setMap(live);
    return () => live.close();
  }, [container]);
  return { map, rest, lastClicked };
}

export function MapCanvas() {
  const container = useRef<HTMLDivElement>(null);
  const { map, rest, lastClicked } = useLiveMap(container);
  const { atlas, marks, isStale, entered } = useMap();
  const selection = useStore((state) => state.selection);
  const { view, style } = useRecipe();
  const mappable = useAnswer("mappable", {}, { ignoresView: true });
  const places = useMemo(() => new Map(atlas?.keys.map((key, node) => [key, node])), [atlas]);

  useEffect(() => followMap(() => showLayout(undefined)), []);
  useEffect(() => void (atlas && marks && map?.show(atlas, marks)), [map, atlas, marks]);
  const camera = useStore((state) => state.doc!.mapArrangement?.camera);
  useEffect(() => void (isEqual(camera, map?.ownCamera) || map?.lookAt(camera)), [map, camera]);
  useEffect(() => {
    const region =
      atlas?.regions.findIndex(({ number }) => selection?.kind === "region" && number === selection.number) ?? -1;
    map?.select(
      keysOf(selection).flatMap((key) => places.get(key) ?? []),
      region < 0 ? undefined : region,
    );
  }, [map, atlas, places, selection]);
  const reveal = useEffectEvent(
    (key: string) => key !== lastClicked.current && places.has(key) && map?.flyToNode(places.get(key)!),
  );
  // Only a new selection moves the camera, not one that a reload brings back.
  useEffect(() => void (selection?.kind === "node" && reveal(selection.key)), [selection]);
  const enter = useEffectEvent((region: number) => map?.flyToRegion(region));
  useEffect(() => entered && enter(entered.region), [entered]);

  const lasso = useNodeLasso(
    container,
    (isHeld) => void (map && Object.assign(map.camera, { isHeld })),
    (isCaught) => {
      const { painter, sight } = map!;
      return atlas?.keys.filter((_, node) => painter!.isLit(node) && isCaught(painter!.onScreen(node, sight))) ?? [];
    },
  );
  const isLaidOut =
    JSON.stringify(filtersOf(style.map?.within ?? wholeOf(view))) === JSON.stringify(filtersOf(filtersAlone(view)));
  return (
    <div className="canvas" role="figure" aria-label="Graph" aria-busy={isStale || !marks || rest?.marks !== marks}>
      <div
        ref={container}
        className={lasso.isOn ? "stage lassoing" : "stage"}
        style={{ visibility: atlas ? undefined : "hidden" }}
      />
      <LassoOutline outline={lasso.outline} />
      {!atlas && <Sketch />}
      {atlas && rest && <NodeTargets {...rest} onFocus={(key) => map?.hover(places.get(key ?? ""))} />}
      {atlas?.keys.length === 0 && (
        <p className="canvas-note">
          Nothing here has enough ties to be placed on a map. Try the close-up, or another type.
        </p>
      )}
      <div className="canvas-foot">
        <Legend
          picture={{
            legend: [],
            edges: [],
            isLinks: false,
            scales: marks?.scales ?? [],
            notices: marks?.notices ?? [],
          }}
        >
          {mappable && mappable.types.length > 1 && (
            <Choice
              isQuiet
              label="Type to map"
              none={mappable.usual === undefined ? "Map of all types" : undefined}
              value={mappable.types.find((type) => type === style.map?.of) ?? mappable.usual}
              options={mappable.types.map((type) => [type, `Map of ${type}`])}
              onChange={mapType}
            />
          )}
        </Legend>
        <Controls lasso={lasso} camera={map} onLayOut={isLaidOut ? undefined : mapWhatIsLeft} />
      </div>
    </div>
  );
}
