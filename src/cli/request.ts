// Turns a command's files and options into a request for the engine.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import * as z from "zod";
import { InputError } from "../core/util/errors";
import type { ByteSource } from "../core/util/files";
import { isImageFile } from "../core/model/images";
import { companionsOf, namesIn, namesInSnapshots } from "../core/model/project";
import type { Arrangement, MapArrangement, Recipe } from "../core/model/recipe";
import { atSnapshot } from "../core/model/snapshots";
import { listed } from "../core/util/wording";
import {
  isProjectFile,
  isRecipeFile,
  readProject,
  readRecipe,
  snapshotNamed,
  VIEW_OPTIONS,
  type OpenRequest,
} from "../core/engine";
import { filesBeside, openPaths, type LocalFile } from "./files";
import type { BuildFlags, ViewFlags } from "./options";

export interface Request extends OpenRequest {
  files: readonly (ByteSource & { path?: string })[];
  arrangement?: Arrangement;
  mapArrangement?: MapArrangement;
  /** A project file, with the files that it does not hold. */
  project?: ByteSource[];
}

const liesBeside = (name: string, file: LocalFile) => existsSync(resolve(dirname(file.path), name));

async function fromProject(file: LocalFile, others: readonly LocalFile[]): Promise<Request> {
  const { absent, ...project } = await readProject(file);
  const stray = others.find((other) => !absent.some(({ name }) => name === other.name));
  if (stray)
    throw new InputError(
      `${file.name} brings its own data. To run its recipe on ${stray.name}, give the project after --recipe.`,
    );
  const names = absent.map(({ name }) => name).filter((name) => !others.some((other) => other.name === name));
  const lost = names.filter((name) => !liesBeside(name, file));
  if (lost.length > 0)
    throw new InputError(
      `${file.name} needs ${listed(lost)}, which was too large to pack. Put it beside the project, or give it as well.`,
    );
  const found = [...others, ...(await filesBeside(names, file.path))];
  return { ...project, files: [...project.files, ...found], bound: {}, project: [file, ...found] };
}

/**
 * Applies an old recipe or project to new files. It keeps its keyword list, vectors and background texts unless new
 * ones are given.
 */
async function onOtherData(file: LocalFile, given: readonly LocalFile[]): Promise<Request> {
  const { recipe, files: embedded = [] } = (await isProjectFile(file))
    ? await readProject(file)
    : { recipe: await readRecipe(file) };
  const wanted = recipe.sources
    .flatMap(({ model }) => companionsOf(model))
    .filter((name) => !given.some((other) => other.name === name));
  const inProject = embedded.filter(({ name }) => wanted.includes(name));
  const beside = wanted.filter((name) => !inProject.some((other) => other.name === name) && liesBeside(name, file));
  return { recipe, files: [...given, ...inProject, ...(await filesBeside(beside, file.path))] };
}

/** The data, and the recipe if there is one. */
async function workOf(given: LocalFile[], recipePath: string | undefined): Promise<Request> {
  if (recipePath !== undefined) {
    const [file] = await openPaths([recipePath]);
    if (given.length === 0) return workOf([file], undefined);
    return onOtherData(file, given);
  }
  for (const file of given) {
    if (await isProjectFile(file))
      return fromProject(
        file,
        given.filter((other) => other !== file),
      );
  }
  if (given.length !== 1 || !(await isRecipeFile(given[0]))) return { files: given };
  const recipe = await readRecipe(given[0]);
  const earlier = namesInSnapshots(recipe).filter((name) => liesBeside(name, given[0]));
  return { recipe, files: await filesBeside([...namesIn(recipe), ...earlier], given[0].path) };
}

function fromSnapshot(recipe: Recipe | undefined, wanted: string): Partial<Request> {
  const snapshot = snapshotNamed(recipe, wanted);
  const { arrangement, mapArrangement } = snapshot;
  return { recipe: atSnapshot(recipe!, snapshot), arrangement, mapArrangement };
}

/** The types that a command's options name: outright, in a pattern's condition, or as the start of a node's key. */
function typesNamed(flags: ViewFlags & { of?: string; via?: string; where?: string }): string[] {
  const { of, via, types = [], where = "", around = [], colours } = flags;
  const tested = Array.from(where.matchAll(/\.type\s*==?\s*(['"])(.+?)\1/g), (match) => match[2]);
  const keyed = around.flatMap((node) => /^(Artist|Word|Year):/.exec(node)?.[1] ?? []);
  return [of, via, ...types, ...tested, ...keyed, colours ? "Word" : undefined].filter((type) => type !== undefined);
}

export async function requestOf(paths: readonly string[], flags: BuildFlags & ViewFlags): Promise<Request> {
  const given = await openPaths(paths);
  // Images go with a table, a recipe or a project alike.
  const images = given.every(isImageFile) && flags.recipe === undefined ? [] : given.filter(isImageFile);
  const work = await workOf(images.length > 0 ? given.filter((file) => !isImageFile(file)) : given, flags.recipe);
  const [keywords, names, vectors, background] = [
    await openPaths(flags.keywords ? [flags.keywords] : []),
    await openPaths(flags.names ? [flags.names] : []),
    await openPaths(flags.vectors ? [flags.vectors] : []),
    await openPaths(flags.background ?? []),
  ];
  const named = [...keywords, ...names, ...vectors, ...background, ...images];
  return {
    ...work,
    ...(flags.snapshot !== undefined && fromSnapshot(work.recipe, flags.snapshot)),
    files: [...work.files.filter(({ name }) => !named.some((file) => file.name === name)), ...named],
    project: work.project?.concat(named),
    companions: {
      keywords: keywords.at(0)?.name,
      names: names.at(0)?.name,
      vectors: vectors.at(0)?.name,
      background: flags.background && background.map(({ name }) => name),
    },
    connect: flags.connect,
    proposal: flags.proposal,
    types: typesNamed(flags),
    preset: flags.preset,
    settings: Object.fromEntries(flags.set ?? []),
    merge: { mode: flags.merge, match: flags.match, sources: flags.sources },
    // The recipe is at its snapshot already, and settings may have changed that view since.
    view: { ...z.object(VIEW_OPTIONS).parse(flags), snapshot: undefined },
  };
}
