import { ownerName } from "../util/sqlite-files";
import { unique } from "../util/arrays";
import { isImageFile } from "./images";
import type { Model, Recipe } from "./recipe";

export const PROJECT_EXTENSION = "graphloom";

export const MANIFEST = "project.json";

/** Recognises a project by its name, or as a zip that starts with the manifest, since mail programs may rename it. */
export const isProject = (name: string, head: Uint8Array): boolean =>
  name.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`) ||
  (head[0] === 0x50 && head[1] === 0x4b && String.fromCharCode(...head.subarray(30, 42)) === MANIFEST);

/** A file that a project needs and does not hold, since it was too large. */
export interface AbsentFile {
  name: string;
  size: number;
}

export const companionsOf = ({ trios, keywords, prose }: Model): string[] =>
  [
    trios?.vectors,
    ...(trios?.background ?? []),
    keywords?.list,
    prose?.for === "names" ? prose.list : undefined,
  ].filter((name) => name !== undefined);

export const namesIn = ({ sources }: Pick<Recipe, "sources">): string[] =>
  sources.flatMap(({ files, model }) => [...files, ...companionsOf(model)]);

/** The files that only the earlier models of a recipe's snapshots read. */
export const namesInSnapshots = (recipe: Recipe): string[] =>
  unique(recipe.snapshots?.flatMap(({ model }) => (model ? namesIn(model) : [])) ?? []).filter(
    (name) => !namesIn(recipe).includes(name),
  );

/** The files that a recipe reads, and the images. A file in an archive is `archive/path`, and the second file of one name is `name 2`. */
export function filesUsed<File extends { name: string }>(recipe: Recipe, files: readonly File[]): File[] {
  const resting = recipe.sources.flatMap(({ setAside = [] }) => setAside.flatMap(({ model }) => companionsOf(model)));
  const names = [...namesIn(recipe), ...namesInSnapshots(recipe), ...resting, ...(recipe.imageArchives ?? [])];
  const isNamed = (own: string) =>
    names.some((name) => name.startsWith(own) && /^($|\/| \d+$)/.test(name.slice(own.length)));
  // A database's newest rows may be only in its log.
  return files.filter((file) => isImageFile(file) || isNamed(file.name) || isNamed(ownerName(file.name)));
}

/** The recipe, naming the given archives that it needs only for the images among the unpacked files. */
export function withImageArchives(recipe: Recipe, given: readonly { name: string }[], unpacked: typeof given): Recipe {
  const used = new Set(filesUsed({ ...recipe, imageArchives: undefined }, given));
  const imageArchives = given
    .filter((file) => !used.has(file))
    .map(({ name }) => name)
    .filter((name) => unpacked.some((file) => isImageFile(file) && file.name.startsWith(`${name}/`)));
  return imageArchives.length > 0 ? { ...recipe, imageArchives } : recipe;
}
