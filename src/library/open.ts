import * as z from "zod";
import { InputError, UsageError } from "../core/util/errors";
import { namesIn } from "../core/model/project";
import { listed } from "../core/util/wording";
import { isProjectFile, openEngine, parseRecipe, readProject, readRecipe, type OpenRequest } from "../core/engine";
import type { Graph, Input, OpenOptions } from "./api";
import { checked } from "./checked";
import { graphOf } from "./graph";
import { filesOf, isInput, type Disk, type Located } from "./inputs";

const anything = z.any().optional();

const OPEN_OPTIONS = {
  connect: z.array(z.string()).optional(),
  proposal: z.int().min(1).optional(),
  preset: z.string().optional(),
  set: z.record(z.string(), z.any()).optional(),
  recipe: anything,
  keywords: anything,
  names: anything,
  vectors: anything,
  background: z.array(z.any()).optional(),
  merge: z.enum(["union", "overlap"]).optional(),
  match: z.enum(["exact", "folded", "similar"]).optional(),
  sources: z.array(z.string()).optional(),
  onProgress: anything,
  signal: anything,
} satisfies Record<keyof OpenOptions, z.ZodType>;

async function recipeOf(disk: Disk, { recipe, signal }: OpenOptions) {
  if (recipe === undefined) return undefined;
  if (!isInput(recipe)) return parseRecipe("The recipe", recipe);
  const [file] = await filesOf(disk, [recipe], signal);
  return (await isProjectFile(file)) ? (await readProject(file)).recipe : readRecipe(file);
}

/** A project brings its own files, but for those that were too large to pack. */
async function workOf(files: readonly Located[]) {
  for (const file of files) {
    if (!(await isProjectFile(file))) continue;
    const { absent, ...project } = await readProject(file);
    const lost = absent.filter(({ name }) => !files.some((other) => other.name === name)).map(({ name }) => name);
    if (lost.length > 0)
      throw new InputError(`${file.name} needs ${listed(lost)}, which was too large to pack. Open it as well.`);
    const others = files.filter((other) => other !== file);
    const unused = others.map(({ name }) => name).filter((other) => !absent.some(({ name }) => name === other));
    const notice =
      unused.length > 0 &&
      `${file.name} brings its own data, so Graphloom did not read ${listed(unused)}. To run the project on other data, give it as the recipe.`;
    return { ...project, files: [...project.files, ...others], bound: {}, notice };
  }
  return { files, recipe: undefined, arrangement: undefined, notice: false as const };
}

export async function openWith(disk: Disk, input: Input | readonly Input[], options: OpenOptions): Promise<Graph> {
  const { connect, proposal, preset, set = {}, merge: mode, match, sources } = checked("open", OPEN_OPTIONS, options);
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const read = (...inputs: (Input | undefined)[]) =>
    filesOf(
      disk,
      inputs.filter((each) => each !== undefined),
      signal,
    );
  const given = await read(...[input].flat());
  if (given.length === 0) throw new UsageError("There is nothing to open: the list of files is empty.");
  const [keywords, names, vectors, background] = [
    await read(options.keywords),
    await read(options.names),
    await read(options.vectors),
    await read(...(options.background ?? [])),
  ];
  const work = await workOf(given);
  const request: OpenRequest = {
    ...work,
    files: [...work.files, ...keywords, ...names, ...vectors, ...background],
    recipe: (await recipeOf(disk, options)) ?? work.recipe,
    companions: {
      keywords: keywords.at(0)?.name,
      names: names.at(0)?.name,
      vectors: vectors.at(0)?.name,
      background: options.background && background.map(({ name }) => name),
    },
    findFiles: async (recipe) => {
      if (!given[0].path) throw new InputError(`${given[0].name} is a recipe. Open it together with its data.`);
      return disk.filesBeside!(namesIn(recipe), given[0].path);
    },
    connect,
    proposal,
    preset,
    settings: Object.fromEntries(Object.entries(set).map(([name, value]) => [name, String(value)])),
    merge: { mode, match, sources },
  };
  const engine = await openEngine(request, (progress) => {
    signal?.throwIfAborted();
    onProgress?.(progress);
  }).finally(() => signal?.throwIfAborted());
  if (work.notice) engine.notices.push(work.notice);
  return graphOf(engine, request.files, work);
}
