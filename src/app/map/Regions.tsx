import { activeFilters } from "../../core/model/view-spec";
import { formatNumber, listed } from "../../core/util/wording";
import { select, useRecipe } from "../state/store";
import { Glyph } from "../ui/Glyph";
import { useLimit } from "../ui/use-limit";
import { mapEverything } from "./actions";
import { useMap } from "./map-state";

/** What the map shows, and its regions as a list. */
export function Regions() {
  const atlas = useMap((state) => state.atlas);
  const within = useRecipe().style.map?.within;
  const [limit, moreLinks] = useLimit(10, 50);
  if (!atlas) return null;
  return (
    <section className="section" aria-label="Regions">
      <h2>{atlas.regions.length > 0 ? "Regions" : "The map"}</h2>
      <p className="small muted">{atlas.about}</p>
      {within && (
        <p className="note">
          Laid out for {listed(activeFilters(within).map(({ label }) => `“${label}”`))}.{" "}
          <button className="link" onClick={mapEverything}>
            Map everything
          </button>
        </p>
      )}
      <ul className="ranking">
        {atlas.regions.slice(0, limit).map(({ number, name, size, colour }) => (
          <li key={number}>
            <button title={name} onClick={() => select({ kind: "region", number })}>
              <Glyph shape="circle" colour={colour} />
              <span className="name">{name}</span> <span className="figure">{formatNumber(size)}</span>
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(atlas.regions.length > limit)}
    </section>
  );
}
