// A figure's words and paper are part of the recipe, so that it can be exported again as it was.
import { asFigureTitle, handRows } from "../../core/model/by-hand";
import type { FigureChoices, Recipe } from "../../core/model/recipe";
import { filtersInWords, subtitleOf } from "../../core/model/view-spec";
import { unique } from "../../core/util/arrays";
import { givenOf } from "../../core/util/objects";
import { listed } from "../../core/util/wording";
import { changeRecipe } from "../state/history";
import type { ExportChoices } from "./save";

type Clusters = ExportChoices["chart"];

/** The files, and then the sources that the user cites for their own edges. */
function creditOf(sources: Recipe["sources"]): string {
  const names = [...sources.flatMap(({ files }) => files), ...handRows(sources).flatMap(({ source }) => source ?? [])];
  return names.length > 0 ? `Source: ${listed(unique(names), { most: 3 })}` : "";
}

const usualWords = ({ title = "", sources, view }: Recipe, chart: Clusters) => ({
  title: chart ? "Colour words through the years" : asFigureTitle(title),
  // The chart ignores periods.
  subtitle: subtitleOf(chart ? { ...view, years: [] } : view),
  credit: creditOf(sources),
});

export function choicesIn(recipe: Recipe, chart: Clusters): ExportChoices {
  const [usual, filters] = [usualWords(recipe, chart), filtersInWords(recipe.view)];
  const { title, chartTitle, subtitle, caption, credit, page, background } = recipe.figure ?? {};
  const written = !chart && subtitle?.filters === filters ? subtitle.text : undefined;
  return {
    ...usual,
    caption: !chart && caption?.filters === filters ? caption.text : undefined,
    ...givenOf({ title: chart ? chartTitle : title, subtitle: written, credit, page, background, chart }),
  };
}

/** Words that were left as they came are not kept, so they go on following the project. */
export const keepChoices = ({ chart, page, background, size, ...words }: ExportChoices) =>
  void changeRecipe((recipe) => {
    const [usual, filters] = [usualWords(recipe, chart), filtersInWords(recipe.view)];
    const own = (name: keyof typeof usual) => (words[name] === usual[name] ? undefined : words[name]);
    const forFilters = (text: string | undefined, kept: FigureChoices["subtitle"]) =>
      text === undefined ? (kept?.filters === filters ? undefined : kept) : { text, filters };
    const subtitle = forFilters(own("subtitle"), recipe.figure?.subtitle);
    const caption = forFilters(words.caption, recipe.figure?.caption);
    const figure = givenOf<FigureChoices>({
      ...recipe.figure,
      ...(chart ? { chartTitle: own("title") } : { title: own("title"), subtitle, caption }),
      credit: own("credit"),
      page,
      background: background === "paper" ? undefined : background,
      size,
    });
    return { ...recipe, figure: Object.keys(figure).length > 0 ? figure : undefined };
  });
