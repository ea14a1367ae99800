import { select, useRecipe } from "../state/store";
import { useMap } from "./map-state";

/** A node's region, or why it is not on the map. */
export function OnTheMap({ nodeKey }: { nodeKey: string }) {
  const atlas = useMap((state) => state.atlas);
  const within = useRecipe().style.map?.within;
  if (!atlas) return null;
  const node = atlas.keys.indexOf(nodeKey);
  if (node < 0)
    return (
      <p className="note">
        It has no place on this map. It is of another type{within && ", was filtered out when the map was laid out,"} or
        has too little to go on.
      </p>
    );
  if (atlas.regionOf[node] < 0) return null;
  const { number, name } = atlas.regions[atlas.regionOf[node]];
  return (
    <p className="small muted">
      In the region{" "}
      <button className="link" onClick={() => select({ kind: "region", number })}>
        {name}
      </button>
    </p>
  );
}
