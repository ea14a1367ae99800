import type { OnProgress } from "../core/base/files";
import { progressWording } from "../core/base/progress";
import { isRecipeFile, openEngine, readRecipe, type Engine, type OpenRequest } from "../core/engine";
import { filesBeside, openPaths, type LocalFile } from "./files";
import { checkAround, viewOptionsOf, type BuildFlags, type ViewFlags } from "./options";
import { printable } from "./print";

const QUIET_MS = 500;
const REDRAW_MS = 100;

export async function requestOf(
  paths: readonly string[],
  flags: BuildFlags & ViewFlags,
): Promise<OpenRequest & { files: LocalFile[] }> {
  const given = await openPaths(paths);
  const isLoneRecipe = flags.recipe === undefined && given.length === 1 && (await isRecipeFile(given[0]));
  const [recipeFile] = isLoneRecipe ? given : flags.recipe === undefined ? [] : await openPaths([flags.recipe]);
  const recipe = recipeFile && (await readRecipe(recipeFile));
  const data = isLoneRecipe || (recipe && given.length === 0) ? await filesBeside(recipe, recipeFile.path) : given;
  const [keywords, vectors, background] = [
    await openPaths(flags.keywords ? [flags.keywords] : []),
    await openPaths(flags.vectors ? [flags.vectors] : []),
    await openPaths(flags.background ?? []),
  ];
  const named = [...keywords, ...vectors, ...background];
  return {
    files: [...data.filter(({ name }) => !named.some((file) => file.name === name)), ...named],
    companions: {
      keywords: keywords.at(0)?.name,
      vectors: vectors.at(0)?.name,
      background: flags.background && background.map(({ name }) => name),
    },
    recipe,
    preset: flags.preset,
    settings: Object.fromEntries(flags.set ?? []),
    merge: { mode: flags.merge, match: flags.match, sources: flags.sources },
    view: viewOptionsOf(flags),
  };
}

/** Runs slow work with a line of progress on a terminal, and then prints its notices. */
export async function withProgress<Result extends { notices: string[] }>(
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const show = (line: string) =>
    stderr.isTTY && stderr.write(`\r\x1b[K${printable(line).slice(0, stderr.columns - 1)}`);
  const describe = progressWording();
  let nextAt = performance.now() + QUIET_MS;
  const result = await work((progress) => {
    if (performance.now() < nextAt) return;
    nextAt = performance.now() + REDRAW_MS;
    show(describe(progress));
  }).finally(() => show(""));
  for (const notice of result.notices) stderr.write(`${printable(notice)}\n`);
  return result;
}

export async function open(paths: readonly string[], flags: BuildFlags & ViewFlags): Promise<Engine> {
  const request = await requestOf(paths, flags);
  checkAround(flags, flags.around ?? request.recipe?.view.around ?? []);
  return withProgress((onProgress) => openEngine(request, onProgress));
}
