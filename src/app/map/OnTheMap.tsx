import { useDrawing } from "../canvas/drawing";
import { select, useRecipe } from "../state/store";

/** A node's region, or why it is not on the map. */
export function OnTheMap({ nodeKey }: { nodeKey: string }) {
  const scene = useDrawing((state) => state.scene);
  const { within, minNeighbours = 1 } = useRecipe().style.map ?? {};
  if (!scene?.regionOf) return null;
  const node = scene.nodes.key.indexOf(nodeKey);
  if (node < 0)
    return (
      <p className="note">
        It has no place on this map. It is of another type{within && ", was filtered out when the map was laid out,"} or
        has {minNeighbours > 1 ? `fewer than ${minNeighbours} neighbours` : "too little to go on"}.
      </p>
    );
  if (scene.regionOf[node] < 0) return null;
  const { number, name } = scene.regions[scene.regionOf[node]];
  return (
    <p className="small muted">
      In the region{" "}
      <button className="link" onClick={() => select({ kind: "region", number })}>
        {name}
      </button>
    </p>
  );
}
