import type { OnProgress } from "../core/base/files";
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
  return {
    files: isLoneRecipe || (recipe && given.length === 0) ? await filesBeside(recipe, recipeFile.path) : given,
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
  let nextAt = performance.now() + QUIET_MS;
  const result = await work(({ stage, fraction }) => {
    if (performance.now() < nextAt) return;
    nextAt = performance.now() + REDRAW_MS;
    show(fraction === undefined ? stage : `${stage} ${Math.round(100 * fraction)}%`);
  }).finally(() => show(""));
  for (const notice of result.notices) stderr.write(`${printable(notice)}\n`);
  return result;
}

export async function open(paths: readonly string[], flags: BuildFlags & ViewFlags): Promise<Engine> {
  const request = await requestOf(paths, flags);
  checkAround(flags, flags.around ?? request.recipe?.view.around ?? []);
  return withProgress((onProgress) => openEngine(request, onProgress));
}
