import { regionsInView, someOf } from "../../core/model/map";
import { useDrawing } from "../canvas/drawing";
import { select, useRecipe } from "../state/store";
import { Glyph } from "../ui/Glyph";
import { useLimit } from "../ui/use-limit";
import { mapEverything } from "./actions";
import { LostNames } from "./LostNames";

/** What the map shows, and its regions as a list. */
export function Regions() {
  const scene = useDrawing((state) => state.scene);
  const { within, minNeighbours = 1 } = useRecipe().style.map ?? {};
  const [limit, moreLinks] = useLimit(10, 50);
  if (scene?.layout !== "map") return null;
  const regions = regionsInView(scene);
  return (
    <section className="section" aria-label="Regions">
      <h2>{regions.length > 0 ? "Regions" : "The map"}</h2>
      <LostNames regions={regions} />
      <ul className="ranking">
        {regions.slice(0, limit).map(({ number, name, shown, size, colour }) => (
          <li key={number}>
            <button title={name} onClick={() => select({ kind: "region", number })}>
              <Glyph shape="circle" colour={colour} />
              <span className="name">{name}</span> <span className="numeric">{someOf(shown, size)}</span>
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(regions.length > limit)}
      <p className="small muted">
        {scene.caption}{" "}
        {(within !== undefined || minNeighbours > 1) && (
          <button className="link" onClick={mapEverything}>
            Map everything
          </button>
        )}
      </p>
    </section>
  );
}
