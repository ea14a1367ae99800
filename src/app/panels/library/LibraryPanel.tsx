import type { Recipe } from "../../../core/model/recipe";
import { layoutOf } from "../../../core/model/layouts";
import { UNFOCUSED } from "../../../core/model/view-spec";
import { CITED_BY, LIBRARY_PRESET, LIBRARY_TYPES } from "../../../core/model/works";
import type { Answer } from "../../../worker/engine.worker";
import { mapAtLeast } from "../../map/actions";
import { changeRecipe } from "../../state/history";
import { select, useRecipe, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { FRESH_PICTURE } from "../../state/view-actions";
import { NumberField } from "../../ui/NumberField";
import { Section } from "../../ui/Section";

const { work, author, keyword, reference } = LIBRARY_TYPES;

const NETWORKS = [
  { name: "Co-authorship", tells: "Authors who wrote together", of: author, via: work },
  { name: "Keywords that occur together", tells: "Keywords of the same works", of: keyword, via: work },
  { name: "Co-citation", tells: "References that are cited together", of: reference, via: work },
  { name: "Bibliographic coupling", tells: "Works that cite the same references", of: work, via: reference },
];

/** Two databases count the same citations, so a work with two records has the higher count, and not their sum. */
const CITATIONS = `max(${CITED_BY})`;
const WORKS = "rows";

/** A work is one row, so it is sized by its citations. A size that the user chose stays. */
function sizeFor(of: string, { sizeBy }: Recipe["style"], hasCitations: boolean): string | undefined {
  if (sizeBy !== undefined && sizeBy !== WORKS && sizeBy !== CITATIONS) return sizeBy;
  return of !== work ? WORKS : hasCitations ? CITATIONS : undefined;
}

function show({ of, via }: (typeof NETWORKS)[number], isMap: boolean, library: Answer<"library">): void {
  const mapFrom = (map: Recipe["style"]["map"]) => ({
    ...map,
    of,
    via,
    minNeighbours: map?.of === of ? map.minNeighbours : of === keyword ? library.leastWorks : undefined,
  });
  select(undefined);
  void changeRecipe(({ view, style, ...rest }): Recipe => ({
    ...rest,
    view: { ...view, ...FRESH_PICTURE, ...UNFOCUSED, types: [], links: { of, via, drawn: !isMap || undefined } },
    style: {
      ...style,
      layout: isMap ? "map" : undefined,
      map: isMap ? mapFrom(style.map) : style.map,
      sizeBy: sizeFor(of, style, library.hasCitations),
    },
  }));
}

const overlay = (colourBy: string | undefined) =>
  void changeRecipe((recipe) => ({ ...recipe, style: { ...recipe.style, colourBy } }));

const rankWorks = () =>
  void changeRecipe((recipe) => ({ ...recipe, lists: { ...recipe.lists, hubType: work, hubRank: CITATIONS } }));

export function LibraryPanel() {
  return useRecipe().sources.some(({ preset }) => preset === LIBRARY_PRESET) ? <Networks /> : null;
}

/** The four networks that are made of a bibliography, and the overlays for them. */
function Networks() {
  const recipe = useRecipe();
  const { types } = useSummary();
  const library = useAnswer("library", undefined, { ignoresView: true }) ?? {
    leastWorks: undefined,
    hasCitations: false,
  };
  const offered = NETWORKS.filter(({ of, via }) =>
    [of, via].every((type) => types.some(({ name, count }) => name === type && count > 0)),
  );
  if (offered.length === 0) return null;
  const isMap = layoutOf(recipe) === "map";
  const shown = isMap ? recipe.style.map : recipe.view.links?.drawn ? recipe.view.links : undefined;
  const mapped = isMap ? offered.find(({ of }) => of === shown?.of) : undefined;
  const year = recipe.sources.find(({ model }) => model.yearColumn)?.model.yearColumn;
  const overlays = [
    ...(year === undefined ? [] : [{ name: "Mean year", by: `mean(${year})` }]),
    ...(library.hasCitations ? [{ name: "Mean citations", by: `mean(${CITED_BY})` }] : []),
  ];
  return (
    <Section title="Library">
      {mapped && (
        <NumberField
          name={`Least number of ${mapped.of === work ? "neighbours" : "works"} per ${mapped.of.toLowerCase()}`}
          value={recipe.style.map?.minNeighbours}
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
              aria-pressed={recipe.style.colourBy === by}
              onClick={() => overlay(recipe.style.colourBy === by ? undefined : by)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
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
              onClick={() => show(network, asMap, library)}
            >
              {asMap ? "Map" : "Links"}
            </button>
          ))}
        </div>
      ))}
      {library.hasCitations && (
        <button className="link" onClick={rankWorks}>
          Rank the works by citations, under Hubs
        </button>
      )}
    </Section>
  );
}
