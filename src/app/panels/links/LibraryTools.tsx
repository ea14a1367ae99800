import type { LinkOptions } from "../../../core/model/recipe";
import { CITED_BY, LIBRARY_TYPES } from "../../../core/model/works";
import { mapAtLeast } from "../../map/actions";
import { changeStyle } from "../../state/history";
import { useRecipe } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { changeLists } from "../../state/use-list-choice";
import { NumberField } from "../../ui/NumberField";
import { CITATIONS, isMapOf } from "./actions";

/** What a literature review adds to a network: how rare a node may be, and an overlay of years or citations. */
export function LibraryTools({ links }: { links: LinkOptions }) {
  const recipe = useRecipe();
  const { colourBy, map } = recipe.style;
  const hasCitations = useAnswer("library", undefined, { ignoresView: true })?.hasCitations;
  const year = recipe.sources.find(({ model }) => model.yearColumn)?.model.yearColumn;
  const overlays = [
    ...(year === undefined ? [] : [{ name: "Mean year", by: `mean(${year})` }]),
    ...(hasCitations ? [{ name: "Mean citations", by: `mean(${CITED_BY})` }] : []),
  ];
  const isOfWorks = links.of === LIBRARY_TYPES.work;
  return (
    <>
      {isMapOf(recipe, links) && (
        <NumberField
          name={`Least number of ${isOfWorks ? "neighbours" : "works"} per ${links.of.toLowerCase()}`}
          value={map?.minNeighbours}
          usual="1"
          isCount
          onChange={(least = 1) => mapAtLeast(least)}
        />
      )}
      {overlays.length > 0 && (
        <div className="actions wrap" role="group" aria-label="Overlay">
          <span className="grow">Overlay</span>
          {overlays.map(({ name, by }) => (
            <button
              key={by}
              className="button"
              aria-pressed={colourBy === by}
              onClick={() => changeStyle({ colourBy: colourBy === by ? undefined : by })}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {hasCitations && isOfWorks && (
        <button className="link" onClick={() => changeLists({ hubType: LIBRARY_TYPES.work, hubRank: CITATIONS })}>
          Rank the works by citations, under Hubs
        </button>
      )}
    </>
  );
}
