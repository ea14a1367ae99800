import type { Recipe } from "../../../core/model/recipe";
import { layoutOf } from "../../../core/model/layouts";
import { UNFOCUSED } from "../../../core/model/view-spec";
import { LIBRARY_PRESET, LIBRARY_TYPES } from "../../../core/model/works";
import { changeRecipe } from "../../state/history";
import { select, useRecipe, useSummary } from "../../state/store";
import { FRESH_PICTURE } from "../../state/view-actions";
import { Section } from "../../ui/Section";

const { work, author, keyword, reference } = LIBRARY_TYPES;

const NETWORKS = [
  { name: "Co-authorship", tells: "Authors who wrote together", of: author, via: work },
  { name: "Keywords that occur together", tells: "Keywords of the same works", of: keyword, via: work },
  { name: "Co-citation", tells: "References that are cited together", of: reference, via: work },
  { name: "Bibliographic coupling", tells: "Works that cite the same references", of: work, via: reference },
];

function show({ of, via }: (typeof NETWORKS)[number], isMap: boolean): void {
  select(undefined);
  void changeRecipe(({ view, style, ...rest }): Recipe => ({
    ...rest,
    view: { ...view, ...FRESH_PICTURE, ...UNFOCUSED, types: [], links: { of, via, drawn: !isMap || undefined } },
    style: { ...style, layout: isMap ? "map" : undefined, map: isMap ? { ...style.map, of, via } : style.map },
  }));
}

/** The four networks that are made of a bibliography. */
export function LibraryPanel() {
  const recipe = useRecipe();
  const { types } = useSummary();
  const offered = NETWORKS.filter(({ of, via }) =>
    [of, via].every((type) => types.some(({ name, count }) => name === type && count > 0)),
  );
  if (offered.length === 0 || !recipe.sources.some(({ preset }) => preset === LIBRARY_PRESET)) return null;
  const isMap = layoutOf(recipe) === "map";
  const shown = isMap ? recipe.style.map : recipe.view.links?.drawn ? recipe.view.links : undefined;
  return (
    <Section title="Library">
      {offered.map((network) => (
        <div key={network.name} className="actions">
          <span className="grow" title={network.tells}>
            {network.name}
          </span>
          {[false, true].map((asMap) => (
            <button
              key={String(asMap)}
              className="button"
              aria-label={`${network.name} as ${asMap ? "a map" : "links"}`}
              aria-pressed={asMap === isMap && shown?.of === network.of && shown.via === network.via}
              onClick={() => show(network, asMap)}
            >
              {asMap ? "Map" : "Links"}
            </button>
          ))}
        </div>
      ))}
    </Section>
  );
}
